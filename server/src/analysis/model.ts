import type { TextEdit } from '../core/edits.ts';
import type { LineIndex, Span } from '../core/lines.ts';
import type { Severity } from '../core/notice.ts';
import type { Template } from '../jinja/index.ts';
import type { Type } from '../frameworks/pelican/description/index.ts';
import type { PageKind } from '../frameworks/pelican/site/index.ts';

export interface TemplateDocument {
  readonly path: string;
  /** The name that other templates load it by. */
  readonly name: string;
  readonly text: string;
  readonly tree: Template;
  readonly lines: LineIndex;
}

export interface Place {
  readonly path: string;
  readonly span: Span;
}

/** Equal for places that start at the same offset of the same file. */
export function placeKey({ path, span }: Place): string {
  return `${span.start} ${path}`;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly help?: string;
  readonly origin: 'local' | 'loop' | 'parameter' | 'macro' | 'import' | 'page' | 'setting' | 'global' | 'data';
  /** The name's own span wherever it is bound; for a setting, its statement in the settings file. */
  readonly definitions: readonly Place[];
  /** Set when some of the pages that reach this template lack it. */
  readonly onlyOn?: readonly PageKind[];
  /** Set on a use that reads a page variable or global on some occasion, whatever templates bind on others. */
  readonly isAlsoSupplied?: boolean;
}

export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly help?: string;
  readonly definition?: Place;
}

export interface TemplateReference {
  readonly kind: 'extends' | 'include' | 'import' | 'require';
  readonly name: string;
  /** Inside the quotes. */
  readonly span: Span;
  /** The path that the name leads to. */
  readonly target?: string;
  readonly from: string;
  /** Set where a missing template is no failure: `ignore missing`, or a list with a name that exists. */
  readonly optional?: boolean;
}

export interface Fix {
  readonly title: string;
  /** In the diagnostic's file. */
  readonly edits: readonly TextEdit[];
  /** Whether it can be applied without a look: there is one thing that the author can have meant. */
  readonly safe: boolean;
}

/** Plain data, so that it can cross threads. Lines and columns start at 1. */
export interface Diagnostic {
  readonly file: string;
  readonly span: Span;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
  /** Marks code that has no effect, which editors fade. */
  readonly unnecessary?: boolean;
}

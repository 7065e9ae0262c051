import type { TextEdit } from '../core/edits.ts';
import type { LineIndex, Span } from '../core/lines.ts';
import type { Severity } from '../core/notice.ts';
import type { Template } from '../jinja/index.ts';
import type { Place } from '../project/index.ts';
import type { Type } from '../types/index.ts';

export interface TemplateDocument {
  readonly path: string;
  /** The name that other templates load it by. */
  readonly name: string;
  readonly text: string;
  readonly tree: Template;
  readonly lines: LineIndex;
}

/** Equal for places that start at the same offset of the same file. */
export function placeKey({ path, span }: Place): string {
  return `${span.start} ${path}`;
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

/** A static file that a template names. */
export interface StaticReference {
  /** Relative to `folders`; empty or partial in half-typed text. */
  readonly name: string;
  readonly span: Span;
  readonly folders: readonly string[];
  readonly target?: string;
}

export interface Fix {
  readonly title: string;
  /** In the diagnostic's file. */
  readonly edits: readonly TextEdit[];
  /** Whether it can be applied without a look: there is one thing that the author can have meant. */
  readonly safe: boolean;
  /** Set where it only adds a comment that hides the diagnostic. */
  readonly silences?: boolean;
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
  /** The page whose rendering failed. */
  readonly page?: string;
}

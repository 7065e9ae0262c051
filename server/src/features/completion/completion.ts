import type { Span } from '../../core/lines.ts';
import type { Type } from '../../types/index.ts';
import { formatType, isCallableType, present } from '../../types/index.ts';
import type { Cursor } from '../cursor.ts';

export type CompletionKind =
  'keyword' | 'variable' | 'setting' | 'attribute' | 'function' | 'module' | 'block' | 'file' | 'value' | 'colour';

export interface Completion {
  readonly label: string;
  readonly kind: CompletionKind;
  /** What it replaces. */
  readonly span: Span;
  /** The type or the signature. */
  readonly detail?: string;
  /** Markdown. */
  readonly help?: string;
  /** What it inserts, when that is not the label. */
  readonly text?: string;
  /** Inserted instead where the editor has snippets. */
  readonly snippet?: string;
  readonly filterText?: string;
  /** Whether another choice follows at once. */
  readonly leadsOn?: boolean;
}

export interface ContentCompletions {
  readonly items: Completion[];
  /** Set when the list was cut, so that it must be asked for again as the user types. */
  readonly isPartial: boolean;
}

/** Gives its items best first. */
export type CompletionProvider = (cursor: Cursor) => Completion[] | Promise<Completion[]>;

/** The item for a variable or an attribute. A function brings its parentheses, unless they are there or unwanted. */
export function typedCompletion(
  cursor: Cursor,
  { name, type, help }: { name: string; type: Type; help?: string },
  kind: CompletionKind,
): Completion {
  const callable = present(type);
  const isFunction = isCallableType(callable);
  const isCalled = ['attribute', 'operand'].includes(cursor.slot) && cursor.document.text[cursor.word.end] !== '(';
  const valueKind = callable.kind === 'module' ? 'module' : kind;
  return {
    label: name,
    kind: isFunction ? 'function' : valueKind,
    span: cursor.word,
    detail: formatType(type),
    help,
    snippet: isFunction && isCalled ? `${name}(${callable.signature === '' ? '' : '$0'})` : undefined,
  };
}

export function keywordCompletions({ word }: Cursor, words: Iterable<readonly [string, string]>): Completion[] {
  return [...words].map(([label, help]) => ({ label, kind: 'keyword', span: word, help }));
}

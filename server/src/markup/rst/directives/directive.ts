import type { BlockParser } from '../blocks/parser.ts';
import type { Document } from '../document.ts';
import { classNames, normalizeName } from '../names.ts';
import type { Element, Node } from '../nodes.ts';
import type { Line } from '../source.ts';

export interface DirectiveUse {
  readonly parser: BlockParser;
  readonly document: Document;
  /** In lower case. */
  readonly name: string;
  readonly line: number;
  /** Empty when there is none. */
  readonly argument: string;
  readonly options: ReadonlyMap<string, string>;
  readonly content: readonly Line[];
  /** The definition that this directive is the value of, if any. */
  readonly substitution?: Element;
}

type Presence = 'required' | 'optional';

export interface Directive {
  readonly argument?: Presence;
  readonly argumentIsOneWord?: boolean;
  readonly content?: Presence;
  /** For a directive without content, whose options may then stand after a blank line. */
  readonly ignoresBlankLines?: boolean;
  /** The values that each option accepts. */
  readonly options?: Readonly<Record<string, RegExp>>;
  run(use: DirectiveUse): Node[];
}

export type Directives = Readonly<Record<string, Directive>>;

export const ANY = /(?:)/;
/** For text that is repeated on every line or at every use. */
export const SHORT = /^.{0,100}$/;
export const FLAG = /^$/;
export const WORDS = /\S/;
export const COUNT = /^\d+$/;
export const LENGTH_OR_PERCENTAGE = /^[\d.]+ *(?:em|ex|px|in|cm|mm|pt|pc|%)?$/;
export const HORIZONTAL = /^(?:left|center|right)$/i;
export const COMMON_OPTIONS = { class: WORDS, name: ANY };

/** Applies `:class:` and `:name:`. */
export function withCommonOptions({ document, options }: DirectiveUse, node: Element): Element {
  node.classes = node.classes.concat(classNames(options.get('class')));
  const name = options.get('name');
  if (name) document.names.register(node, normalizeName(name), true);
  return node;
}

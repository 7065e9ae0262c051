import type { Span } from '../core/lines.ts';
import { remember } from '../core/maps.ts';
import type { Template, Token } from '../jinja/index.ts';

/** One `{% … %}` or `{{ … }}` in the sea of text. */
export interface Island extends Span {
  readonly opener: Token;
  readonly inner: readonly Token[];
  /** Has a fault where it is wrong or missing; a missing one is empty. */
  readonly closer: Token;
}

const known = new WeakMap<Template, Island[]>();

export function islandsOf(tree: Template): readonly Island[] {
  return remember(known, tree, () =>
    tree.tokens.flatMap((token, index) => (opens(token) ? islandAt(tree, index) : [])),
  );
}

export function islandAround(tree: Template, offset: number): Island | undefined {
  return islandsOf(tree).find(({ opener, closer }) => opener.end <= offset && offset <= closer.start);
}

/** The tag's first word, or undefined for an output. */
export function keywordOf({ opener, inner }: Island): string | undefined {
  return opener.type === 'tagStart' && inner[0]?.type === 'name' ? inner[0].value : undefined;
}

export function isOperator(token: Token | undefined, ...values: string[]): boolean {
  return token?.type === 'operator' && values.includes(token.value);
}

export function isWord(token: Token | undefined, ...values: string[]): boolean {
  return token?.type === 'name' && values.includes(token.value);
}

function opens({ type }: Token): boolean {
  return type === 'tagStart' || type === 'outputStart';
}

function islandAt({ tokens }: Template, index: number): Island {
  let last = index;
  while (last < tokens.length - 1 && tokens[last].type !== 'tagEnd' && tokens[last].type !== 'outputEnd') last++;
  const [opener, closer] = [tokens[index], tokens[last]];
  return { start: opener.start, end: closer.end, opener, inner: tokens.slice(index + 1, last), closer };
}

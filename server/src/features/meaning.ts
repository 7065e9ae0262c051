import type { Token } from '../jinja/index.ts';

type Meaning = Pick<Token, 'type' | 'value'>;

const DELIMITERS = new Set(['tagStart', 'tagEnd', 'outputStart', 'outputEnd']);

/**
 * Whether two token streams render alike. A data token holds its text after white space control,
 * and the parser sees nothing but these tokens, so equal streams are the same template.
 */
export function sameMeaning(left: readonly Token[], right: readonly Token[]): boolean {
  const [ours, theirs] = [meaningOf(left), meaningOf(right)];
  return (
    ours.length === theirs.length &&
    ours.every(({ type, value }, index) => type === theirs[index].type && value === theirs[index].value)
  );
}

function meaningOf(tokens: readonly Token[]): Meaning[] {
  const result: Meaning[] = [];
  for (const { type, value } of tokens) {
    if (type === 'comment' || type === 'eof' || (type === 'data' && value === '')) continue;
    const last = result.at(-1);
    if (type === 'data' && last?.type === 'data') result[result.length - 1] = { type, value: last.value + value };
    else result.push({ type, value: DELIMITERS.has(type) ? '' : value });
  }
  return result;
}

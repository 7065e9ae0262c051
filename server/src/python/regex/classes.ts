import { SPACES } from '../text/splitting.ts';

/** The inside of a character class for `\d`, `\s` or `\w`, which in Python reach beyond ASCII. */
export function shorthandClass(letter: string, isAscii: boolean): string {
  const kind = letter.toLowerCase();
  if (kind === 's') return isAscii ? '\\t-\\r ' : SPACES;
  if (isAscii) return `\\${kind}`;
  return kind === 'd' ? '\\p{Nd}' : '\\p{L}\\p{N}_';
}

export function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

/** A class of `members` and of all that lies outside each of `complements`. JavaScript cannot nest `[^…]` in one. */
export function characterClass(members: string, complements: readonly string[], isNegated: boolean): string {
  if (complements.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  const excluded = `(?![${members}])${complements.map((inside) => `(?=[${inside}])`).join('')}`;
  return `(?:(?${isNegated ? '=' : '!'}${excluded})[^])`;
}

/** A range together with its other case, for `(?i:…)`, which Node 20 lacks. */
export function rangeInBothCases(low: number, high: number): string {
  const ends = [low, high].map((code) => String.fromCodePoint(code));
  return [ends, ends.map((end) => end.toLowerCase()), ends.map((end) => end.toUpperCase())]
    .map((pair) => pair.map((end) => (end.length > 2 ? -1 : (end.codePointAt(0) ?? -1))))
    .filter(([first, last]) => first >= 0 && last - first === high - low)
    .map(([first, last]) => `${literal(first)}-${literal(last)}`)
    .join('');
}

import { replaceEach } from './escapes.ts';

const DIGRAPHS = ['ǅ', 'ǈ', 'ǋ', 'ǲ'];

/** The first letter as it starts a word, which for `ß` and `ǆ` is not its upper case; the rest in lower case. */
export function capitalize(text: string): string {
  const [first = ''] = text;
  const [initial = '', ...others] = first.toUpperCase();
  const digraph = DIGRAPHS.find((letter) => letter.toUpperCase() === initial);
  const title = /[\u10d0-\u10ff]/.test(first) ? first : (digraph ?? initial + others.join('').toLowerCase());
  return title + text.toLowerCase().slice(first.toLowerCase().length);
}

export function titleCase(text: string): string {
  return replaceEach(text, /\p{Cased}+/gu, capitalize);
}

export function swapCase(text: string): string {
  return replaceEach(text, /\p{Uppercase}+|\p{Lowercase}+/gu, (run) =>
    /^\p{Uppercase}/u.test(run) ? run.toLowerCase() : run.toUpperCase(),
  );
}

export function caseFold(text: string): string {
  return replaceEach(text.toLowerCase(), /[^\p{ASCII}ı]/gu, (letter) => letter.toUpperCase().toLowerCase());
}

export function isLower(text: string): boolean {
  return /\p{Lowercase}/u.test(text) && !/[\p{Uppercase}\p{Lt}]/u.test(text);
}

export function isUpper(text: string): boolean {
  return /\p{Uppercase}/u.test(text) && !/[\p{Lowercase}\p{Lt}]/u.test(text);
}

export function isTitle(text: string): boolean {
  return /\p{Cased}/u.test(text) && !/\p{Cased}[\p{Uppercase}\p{Lt}]|(?<!\p{Cased})\p{Lowercase}/u.test(text);
}

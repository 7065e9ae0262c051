import { decodeText } from '../core/text.ts';
import { decodeAs } from './charset.ts';

const CHARACTERS = '\x07\b\f\n\r\t\v\\"';
const LETTERS = 'abfnrtv\\"';
const ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2}){1,3000}|\\([abfnrtv\\"])/g;

/** Numbered escapes stand for bytes. An unknown escape keeps its backslash, as in Babel. */
export function unescapeString(text: string, charset: string): string {
  return text.replace(ESCAPE, (escapes, letter?: string) => {
    if (letter) return CHARACTERS[LETTERS.indexOf(letter)];
    const codes = escapes.split('\\').slice(1);
    const bytes = Uint8Array.from(codes, (code) => Number(code[0] === 'x' ? `0${code}` : `0o${code}`));
    return decodeAs(bytes, charset) ?? decodeText(bytes).text;
  });
}

export function escapeString(text: string): string {
  return text.replace(/[\p{Cc}\\"]/gu, (character) =>
    CHARACTERS.includes(character) ? `\\${LETTERS[CHARACTERS.indexOf(character)]}` : character,
  );
}

/** The index of the quote that closes the string which opens at `start`, or -1. */
export function closingQuote(line: string, start: number): number {
  for (let index = start + 1; index < line.length; index += line[index] === '\\' ? 2 : 1) {
    if (line[index] === '"') return index;
  }
  return -1;
}

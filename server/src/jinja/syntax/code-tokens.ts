import { normalizeNewlines } from '../../core/lines.ts';
import { matchAt } from '../../core/patterns.ts';
import type { Token, TokenType } from '../ast.ts';

// An underscore must stand between digits. Checking that afterwards keeps these patterns free of backtracking.
const FLOAT = /(?<!\.)\d[\d_]*(?:(?:\.\d[\d_]*)?e[+-]?\d[\d_]*|\.\d[\d_]*)/iy;
const INTEGER = /0b[01_]*[01]|0o[0-7_]*[0-7]|0x[\da-f_]*[\da-f]|[1-9][\d_]*|0[0_]*/iy;
const MISPLACED_UNDERSCORE = /__|_$|_[.]|^[\d_.]*_e/i;
const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const OPERATOR = /\/\/|\*\*|[=!<>]=|[-+/*%~[\](){}<>=.:|,;]/y;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([\s\S]))/gu;
const SIMPLE_ESCAPES = new Map(
  Object.entries({ '\n': '', a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);
const FOREIGN_OPERATORS = new Map(Object.entries({ '&': 'and', '!': 'not', '?': 'a if test else b' }));

function unescapeCharacter(character: string): string | undefined {
  if ('xuUN'.includes(character)) return undefined;
  if ('\\\'"'.includes(character)) return character;
  return SIMPLE_ESCAPES.get(character) ?? `\\${character}`;
}

/** Reads the string whose text lies between two offsets; `end` is where the token ends. */
export function stringToken(text: string, start: number, textEnd: number, end: number, newline: string): Token {
  let fault: string | undefined;
  const written = normalizeNewlines(text.slice(start + 1, textEnd), newline);
  const value = written.replace(ESCAPE, (sequence, octal, byte, short, long, character) => {
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? short ?? long, 16);
    const result = code <= 0x10ffff ? String.fromCodePoint(code) : character && unescapeCharacter(character);
    if (result === undefined) fault = `The escape ${sequence} is not valid here. Write \\\\ for a backslash.`;
    return result ?? sequence;
  });
  return fault ? { type: 'string', value, start, end, fault } : { type: 'string', value, start, end };
}

/** The offset of the quote that closes the string at `start`, or -1 when there is none before `limit`. */
function closingQuote(text: string, start: number, limit: number): number {
  for (let offset = start + 1; offset < limit; offset++) {
    if (text[offset] === text[start]) return offset;
    if (text[offset] === '\\') offset++;
  }
  return -1;
}

export function isQuote(character: string): boolean {
  return character === '"' || character === "'";
}

function matchToken(type: TokenType, pattern: RegExp, text: string, start: number): Token | undefined {
  pattern.lastIndex = start;
  if (!pattern.test(text)) return undefined;
  return { type, value: text.slice(start, pattern.lastIndex), start, end: pattern.lastIndex };
}

function numberToken(text: string, start: number): Token | undefined {
  const token = matchToken('float', FLOAT, text, start) ?? matchToken('integer', INTEGER, text, start);
  if (!token || !MISPLACED_UNDERSCORE.test(token.value)) return token;
  return { ...token, type: 'invalid', fault: 'An underscore in a number must stand between digits.' };
}

function invalidToken(text: string, start: number): Token {
  const value = matchAt(/[\s\S]/uy, text, start)?.[0] ?? '';
  const instead = FOREIGN_OPERATORS.get(value);
  const fault = isQuote(value)
    ? `This string is not closed with ${value}.`
    : `Unexpected character '${value}'.${instead ? ` Jinja writes '${instead}'.` : ''}`;
  return { type: 'invalid', value, start, end: start + value.length, fault };
}

/** The token that starts at an offset inside a tag. A string must close before `limit`. */
export function codeToken(text: string, start: number, limit: number, newline: string): Token {
  const first = text[start];
  if (isQuote(first)) {
    const close = closingQuote(text, start, limit);
    return close < 0 ? invalidToken(text, start) : stringToken(text, start, close, close + 1, newline);
  }
  const token =
    first >= '0' && first <= '9'
      ? numberToken(text, start)
      : (matchToken('operator', OPERATOR, text, start) ?? matchToken('name', NAME, text, start));
  return token ?? invalidToken(text, start);
}

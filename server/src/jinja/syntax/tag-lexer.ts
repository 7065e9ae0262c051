import { matchAt } from '../../core/patterns.ts';
import type { Token } from '../ast.ts';
import { lastLineStart, skipSpaces, skipSpacesBack } from './characters.ts';
import { codeToken, isQuote, stringToken } from './code-tokens.ts';
import type { Delimiters, Opener } from './delimiters.ts';
import { pushToken } from './token-limit.ts';

const CLOSING_BRACKETS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));
const WORDS_AFTER_STRING = /(?:if|else|and|or|not|in|is|as|import|ignore|with|without|recursive)\b/y;
const MARKUP = /<[a-zA-Z/!]|\/>/y;
const WRONG_CLOSER = /-?(?:%[ \t]*\}|\}\}?|#\})/y;

/** Keeps `expected` up to date, and says whether the token is in place. */
function trackBracket(token: Token, expected: string[]): boolean {
  if (token.type !== 'operator') return true;
  const closing = CLOSING_BRACKETS.get(token.value);
  if (closing) expected.push(closing);
  return !')]}'.includes(token.value) || expected.pop() === token.value;
}

/** Reads what follows one opening delimiter, as far as the closing one. */
export class TagLexer {
  constructor(
    private readonly text: string,
    private readonly delimiters: Delimiters,
    private readonly opener: Opener,
  ) {}

  /**
   * Reads as Jinja does. The last token is the closing delimiter unless something went wrong.
   * When `wary`, it also gives up where the tag seems to have run into the next one.
   */
  read(wary: boolean): Token[] {
    const { text, delimiters } = this;
    const tokens: Token[] = [];
    const expected: string[] = [];
    for (let offset = this.opener.end; ; ) {
      const start = skipSpaces(text, offset);
      const closer = expected.length === 0 && this.closerAt(offset, start);
      if (closer) tokens.push(closer);
      if (closer || start >= text.length) return tokens;
      if (wary && expected.length === 0 && delimiters.opensAt(text, start)) return tokens;
      if (wary && expected.length > 0 && this.opensOtherThanDict(start)) return tokens;
      const token = codeToken(text, start, text.length, delimiters.options.newlineSequence);
      if (wary && this.isRunawayString(token)) return tokens;
      const inPlace = trackBracket(token, expected);
      pushToken(tokens, inPlace ? token : { ...token, type: 'invalid', fault: `Unexpected '${token.value}'.` });
      if (!inPlace || token.type === 'invalid') return tokens;
      offset = token.end;
    }
  }

  /** Reads a faulty tag without passing the next opening delimiter. The last token always closes the tag. */
  recover(): Token[] {
    const { text, delimiters, opener } = this;
    const limit = delimiters.nextOpener(text, opener.end)?.start ?? text.length;
    const closer = this.closerBefore(limit);
    const end = closer?.start ?? limit;
    const tokens: Token[] = [];
    const expected: string[] = [];
    for (let offset = opener.end; ; ) {
      const start = Math.min(skipSpaces(text, offset), end);
      const last = closer ? start === end && closer : this.guessEnd(offset, start, end, expected);
      if (last) return [...tokens, last];
      const token = this.tokenBefore(start, end, closer !== undefined);
      trackBracket(token, expected);
      pushToken(tokens, token);
      offset = token.end;
    }
  }

  private endToken(start: number, end: number, fault?: string): Token {
    const type = this.opener.kind === 'output' ? 'outputEnd' : 'tagEnd';
    const value = this.text.slice(start, end);
    return fault ? { type, value, start, end, fault } : { type, value, start, end };
  }

  /** White space runs from `gap` to `start`. */
  private closerAt(gap: number, start: number): Token | undefined {
    if (this.opener.kind === 'lineStatement') {
      const end = start === this.text.length ? start : lastLineStart(this.text, gap, start);
      return end < 0 ? undefined : this.endToken(gap, end);
    }
    const length = this.delimiters.closerLength(this.opener.kind, this.text, start);
    return length > 0 ? this.endToken(start, start + length) : undefined;
  }

  private closerBefore(limit: number): Token | undefined {
    const { kind, end: from } = this.opener;
    const found = this.text.slice(from, limit).indexOf(this.delimiters.closerOf(kind));
    if (found < 0 || kind === 'lineStatement') return undefined;
    const start = from + found;
    return (found > 0 && this.closerAt(start, start - 1)) || this.closerAt(start, start);
  }

  private opensOtherThanDict(offset: number): boolean {
    const { variableStart } = this.delimiters.options;
    const isDict = variableStart === '{' && this.text[offset] === '{';
    return !isDict && this.delimiters.opensAt(this.text, offset);
  }

  /** A string that lost its closing quote ends at the next opening one, which has a word straight after it. */
  private isRunawayString(token: Token): boolean {
    if (token.type !== 'string' || !/[\n<>]|[%}]\}|\{[%{]/.test(token.value)) return false;
    const glued = matchAt(/[\w/#!{<]/y, this.text, token.end) !== null;
    return glued && !matchAt(WORDS_AFTER_STRING, this.text, token.end);
  }

  /** Where a tag with no closing delimiter most likely stops: at a wrong one, its line's end, or markup. */
  private guessEnd(gap: number, start: number, limit: number, expected: readonly string[]): Token | undefined {
    const { text, opener } = this;
    const closer = this.delimiters.closerOf(opener.kind);
    const wrong = expected.at(-1) === '}' || start === limit ? null : matchAt(WRONG_CLOSER, text, start);
    if (wrong) return this.endToken(start, start + wrong[0].length, `Close this with ${closer}, not ${wrong[0]}.`);
    const lineEnd = text.slice(gap, start).search(/[\r\n]/);
    const endsAttribute = isQuote(text[start]) && /[\w.|]/.test(text[start - 1]);
    const atMarkup = start === limit || endsAttribute || matchAt(MARKUP, text, start) !== null;
    if (!atMarkup && (lineEnd < 0 || expected.length > 0)) return undefined;
    const end = lineEnd < 0 ? start : gap + lineEnd;
    const written = text.slice(opener.start, opener.end);
    return this.endToken(
      end,
      end,
      opener.kind === 'lineStatement' ? undefined : `This ${written} is not closed with ${closer}.`,
    );
  }

  private tokenBefore(start: number, limit: number, isClosed: boolean): Token {
    const { text } = this;
    const newline = this.delimiters.options.newlineSequence;
    if (!isQuote(text[start])) {
      const token = codeToken(text, start, limit, newline);
      return token.end > limit ? { ...token, end: limit, value: text.slice(start, limit) } : token;
    }
    const token = codeToken(text, start, limit, newline);
    if (token.type === 'string' && (isClosed || !/[\r\n]/.test(text.slice(start, token.end)))) return token;
    const stop = isClosed ? -1 : text.slice(start, limit).search(/[\r\n<]/);
    const end = stop < 0 ? skipSpacesBack(text, limit, start + 1) : start + stop;
    return { ...stringToken(text, start, end, end, newline), fault: `This string is not closed with ${text[start]}.` };
  }
}

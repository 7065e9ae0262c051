import { normalizeNewlines } from '../../core/lines.ts';
import { matchAt } from '../../core/patterns.ts';
import type { Token, TokenType } from '../ast.ts';
import { isLineEnd, lastLineStart, skipLineEnd, skipSpaces, skipSpacesBack } from './characters.ts';
import type { Delimiters, Opener } from './delimiters.ts';
import type { SyntaxOptions } from './options.ts';
import { TagLexer } from './tag-lexer.ts';
import { pushToken } from './token-limit.ts';

/** After this many faulty tags none is read past the next delimiter, which keeps the work linear. */
const PATIENCE = 100;

export function closesTag(token: Token | undefined): boolean {
  return token?.type === 'tagEnd' || token?.type === 'outputEnd';
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly options: SyntaxOptions;
  private offset = 0;
  private faults = 0;

  constructor(
    private readonly text: string,
    private readonly delimiters: Delimiters,
    private readonly recovering: boolean,
  ) {
    this.options = delimiters.options;
  }

  run(): Token[] {
    const { text } = this;
    while (this.offset < text.length) {
      const opener = this.delimiters.nextOpener(text, this.offset);
      if (opener) this.readConstruct(opener);
      else this.readData(text.length, '+');
    }
    return this.tokens;
  }

  private readConstruct(opener: Opener): void {
    const raw = matchAt(this.delimiters.rawStart, this.text, opener.start);
    this.readData(opener.start, opener.kind === 'output' && !raw ? opener.sign || '+' : opener.sign);
    if (raw) this.readRaw(raw);
    else if (opener.kind === 'comment') this.readComment(opener);
    else if (opener.kind === 'lineComment') this.add('comment', opener.start, this.lineEndFrom(opener.end));
    else this.readTag(opener);
  }

  private add(type: TokenType, start: number, end: number, fault?: string): void {
    const value = this.text.slice(start, end);
    pushToken(this.tokens, fault ? { type, value, start, end, fault } : { type, value, start, end });
    this.offset = end;
  }

  private lineEndFrom(offset: number): number {
    return matchAt(/[\r\n]/g, this.text, offset)?.index ?? this.text.length;
  }

  /** The text before a delimiter, less the white space that the delimiter's sign or `lstripBlocks` removes. */
  private readData(until: number, sign: string): void {
    const { text, offset: start } = this;
    let end = until;
    if (sign === '-') end = skipSpacesBack(text, until, start);
    else if (sign === '' && this.options.lstripBlocks) end = this.indentStart(until);
    if (end > start) {
      const value = normalizeNewlines(text.slice(start, end), this.options.newlineSequence);
      pushToken(this.tokens, { type: 'data', value, start, end });
    }
    this.offset = until;
  }

  private indentStart(until: number): number {
    const { text, offset } = this;
    const blank = skipSpacesBack(text, until, offset);
    const lineStart = lastLineStart(text, blank, until);
    if (lineStart >= 0) return lineStart;
    return blank === offset && (offset === 0 || isLineEnd(text[offset - 1])) ? offset : until;
  }

  private trimAfter(sign: string, trimsNewline: boolean): void {
    if (sign === '-') this.offset = skipSpaces(this.text, this.offset);
    else if (sign !== '+' && trimsNewline) this.offset = skipLineEnd(this.text, this.offset);
  }

  private readComment(opener: Opener): void {
    const { text, options } = this;
    // Faults are counted so that a file of unclosed comments is not searched to its end for each.
    const close = this.faults > PATIENCE ? -1 : text.indexOf(options.commentEnd, opener.end);
    if (close >= 0) {
      this.add('comment', opener.start, close + options.commentEnd.length);
      this.trimAfter(close > opener.end ? text[close - 1] : '', options.trimBlocks);
    } else if (opener.end === text.length) {
      this.add('comment', opener.start, opener.end);
    } else {
      this.addFault(opener.start, opener.end, `This comment is not closed with ${options.commentEnd}.`);
    }
  }

  private addFault(start: number, end: number, fault: string): void {
    this.add('invalid', start, end, fault);
    this.faults++;
    if (!this.recovering) this.offset = this.text.length;
  }

  private readRaw(opening: RegExpExecArray): void {
    const { text } = this;
    const openingEnd = opening.index + opening[0].length;
    const closing = this.faults > PATIENCE ? null : matchAt(this.delimiters.rawEnd, text, openingEnd);
    if (!closing && openingEnd < text.length) {
      this.addFault(opening.index, openingEnd, "This 'raw' is never closed with 'endraw'.");
      return;
    }
    this.addRawTag(opening, 'raw', false);
    if (!closing) return;
    this.readData(closing.index, closing[1].slice(this.options.blockStart.length));
    this.addRawTag(closing, 'endraw', this.options.trimBlocks);
  }

  private addRawTag(match: RegExpExecArray, keyword: string, trimsNewline: boolean): void {
    const [whole, opener, gap, closer] = match;
    const keywordStart = match.index + opener.length + gap.length;
    const end = match.index + whole.length;
    this.add('tagStart', match.index, match.index + opener.length);
    this.add('name', keywordStart, keywordStart + keyword.length);
    this.add('tagEnd', end - closer.length, end);
    this.trimAfter(closer.slice(0, -this.options.blockEnd.length), trimsNewline);
  }

  private readTag(opener: Opener): void {
    this.add(opener.kind === 'output' ? 'outputStart' : 'tagStart', opener.start, opener.end);
    const lexer = new TagLexer(this.text, this.delimiters, opener);
    let tokens = this.faults > PATIENCE ? [] : lexer.read(this.recovering);
    if (this.recovering && !closesTag(tokens.at(-1))) {
      tokens = lexer.recover();
      this.faults++;
    }
    for (const token of tokens) pushToken(this.tokens, token);
    const last = this.tokens[this.tokens.length - 1];
    this.offset = closesTag(last) ? last.end : this.text.length;
    if (opener.kind === 'lineStatement' || !closesTag(last) || last.fault) return;
    const sign = last.value.slice(0, -this.delimiters.closerOf(opener.kind).length);
    this.trimAfter(sign, opener.kind === 'tag' && this.options.trimBlocks);
  }
}

/** Splits text as Jinja does, stopping at the first fault. When `recovering`, a fault stays inside its tag instead. */
export function tokenize(source: string, delimiters: Delimiters, recovering: boolean): Token[] {
  const dropped = delimiters.options.keepTrailingNewline
    ? 0
    : (/\r\n$|[\r\n]$/.exec(source.slice(-2))?.[0].length ?? 0);
  return new Lexer(source.slice(0, source.length - dropped), delimiters, recovering).run();
}

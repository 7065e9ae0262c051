import { OpenTags } from '../html/open-tags.ts';
import { HtmlScanner, type HtmlToken } from '../html/scanner.ts';
import type { Conversion } from './conversion.ts';
import type { Stages } from './extension.ts';
import { isBlockTag } from './tree.ts';

/** Takes block-level HTML out of the text, leaving a mark in a block of its own for each piece. */
export class HtmlBlockReader {
  protected readonly scanner: HtmlScanner;
  protected readonly output: string[] = [];
  protected offset = 0;
  /** Whether the line so far ends a block, after which another may start at once. */
  protected afterBlock = false;
  /** Comments and empty tags on the line after a block, which Python-Markdown moves to the next one. */
  private strays = '';

  constructor(
    private readonly text: string,
    protected readonly conversion: Conversion,
  ) {
    this.scanner = new HtmlScanner(text);
  }

  read(): string {
    while (this.offset < this.text.length) {
      const token = this.scanner.tokenAt(this.offset);
      this.offset = token.end;
      if (token.kind === 'text') this.readText(this.source(token));
      else if (token.kind === 'end') this.readOtherTag(token);
      else if (token.kind !== 'start' || token.name === 'hr') this.readLoneMarkup(token);
      else if (isBlockTag(token.name) && (this.afterBlock || this.startsLine(token))) this.readBlock(token);
      else this.readOtherTag(token);
    }
    return this.finish();
  }

  protected finish(): string {
    return this.output.join('') + (this.strays && this.conversion.held.hold(this.strays));
  }

  protected source({ start, end }: HtmlToken): string {
    return this.text.slice(start, end);
  }

  private startsLine({ start }: HtmlToken): boolean {
    return /\n {0,3}$/.test(this.text.slice(Math.max(start - 4, 0), start).padStart(4, '\n'));
  }

  protected isLoneBlock(token: HtmlToken): boolean {
    return (token.name === '' || isBlockTag(token.name)) && this.startsLine(token);
  }

  protected write(text: string): void {
    this.output.push(text);
  }

  /** A tag that starts no block is left to the inline syntax. */
  protected readOtherTag(token: HtmlToken): void {
    this.write(this.source(token));
  }

  private readText(text: string): void {
    if (text.includes('\n')) this.afterBlock = false;
    this.write(text);
  }

  protected readBlock(token: HtmlToken): void {
    this.writeBlock('\n', this.strays + this.readRawElement(token));
    this.strays = '';
  }

  protected readRawElement(first: HtmlToken): string {
    const open = new OpenTags();
    for (let token = first; ; token = this.scanner.tokenAt(this.offset)) {
      if (token.kind === 'start' && token.name !== 'hr') open.open(token.name);
      if (token.kind === 'end') open.close(token.name);
      this.offset = (this.scanner.rawTextAfter(token) ?? token).end;
      if (open.names.length === 0 || this.offset >= this.text.length) return this.text.slice(first.start, this.offset);
    }
  }

  protected get blankLineFollows(): boolean {
    return /^ *\n\n/.test(this.text.slice(this.offset, this.offset + 200));
  }

  private writeBlock(gap: string, html: string): void {
    const { blankLineFollows } = this;
    this.output.push(gap, this.conversion.held.hold(blankLineFollows ? `${html}\n` : html), '\n\n');
    this.afterBlock ||= !blankLineFollows;
  }

  /** What it takes to leave a blank line, when the output ends with a line end. */
  private get gapToBlankLine(): string {
    const last = this.output.at(-1) ?? '';
    return last.endsWith('\n') && !last.endsWith('\n\n') ? '\n' : '';
  }

  protected readLoneMarkup(token: HtmlToken): void {
    if (this.afterBlock) this.strays += this.source(token);
    else if (this.isLoneBlock(token)) this.writeBlock(this.gapToBlankLine, this.source(token));
    else this.write(this.source(token));
  }
}

export function holdHtmlBlocks(Reader: typeof HtmlBlockReader): Stages['preprocessors'] {
  return (lines, conversion) =>
    lines.some((line) => line.includes('<')) ? new Reader(lines.join('\n'), conversion).read().split('\n') : lines;
}

import { decodeHTML } from 'entities/decode';
import { limits } from '../../core/limits.ts';
import { OpenTags } from '../html/open-tags.ts';
import { HtmlScanner, type HtmlToken } from '../html/scanner.ts';
import type { Conversion } from './conversion.ts';
import { Element, isBlockTag } from './tree.ts';

/** How the text of an element with a `markdown` attribute is read. */
type ContentMode = 'block' | 'span' | 'off';

const HOLDS_SPANS = /^(address|dd|dt|h[1-6]|legend|li|p|summary|td|th)$/;
const HOLDS_NO_MARKDOWN = /^(canvas|math|option|pre|script|style|textarea)$/;

function contentMode({ name, attributes }: HtmlToken, enclosing: string | undefined): ContentMode {
  const attribute = attributes.findLast(([key]) => key === 'markdown');
  const asked = attribute ? (attribute[1] ?? '1') : '0';
  if (enclosing === 'off' || asked === '0' || HOLDS_NO_MARKDOWN.test(name)) return 'off';
  if (enclosing === 'span') return 'span';
  if (asked === '1' || asked === 'markdown') return HOLDS_SPANS.test(name) ? 'span' : 'block';
  return asked === 'block' || asked === 'span' ? asked : 'off';
}

/** Takes block-level HTML out of the text, leaving a mark in a block of its own for each piece. */
class HtmlBlockReader {
  private readonly scanner: HtmlScanner;
  private readonly output: string[] = [];
  /** The open elements whose content is Markdown. Their `markdown` attribute holds their mode. */
  private readonly open: Element[] = [];
  private offset = 0;
  /** Whether the line so far ends a block, after which another may start at once. */
  private afterBlock = false;
  /** Comments and empty tags on the line after a block, which Python-Markdown moves to the next one. */
  private strays = '';

  constructor(
    private readonly text: string,
    private readonly conversion: Conversion,
  ) {
    this.scanner = new HtmlScanner(text);
  }

  read(): string {
    while (this.offset < this.text.length) {
      const token = this.scanner.tokenAt(this.offset);
      this.offset = token.end;
      if (token.kind === 'text') this.readText(this.source(token));
      else if (token.kind === 'end') this.readEndTag(token);
      else if (token.kind === 'start' && token.name !== 'hr') this.readStartTag(token);
      else this.readLoneMarkup(token);
    }
    this.closeFrom(0);
    if (this.strays) this.output.push(this.conversion.held.hold(this.strays));
    return this.output.join('');
  }

  private source({ start, end }: HtmlToken): string {
    return this.text.slice(start, end);
  }

  private startsLine({ start }: HtmlToken): boolean {
    return /\n {0,3}$/.test(this.text.slice(Math.max(start - 4, 0), start).padStart(4, '\n'));
  }

  private write(text: string): void {
    const parent = this.open.at(-1);
    if (parent) parent.addText(text);
    else this.output.push(text);
  }

  /** A tag that is left to the inline syntax, where there will be any. */
  private writeTag(token: HtmlToken): void {
    const source = this.source(token);
    this.write(this.open.at(-1)?.verbatim ? this.conversion.held.hold(source) : source);
  }

  private readText(text: string): void {
    if (text.includes('\n')) this.afterBlock = false;
    this.write(text);
  }

  private readStartTag(token: HtmlToken): void {
    if (!isBlockTag(token.name) || !(this.afterBlock || this.startsLine(token))) {
      this.writeTag(token);
      return;
    }
    const parent = this.open.at(-1);
    const mode = this.conversion.dialect.extensions.has('md_in_html')
      ? contentMode(token, parent?.get('markdown'))
      : 'off';
    if (!parent && mode === 'off') this.writeBlock('\n', this.takeStrays() + this.readRawElement(token));
    else if (this.open.length < limits.nesting) this.openElement(token, mode);
    else this.write(this.conversion.held.hold(this.readRawElement(token)));
  }

  private takeStrays(): string {
    const { strays } = this;
    this.strays = '';
    return strays;
  }

  private readRawElement(first: HtmlToken): string {
    const open = new OpenTags();
    for (let token = first; ; token = this.scanner.tokenAt(this.offset)) {
      if (token.kind === 'start' && token.name !== 'hr') open.open(token.name);
      if (token.kind === 'end') open.close(token.name);
      this.offset = (this.scanner.rawTextAfter(token) ?? token).end;
      if (open.names.length === 0 || this.offset >= this.text.length) return this.text.slice(first.start, this.offset);
    }
  }

  private get blankLineFollows(): boolean {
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

  private readLoneMarkup(token: HtmlToken): void {
    const source = this.source(token);
    const isBlock = (token.name === '' || isBlockTag(token.name)) && this.startsLine(token);
    if (this.open.length > 0) {
      const mark = this.conversion.held.hold(source);
      this.write(isBlock ? `\n${mark}\n\n` : mark);
    } else if (this.afterBlock) this.strays += source;
    else if (isBlock) this.writeBlock(this.gapToBlankLine, source);
    else this.write(source);
  }

  private openElement(token: HtmlToken, mode: ContentMode): void {
    this.closeElement('p');
    const element = this.open.at(-1)?.add(token.name) ?? new Element(token.name);
    for (const [name, value] of token.attributes) element.set(name, value === undefined ? name : decodeHTML(value));
    element.set('markdown', mode).verbatim = mode === 'off';
    this.open.push(element);
    const rawText = this.scanner.rawTextAfter(token);
    if (!rawText) return;
    element.addText(this.source(rawText));
    this.offset = rawText.end;
  }

  private readEndTag(token: HtmlToken): void {
    if (!this.closeElement(token.name)) this.writeTag(token);
    else if (this.open.length === 0) this.afterBlock ||= !this.blankLineFollows;
  }

  private closeElement(name: string): boolean {
    const index = this.open.findLastIndex(({ tag }) => tag === name);
    if (index >= 0) this.closeFrom(index);
    return index >= 0;
  }

  private closeFrom(index: number): void {
    const [outermost] = this.open.splice(index);
    if (index > 0 || !outermost) return;
    const mark = this.conversion.held.hold('');
    this.conversion.htmlWithMarkdown.set(mark, outermost);
    this.output.push('\n\n', mark, '\n\n');
  }
}

export function holdHtmlBlocks(text: string, conversion: Conversion): string {
  return new HtmlBlockReader(text, conversion).read();
}

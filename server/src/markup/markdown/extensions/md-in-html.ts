import { decodeHTML } from 'entities/decode';
import { limits } from '../../../core/limits.ts';
import type { HtmlToken } from '../../html/scanner.ts';
import type { BlockRule } from '../blocks/container.ts';
import type { MarkdownExtension } from '../extension.ts';
import { HtmlBlockReader, holdHtmlBlocks } from '../html-blocks.ts';
import { MARK_START } from '../marks.ts';
import { trimEndOf } from '../strings.ts';
import { Element, isElement } from '../tree.ts';

/** How the text of an element with a `markdown` attribute is read. */
type ContentMode = 'block' | 'span' | 'off';

const HOLDS_SPANS = /^(address|dd|dt|h[1-6]|legend|li|p|summary|td|th)$/;
const HOLDS_NO_MARKDOWN = /^(canvas|math|option|pre|script|style|textarea)$/;

/** The elements that were cut out of the text, by the mark that stands for each. */
const cutElements = (): Map<string, Element> => new Map();

function contentMode({ name, attributes }: HtmlToken, enclosing: string | undefined): ContentMode {
  const attribute = attributes.findLast(([key]) => key === 'markdown');
  const asked = attribute ? (attribute[1] ?? '1') : '0';
  if (enclosing === 'off' || asked === '0' || HOLDS_NO_MARKDOWN.test(name)) return 'off';
  if (enclosing === 'span') return 'span';
  if (asked === '1' || asked === 'markdown') return HOLDS_SPANS.test(name) ? 'span' : 'block';
  return asked === 'block' || asked === 'span' ? asked : 'off';
}

class MarkdownInHtmlReader extends HtmlBlockReader {
  /** The open elements whose content is Markdown. Their `markdown` attribute holds their mode. */
  private readonly open: Element[] = [];

  protected override finish(): string {
    this.closeFrom(0);
    return super.finish();
  }

  protected override write(text: string): void {
    const parent = this.open.at(-1);
    if (parent) parent.addText(text);
    else super.write(text);
  }

  protected override readOtherTag(token: HtmlToken): void {
    if (token.kind !== 'end' || !this.closeElement(token.name)) {
      this.write(this.open.at(-1)?.verbatim ? this.conversion.held.hold(this.source(token)) : this.source(token));
    } else if (this.open.length === 0) this.afterBlock ||= !this.blankLineFollows;
  }

  protected override readBlock(token: HtmlToken): void {
    const parent = this.open.at(-1);
    const mode = contentMode(token, parent?.get('markdown'));
    if (!parent && mode === 'off') super.readBlock(token);
    else if (this.open.length < limits.nesting) this.openElement(token, mode);
    else this.write(this.conversion.held.hold(this.readRawElement(token)));
  }

  protected override readLoneMarkup(token: HtmlToken): void {
    if (this.open.length === 0) super.readLoneMarkup(token);
    else if (this.isLoneBlock(token)) this.write(`\n${this.conversion.held.hold(this.source(token))}\n\n`);
    else this.write(this.conversion.held.hold(this.source(token)));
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

  private closeElement(name: string): boolean {
    const index = this.open.findLastIndex(({ tag }) => tag === name);
    if (index >= 0) this.closeFrom(index);
    return index >= 0;
  }

  private closeFrom(index: number): void {
    const [outermost] = this.open.splice(index);
    if (index > 0 || !outermost) return;
    const mark = this.conversion.held.hold('');
    this.conversion.state(cutElements).set(mark, outermost);
    this.output.push('\n\n', mark, '\n\n');
  }
}

const cutElement: BlockRule = (chunk, container) => {
  const block = chunk.line(0)[0] === MARK_START && container.conversion.state(cutElements).get(chunk.line(0));
  if (!block) return false;
  const fill = (source: Element, parent: Element): void => {
    const element = Object.assign(parent.add(source.tag), { attributes: source.attributes, verbatim: source.verbatim });
    const holdsBlocks = element.get('markdown') === 'block';
    element.attributes?.delete('markdown');
    for (const child of source.children) {
      if (isElement(child)) fill(child, element);
      else if (holdsBlocks) container.inside(element).readLines(trimEndOf(child, '\n').split('\n'));
      else element.addText(child);
    }
  };
  fill(block, container.element);
  return true;
};

export const mdInHtml: MarkdownExtension = {
  name: 'md_in_html',
  preprocessors: { htmlBlocks: [20, holdHtmlBlocks(MarkdownInHtmlReader)] },
  blockRules: { cutElement: [110, cutElement] },
};

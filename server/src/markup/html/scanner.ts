import { matchAt } from '../../core/patterns.ts';
import { countPieces, SMALL_PIECE } from '../pieces.ts';
import { Finder } from './finder.ts';

export type HtmlAttribute = readonly [name: string, value: string | undefined];

export interface HtmlToken {
  /** `empty` is a tag that closes itself; `declaration` also covers CDATA and processing instructions. */
  readonly kind: 'text' | 'start' | 'end' | 'empty' | 'comment' | 'declaration';
  readonly start: number;
  readonly end: number;
  /** The tag's name in lower case. */
  readonly name: string;
  /** Values are as written, without their quotes. */
  readonly attributes: readonly HtmlAttribute[];
}

/** By far the commonest kind, which is read in one step. */
const BARE_TAG = /<\/?([a-z][a-z\d]{0,15})>/y;
const TAG_NAME = /[a-zA-Z][^\t\n\r\f />]*/y;
const END_TAG_NAME = /\s*([a-zA-Z][^\t\n\r\f />]*)/y;
const GAP = /[\s/]*/y;
const ATTRIBUTE_NAME = /[^\s/>][^\s/=>]*/y;
const EQUALS = /\s*=+\s*/y;
const BARE_VALUE = /[^\s>]*/y;
const COMMENT_END = /--\s*>/g;
const RAW_TEXT_ENDS = new Map([
  ['script', /<\/\s*script\s*>/gi],
  ['style', /<\/\s*style\s*>/gi],
]);
/** Each tag that never ends costs a scan of the rest, so after this many the rest is taken as text. */
const MOST_ENDLESS_TAGS = 20;

function token(
  kind: HtmlToken['kind'],
  start: number,
  end: number,
  name = '',
  attributes: HtmlAttribute[] = [],
): HtmlToken {
  return { kind, start, end, name, attributes };
}

/**
 * Finds tags where Python's html.parser does. Summaries and raw HTML in Markdown are cut at its
 * offsets, and it differs from an HTML5 tokenizer on <title>, <textarea> and unfinished markup.
 */
export class HtmlScanner {
  private readonly finder: Finder;
  private endlessTags = 0;

  constructor(private readonly html: string) {
    this.finder = new Finder(html);
  }

  /** The token that starts at `start`; text runs up to the next `<`. */
  tokenAt(start: number): HtmlToken {
    const isMarkup = this.html[start] === '<';
    if (isMarkup) countPieces(SMALL_PIECE);
    const markup = isMarkup ? this.markupAt(start) : undefined;
    if (markup) return markup;
    const next = this.html.indexOf('<', start + 1);
    return token('text', start, next < 0 ? this.html.length : next);
  }

  /** The text that follows a <script> or <style> start tag, which holds no tags. */
  rawTextAfter(tag: HtmlToken): HtmlToken | undefined {
    const closing = tag.kind === 'start' && RAW_TEXT_ENDS.get(tag.name);
    return closing ? token('text', tag.end, Math.min(this.finder.next(closing, tag.end), this.html.length)) : undefined;
  }

  private markupAt(start: number): HtmlToken | undefined {
    const { html } = this;
    const bare = matchAt(BARE_TAG, html, start);
    if (bare && this.endlessTags <= MOST_ENDLESS_TAGS) {
      return token(html[start + 1] === '/' ? 'end' : 'start', start, BARE_TAG.lastIndex, bare[1]);
    }
    if (this.finder.next('>', start) === Infinity) return undefined;
    if (html.startsWith('<!--', start)) {
      const comment = this.through('comment', start, this.finder.next(COMMENT_END, start + 4));
      return comment ?? this.through('text', start, start);
    }
    if (html.startsWith('<![CDATA[', start)) return this.through('declaration', start, this.finder.next(']]>', start));
    if (html[start + 1] === '?') {
      const closing = this.finder.next('?>', start);
      return this.through('declaration', start, closing === Infinity ? start : closing);
    }
    if (html[start + 1] === '!') return this.through('declaration', start, start);
    if (html[start + 1] !== '/') return this.startTagAt(start);
    const name = matchAt(END_TAG_NAME, html, start + 2)?.[1];
    return name ? this.through('end', start, start, name.toLowerCase()) : undefined;
  }

  /** A token that ends with the first `>` from `closing` on. */
  private through(kind: HtmlToken['kind'], start: number, closing: number, name = ''): HtmlToken | undefined {
    return closing === Infinity ? undefined : token(kind, start, this.html.indexOf('>', closing) + 1, name);
  }

  private startTagAt(start: number): HtmlToken | undefined {
    const { html } = this;
    const name = matchAt(TAG_NAME, html, start + 1)?.[0];
    if (!name || this.endlessTags > MOST_ENDLESS_TAGS) return undefined;
    const attributes: HtmlAttribute[] = [];
    for (let offset = start + 1 + name.length; offset < html.length; offset = this.readAttribute(offset, attributes)) {
      const gap = matchAt(GAP, html, offset)?.[0] ?? '';
      offset += gap.length;
      if (html[offset] === '>') {
        return token(gap.endsWith('/') ? 'empty' : 'start', start, offset + 1, name.toLowerCase(), attributes);
      }
    }
    this.endlessTags++;
    return undefined;
  }

  /** Returns the offset after the attribute; Infinity for a quote that is never closed. */
  private readAttribute(start: number, attributes: HtmlAttribute[]): number {
    const { html } = this;
    countPieces(SMALL_PIECE / 2);
    const name = matchAt(ATTRIBUTE_NAME, html, start)?.[0] ?? '';
    const equals = matchAt(EQUALS, html, start + name.length)?.[0] ?? '';
    const valueStart = start + name.length + equals.length;
    const quote = html[valueStart];
    if (equals && (quote === '"' || quote === "'")) {
      const closing = this.finder.next(quote, valueStart + 1);
      attributes.push([name.toLowerCase(), html.slice(valueStart + 1, closing)]);
      return closing + 1;
    }
    const value = equals ? matchAt(BARE_VALUE, html, valueStart)?.[0] : undefined;
    attributes.push([name.toLowerCase(), value]);
    return valueStart + (value?.length ?? 0);
  }
}

export function* scanHtml(html: string): Generator<HtmlToken> {
  const scanner = new HtmlScanner(html);
  for (let offset = 0; offset < html.length; ) {
    const next = scanner.tokenAt(offset);
    yield next;
    const rawText = scanner.rawTextAfter(next);
    if (rawText) yield rawText;
    offset = (rawText ?? next).end;
  }
}

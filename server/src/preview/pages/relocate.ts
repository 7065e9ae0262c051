import { Parser } from 'htmlparser2';
import { applyEdits, type TextEdit } from '../../core/edits.ts';
import type { SiteRoot } from '../http/server-address.ts';

const URL_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|poster|data|background|data-(src|href|original|bg))$/;
const URL_LIST_ATTRIBUTE = /^(srcset|imagesrcset|data-srcset)$/;
const BEFORE_URL = /^(\s*)(?=\/(?!\/))/;
const BEFORE_LISTED_URL = /(^\s*|,\s+|\d[wx],)(?=\/(?!\/))/g;
const BEFORE_REFRESH_URL = /^(\s*[\d.]+\s*;\s*url\s*=\s*['"]?)(?=\/(?!\/))/i;
const BEFORE_CSS_URL = /(url\(\s*(?:["']|&quot;|&#3[49];)?|(?:@import|image-set\(|\dx,)\s*["'])(?=\/(?!\/))/gi;

/** Points a page's links at the preview: those to the published site, and behind a proxy those that start with `/`. */
export class Relocation {
  private readonly published?: RegExp;

  constructor(
    private readonly root: SiteRoot,
    siteUrl: string,
  ) {
    const place = /^(?:[a-z]+:)?\/\/(.*[^/])/i.exec(siteUrl)?.[1]?.replace(/[^\w/]/g, '\\$&');
    // The lookahead keeps example.com from matching example.com.au or example.community.
    if (place) this.published = new RegExp(`(?:https?:|gemini:|(?<![:\\w]))//${place}(?![\\w:@~%-]|\\.\\w)`, 'gi');
  }

  /** The text between tags stays as it is, so that a post may still quote its site's address. */
  html(html: string): string {
    if (!this.published && !this.root.hasPrefix) return html;
    const edits: TextEdit[] = [];
    const replace = (end: number, before: string, text: string): void => {
      if (text !== before) edits.push({ start: end - before.length, end, text });
    };
    let enclosing = '';
    const parser: Parser = new Parser(
      {
        onattribute: (name, value, quote) =>
          replace(parser.endIndex - (quote ? 1 : 0), value, this.attribute(name, value)),
        onopentag: (name) => {
          enclosing = name;
        },
        onclosetag: () => {
          enclosing = '';
        },
        ontext: (text) => {
          if (enclosing === 'style') replace(parser.endIndex + 1, text, this.css(text));
          else if (enclosing === 'script') replace(parser.endIndex + 1, text, this.text(text));
        },
      },
      { decodeEntities: false },
    );
    parser.end(html);
    return applyEdits(html, edits);
  }

  css(css: string): string {
    return this.text(this.prefix(css, BEFORE_CSS_URL));
  }

  text(text: string): string {
    return this.published ? text.replace(this.published, () => this.root.url) : text;
  }

  private attribute(name: string, value: string): string {
    if (name === 'style') return this.css(value);
    if (URL_LIST_ATTRIBUTE.test(name)) return this.text(this.prefix(value, BEFORE_LISTED_URL));
    if (name === 'content') return this.text(this.prefix(value, BEFORE_REFRESH_URL));
    if (!URL_ATTRIBUTE.test(name)) return this.text(value);
    const url = this.text(this.prefix(value, BEFORE_URL));
    // To a browser, a prefix without its closing slash is a file in the folder above.
    return this.root.hasPrefix && url === this.root.url ? `${url}/` : url;
  }

  private prefix(text: string, before: RegExp): string {
    return this.root.hasPrefix ? text.replace(before, (lead) => lead + this.root.url) : text;
  }
}

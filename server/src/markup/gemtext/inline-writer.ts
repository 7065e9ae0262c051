import type { Token } from 'markdown-it';
import { flagOption, textOption } from '../markdown/options.ts';
import type { Options } from '../reader.ts';

interface Link {
  readonly url: string;
  readonly label: string;
}

const MARKS = new Map([
  ['em_open', '*'],
  ['em_close', '*'],
  ['strong_open', '**'],
  ['strong_close', '**'],
]);

/** Gemtext has links only on lines of their own, so this writes text and keeps its links for later. */
export class InlineWriter {
  private readonly style: string;
  private readonly isPlain: boolean;
  private pending: Link[] = [];
  private linksWritten = 0;

  constructor(private readonly options: Options) {
    this.style = textOption(options.links, 'newline');
    this.isPlain = flagOption(options.plain) ?? false;
  }

  write(tokens: readonly Token[], softBreak = ' '): string {
    let text = '';
    let link: { url: string; before: string } | undefined;
    for (const token of tokens) {
      if (token.type === 'link_open') {
        link = { url: this.address(token.attrGet('href')), before: text };
        text = '';
      } else if (token.type === 'link_close' && link)
        text = link.before + this.writeLink({ url: link.url, label: text });
      else text += token.type === 'softbreak' ? softBreak : this.writeToken(token);
    }
    return text.replace(/\n +/g, '\n');
  }

  /** A paragraph that ends with its only link becomes that link's label. */
  writeParagraph(tokens: readonly Token[]): string {
    const text = this.write(tokens);
    if (this.style === 'paragraph' && this.pending.length === 1 && tokens.at(-1)?.type === 'link_close') {
      const [{ url }] = this.pending.splice(0);
      return `=> ${url} ${text.slice(0, text.lastIndexOf('['))}`.trim();
    }
    return `${text.trim()}\n${this.style === 'at-end' ? '' : this.takeLinks()}`.trim();
  }

  /** A blank line, then the lines of the links that are still to be written. */
  takeLinks(): string {
    const lines = this.pending
      .splice(0)
      .map(({ url, label }) => `=> ${url} ${this.style === 'copy' ? label : `${++this.linksWritten}: ${url}`}`);
    return `\n${lines.join('\n')}`;
  }

  private writeLink(link: Link): string {
    if (this.style === 'off') return link.label;
    if (!['paragraph', 'at-end', 'copy'].includes(this.style)) return `\n=> ${link.url} ${link.label}\n`;
    this.pending.push(link);
    return this.style === 'copy' ? link.label : `${link.label}[${this.linksWritten + this.pending.length}]`;
  }

  private writeToken(token: Token): string {
    switch (token.type) {
      case 'hardbreak':
        return '\n';
      case 'code_inline':
        return this.isPlain ? token.content : `\`${token.content}\``;
      case 'html_inline':
        return this.isPlain || flagOption(this.options.strip_html) ? '' : token.content;
      case 'image': {
        const parts = [
          '=>',
          this.address(token.attrGet('src')),
          token.content.replaceAll('\n', ' '),
          textOption(this.options.img_tag, '[IMG]'),
        ];
        return `\n${parts.filter(Boolean).join(' ')}\n`;
      }
      default:
        return token.content || (this.isPlain ? '' : (MARKS.get(token.type) ?? ''));
    }
  }

  private address(written: string | number | null): string {
    // A space would end the address, and a line end the link.
    const url = String(written).replace(/\s/g, encodeURIComponent);
    const local =
      flagOption(this.options.md_links) && !url.includes('//') ? url.replace(/\.md(?:#[^#]*)?$/, '.gmi') : url;
    return local.startsWith('/') ? textOption(this.options.base_url, '').replace(/\/$/, '') + local : local;
  }
}

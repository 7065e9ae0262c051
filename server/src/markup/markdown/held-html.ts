import { countPieces } from '../pieces.ts';
import { MARK_START, mark, markSource } from './marks.ts';
import { isBlockTag } from './tree.ts';

const HELD = new RegExp(markSource('h'), 'g');
const HELD_OR_ITS_PARAGRAPH = new RegExp(`<p>${markSource('h')}</p>|${markSource('h')}`, 'g');

function isBlockHtml(html: string): boolean {
  const name = /^<\/?([^ >]+)/.exec(html)?.[1] ?? ' ';
  return '!?@%'.includes(name[0]) || isBlockTag(name.toLowerCase().replace(/\/$/, ''));
}

/** HTML that goes to the output as it is, behind a mark until then. */
export class HeldHtml {
  private readonly pieces: string[] = [];

  hold(html: string): string {
    countPieces(1);
    return mark('h', this.pieces.push(html) - 1);
  }

  /** Replaces each mark with what `change` makes of its HTML. */
  map(text: string, change: (html: string) => string): string {
    return text.replace(HELD, (_, index) => change(this.pieces[index]));
  }

  /** Puts the HTML back. A block that has a paragraph to itself takes the paragraph's place. */
  restore(output: string): string {
    if (!output.includes(MARK_START)) return output;
    return output.replace(HELD_OR_ITS_PARAGRAPH, (_, alone, within) => {
      const html = this.pieces[alone ?? within];
      return this.restore(alone === undefined || isBlockHtml(html) ? html : `<p>${html}</p>`);
    });
  }
}

import { limits } from '../../../core/limits.ts';
import { encode } from '../writer/tags.ts';
import { CONSTANTS, FONTS, LAYOUTS, TEXT_COMMANDS, WORD_OPERATORS } from './commands.ts';
import { array, limitsAround, root, scripts, span, THIN_SPACE, tallBracket } from './markup.ts';
import { LARGE_OPERATORS, LETTERS, RELATIONS, SIGNS } from './symbols.ts';

const TOKEN = /\\(?:[a-zA-Z]+|[\s\S])|\p{L}+|\d+|\s+|[\s\S]/gu;
const spaced = (sign: string): string => THIN_SPACE + sign + THIN_SPACE;

const PUNCTUATION: ReadonlyMap<string, string> = new Map([
  ...[...'+=<>'].map((sign) => [sign, spaced(encode(sign))] as const),
  ['-', spaced('−')],
  ['/', spaced('⁄')],
  [',', `,${THIN_SPACE}`],
  [':', ' : '],
  ["'", '’'],
  ['"', '"'],
  ['~', '\u00a0'],
  ['&', '\t'],
]);

const MATRIX_BRACKETS: ReadonlyMap<string, string> = new Map([
  ['pmatrix', '()'],
  ['bmatrix', '[]'],
  ['vmatrix', '||'],
  ['cases', '{.'],
]);

class FormulaReader {
  private readonly tokens: string[];
  private index = 0;
  private depth = 0;
  private slantsLetters = true;
  /** The most rows of any array since the innermost `\left`. */
  private tallest = 0;

  constructor(
    latex: string,
    private readonly isBlock: boolean,
  ) {
    this.tokens = latex.match(TOKEN) ?? [];
  }

  /** Reads up to one of `ends`, which is left for the caller. */
  sequence(...ends: string[]): string {
    let html = '';
    for (let token = this.peek(); token !== undefined && !ends.includes(token); token = this.peek())
      html += this.atom();
    return html;
  }

  private peek(): string | undefined {
    while (this.tokens[this.index]?.trim() === '') this.index++;
    return this.tokens[this.index];
  }

  private skip(token: string): boolean {
    const isNext = this.peek() === token;
    if (isNext) this.index++;
    return isNext;
  }

  private enclosed(close: string): string {
    const html = this.sequence(close);
    this.index++;
    return html;
  }

  private atom(): string {
    const token = this.peek() ?? '';
    const isTooDeep = this.depth >= limits.nesting;
    if (isTooDeep || (token !== '^' && token !== '_')) this.index++;
    if (isTooDeep) return encode(token);
    this.depth++;
    const html = this.convert(token);
    this.depth--;
    return html;
  }

  private convert(token: string): string {
    if (token === '{') return this.enclosed('}');
    if (token === '^' || token === '_') return scripts(...this.scripts());
    if (token[0] === '\\') return this.command(token.slice(1));
    return PUNCTUATION.get(token) ?? (this.slantsLetters && /^\p{L}/u.test(token) ? `<i>${token}</i>` : encode(token));
  }

  private scripts(): [upper: string | undefined, lower: string | undefined] {
    const upperFirst = this.skip('^') ? this.atom() : undefined;
    const lower = this.skip('_') ? this.atom() : undefined;
    return [upperFirst ?? (this.skip('^') ? this.atom() : undefined), lower];
  }

  /** A name or length in braces, as it was written. */
  private text(): string {
    let text = '';
    if (!this.skip('{')) return text;
    while (this.peek() !== undefined && !this.skip('}')) text += this.tokens[this.index++];
    return text;
  }

  private command(name: string): string {
    const fixed = CONSTANTS.get(name) ?? SIGNS.get(name);
    if (fixed !== undefined) return fixed;
    const [relation, letter, large, layout, font] = [
      RELATIONS.get(name),
      LETTERS.get(name),
      LARGE_OPERATORS.get(name),
      LAYOUTS.get(name),
      FONTS.get(name),
    ];
    if (relation) return spaced(relation);
    if (letter) return `<i>${letter}</i>`;
    if (large) return this.operator(span(name.endsWith('int') ? 'bigoperator integral' : 'bigoperator', large));
    if (layout) return layout(...Array.from({ length: layout.length }, () => this.atom()));
    if (font) {
      const isBraced = this.peek() === '{';
      return font(this.upright(), isBraced);
    }
    if (WORD_OPERATORS.has(name)) return this.operator(name);
    if (TEXT_COMMANDS.has(name)) return span(name, this.prose());
    if (name === 'left') return this.bracketed();
    if (name === 'hspace')
      return `<span class="hspace" style="width: ${this.text().replace(/[^\w.-]/g, '')};"> </span>`;
    if (name === 'sqrt') return root(this.skip('[') ? this.enclosed(']') : undefined, this.atom());
    return name === 'begin' ? this.environment(this.text()) : span('unknown', encode(`\\${name}`));
  }

  /** Text with its spaces, in which only commands and braces mean something. */
  private prose(): string {
    if (!this.skip('{')) return this.upright();
    let html = '';
    for (let token = this.tokens[this.index]; token !== undefined && token !== '}'; token = this.tokens[this.index]) {
      html += token === '{' || token[0] === '\\' ? this.upright() : encode(this.tokens[this.index++]);
    }
    this.index++;
    return html;
  }

  private bracketed(): string {
    const outer = this.tallest;
    this.tallest = 0;
    const open = this.atom().trim();
    const inside = this.enclosed('\\right');
    const html =
      tallBracket(open, this.tallest, 'left') + inside + tallBracket(this.atom().trim(), this.tallest, 'right');
    this.tallest = Math.max(outer, this.tallest);
    return html;
  }

  private upright(): string {
    const before = this.slantsLetters;
    this.slantsLetters = false;
    const html = this.atom();
    this.slantsLetters = before;
    return html;
  }

  /** Limits stand above and below an operator in a block, and beside it within a line. */
  private operator(html: string): string {
    const [upper, lower] = this.scripts();
    if (this.isBlock && (upper ?? lower) !== undefined) return limitsAround(html, upper, lower);
    return span('limits', span('limit', html)) + scripts(upper, lower);
  }

  private environment(name: string): string {
    const alignments = name === 'array' ? this.text().replace(/[^lcr]/g, '') : '';
    const rows: string[][] = [];
    do {
      const cells: string[] = [];
      do cells.push(this.sequence('&', '\\\\', '\\end'));
      while (this.skip('&'));
      rows.push(cells);
    } while (this.skip('\\\\') && this.peek() !== '\\end');
    if (this.skip('\\end')) this.text();
    this.tallest = Math.max(this.tallest, rows.length);
    if (name.startsWith('equation')) return rows.flat().join('');
    if (name.startsWith('align')) return array(rows, 'rl', 'environment align');
    const [open, close] = MATRIX_BRACKETS.get(name) ?? '';
    const cells = array(rows, alignments || (name.endsWith('matrix') ? 'c' : 'l'));
    return open ? tallBracket(open, rows.length, 'left') + cells + tallBracket(close, rows.length, 'right') : cells;
  }
}

/** LaTeX as HTML with the classes of docutils' math.css. */
export function formulaToHtml(latex: string, isBlock: boolean): string {
  const hasRows = isBlock && latex.includes('\\\\') && !latex.includes('\\begin');
  return new FormulaReader(hasRows ? `\\begin{align}${latex}\\end{align}` : latex, isBlock).sequence();
}

export const THIN_SPACE = '\u2009';

export const span = (className: string, html: string): string => `<span class="${className}">${html}</span>`;

/** Brackets and slashes for readers without docutils' math.css, which hides them. */
const ignored = (text: string): string => span('ignored', text);

export function fraction(className: string, numerator: string, denominator: string): string {
  return span(
    className,
    ignored('(') + span('numerator', numerator) + ignored(')/(') + span('denominator', denominator) + ignored(')'),
  );
}

export function root(degree: string | undefined, radicand: string): string {
  const index = degree === undefined ? '' : `<sup class="root">${degree}</sup>`;
  return span('sqrt', index + span('radical', '√') + ignored('(') + span('root', radicand) + ignored(')'));
}

export function binomial(upper: string, lower: string): string {
  const bracket = (text: string): string => span('bigdelimiter size2', text);
  return bracket('(') + span('binom', span('binomstack', upper) + span('binomstack', lower)) + bracket(')');
}

export function embellished(mark: string, base: string): string {
  return span('embellished', `<sup>${mark}</sup>${span('base', base)}`);
}

/** Puts a combining accent on the first character of the text in `html`. */
export function accented(accent: string, html: string): string {
  return html.replace(
    /^((?:<[^>]*>)*)([^<&])/u,
    (_, tags: string, letter: string) => tags + (letter + accent).normalize('NFC'),
  );
}

export function scripts(upper: string | undefined, lower: string | undefined): string {
  if (upper === undefined) return lower === undefined ? '' : `<sub>${lower}</sub>`;
  return lower === undefined
    ? `<sup>${upper}</sup>`
    : span('scripts', `<sup class="script">${upper}</sup><sub class="script">${lower}</sub>`);
}

export function limitsAround(operator: string, upper = THIN_SPACE, lower = THIN_SPACE): string {
  return span('limits', `<sup class="limit">${upper}</sup>${span('limit', operator)}<sub class="limit">${lower}</sub>`);
}

/** Rows of cells, aligned by the letters in `alignments`, with a spacer row between each two. */
export function array(rows: readonly (readonly string[])[], alignments: string, className = 'array'): string {
  const cell = (html: string, column: number): string =>
    `${span(`arraycell align-${alignments[column % alignments.length]}`, `\n${html}\n`)}\n`;
  const row = (cells: readonly string[]): string => `${span('arrayrow', `\n${cells.map(cell).join('')}\n`)}\n`;
  const spacer = (above: readonly string[] = []): string => (above.length > 0 ? row(above.map(() => '\u2005')) : '');
  return span(className, rows.map((cells, index) => spacer(rows[index - 1]) + row(cells)).join(''));
}

/** The top, side, bottom and middle pieces of brackets that grow with an array. */
const BRACKET_PIECES: ReadonlyMap<string, string> = new Map([
  ['(', '⎛⎜⎝⎜'],
  [')', '⎞⎟⎠⎟'],
  ['[', '⎡⎢⎣⎢'],
  [']', '⎤⎥⎦⎥'],
  ['{', '⎧⎪⎩⎨'],
  ['}', '⎫⎪⎭⎬'],
  ['|', '⎮⎮⎮⎮'],
]);

/** A bracket beside so many rows of an array. A full stop stands for none. */
export function tallBracket(bracket: string, rows: number, side: 'left' | 'right'): string {
  const pieces = BRACKET_PIECES.get(bracket);
  if (bracket === '.') return span('emptydot', '');
  if (!pieces || rows < 2) return span('stretchy', bracket);
  const [top, edge, bottom, middle] = pieces;
  const half = Array<string>(rows - 2).fill(edge);
  const column = [top, ...half, middle, ...half, bottom];
  return span('array', column.map((piece) => span('arrayrow', span(`bracket align-${side}`, piece))).join(''));
}

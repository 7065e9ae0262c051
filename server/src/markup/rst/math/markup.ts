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

/** `mark` set above `base`. An italic symbol keeps its slant outermost. */
export function embellished(mark: string, base: string): string {
  const symbol = /^<i>([^ -~])<\/i>$/.exec(base)?.[1];
  return span('embellished', `<sup>${mark}</sup>${symbol ? `<i>${span('base', symbol)}</i>` : span('base', base)}`);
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
export function array(rows: readonly (readonly string[])[], alignments: string): string {
  const cell = (html: string, column: number): string =>
    `${span(`arraycell align-${alignments[column % alignments.length]}`, `\n${html}\n`)}\n`;
  const row = (cells: readonly string[]): string => `${span('arrayrow', `\n${cells.map(cell).join('')}\n`)}\n`;
  return span(
    'array',
    rows.map((cells, index) => (index > 0 ? row(cells.map(() => '\u2005')) : '') + row(cells)).join(''),
  );
}

import { accented, binomial, embellished, fraction, span } from './markup.ts';

/** Commands that stand for fixed markup. */
export const CONSTANTS: ReadonlyMap<string, string> = new Map([
  ...'sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh log ln lg exp det dim gcd deg ker arg hom Pr'
    .split(' ')
    .map((name) => [name, name] as const),
  ...'displaystyle textstyle limits nolimits nonumber'.split(' ').map((name) => [name, ''] as const),
  ['\\', '<br/>'],
  [' ', ' '],
  ['\n', ' '],
  [',', '\u2006'],
  [':', '\u205f'],
  [';', span('thickspace', ' ')],
  ['quad', '\u2001'],
  ['qquad', '\u2001\u2001'],
  ['colon', ': '],
  ['textbackslash', '\\'],
  ['backslash', '\\'],
  ['|', '‖'],
  ['&', '&amp;'],
  ...[...'{}%_$#'].map((mark) => [mark, mark] as const),
]);

export const WORD_OPERATORS: ReadonlySet<string> = new Set(['lim', 'liminf', 'limsup', 'max', 'min', 'sup', 'inf']);

/** Commands whose argument is text, with its spaces. */
export const TEXT_COMMANDS: ReadonlySet<string> = new Set([
  'text',
  'textrm',
  'textbf',
  'textit',
  'texttt',
  'textsf',
  'mbox',
]);

/** Docutils uses a letter's own character only when the letter is in braces. */
type Font = (html: string, isBraced: boolean) => string;

function font(className: string, letters = ''): Font {
  const own = new Map([...letters].map((letter) => [letter.normalize('NFKD'), letter]));
  return (html, isBraced) => (isBraced && own.get(html)) || span(className, html);
}

/** Commands that set their argument in another font, where letters are not slanted as variables. */
export const FONTS: ReadonlyMap<string, Font> = new Map([
  ['mathrm', font('mathrm')],
  ['operatorname', font('mathrm')],
  ['mathsf', font('mathsf')],
  ['mathtt', font('mathtt')],
  ['mathscr', font('mathscr')],
  ['mathfrak', font('fraktur')],
  ['mathcal', font('scriptfont', 'ℬℰℱℋℐℒℳℛ')],
  ['mathbb', font('blackboard', 'ℂ𝔽ℍℕ𝕆ℙℚℝ𝕊ℤ')],
  ['mathbf', (html) => `<b>${html}</b>`],
  ['boldsymbol', (html) => `<b>${html}</b>`],
  ['mathit', (html) => `<i>${html}</i>`],
]);

const ACCENTS = {
  hat: '\u0302',
  tilde: '\u0303',
  dot: '\u0307',
  ddot: '\u0308',
  acute: '\u0301',
  grave: '\u0300',
  check: '\u030c',
  breve: '\u0306',
};

/** Each takes as many arguments as its function has parameters. */
export const LAYOUTS: ReadonlyMap<string, (...parts: string[]) => string> = new Map<
  string,
  (...parts: string[]) => string
>([
  ...Object.entries(ACCENTS).map(([name, accent]) => [name, (base: string) => accented(accent, base)] as const),
  ['frac', (upper, lower) => fraction('fraction', upper, lower)],
  ['dfrac', (upper, lower) => fraction('fullfraction', upper, lower)],
  ['tfrac', (upper, lower) => fraction('textfraction', upper, lower)],
  ['binom', binomial],
  ['bar', (base) => embellished('‒', base)],
  ['vec', (base) => embellished(span('smallsymbol', '→'), base)],
  ['widehat', (base) => embellished('^', base)],
  ['overrightarrow', (base) => embellished('⟶', base)],
  ['overleftarrow', (base) => embellished('⟵', base)],
  ['stackrel', (upper, lower) => span('stackrel', span('upstackrel', upper) + span('downstackrel', lower))],
  ['underbrace', (base) => span('underbrace', base)],
  ['boxed', (base) => span('boxed', base)],
  ['phantom', (base) => span('phantom', base)],
  ['overline', (base) => span('overline', base)],
  ['underline', (base) => base],
  ['not', (relation) => relation.replace(/[^\s]/u, (sign) => `${sign}\u0338`.normalize('NFC'))],
  ...['big', 'Big', 'bigg', 'Bigg'].map(
    (name, size) => [name, (bracket: string) => span(`bigdelimiter size${size + 1}`, bracket)] as const,
  ),
]);

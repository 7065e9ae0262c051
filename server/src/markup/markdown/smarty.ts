import type { Options } from '../reader.ts';
import { asOptions, flagOption, textOption } from './dialect.ts';
import type { HeldHtml } from './held-html.ts';
import { MARK_END } from './marks.ts';
import { WORD } from './strings.ts';
import { descendants, type Element, isElement } from './tree.ts';

const DEFAULTS = {
  mdash: '&mdash;',
  ndash: '&ndash;',
  ellipsis: '&hellip;',
  'left-angle-quote': '&laquo;',
  'right-angle-quote': '&raquo;',
  'left-single-quote': '&lsquo;',
  'right-single-quote': '&rsquo;',
  'left-double-quote': '&ldquo;',
  'right-double-quote': '&rdquo;',
};
type Sign = keyof typeof DEFAULTS;

const STARTS_WORD = new RegExp(`^[${WORD}]`, 'u');
const ENDS_WORD = new RegExp(`[${WORD}]$`, 'u');
const PUNCTUATION_ALONE = new RegExp(`^(?:[!-%'-/:-@[-^\`{-~](?![${WORD}])|_[${WORD}])`, 'u');
const CANNOT_END_QUOTATION = ` \t\n[{(-${MARK_END}`;

/** Judges a straight quote by the character before it and the few after it. */
function opensQuotation(quote: string, before: string, after: string): boolean {
  const other = quote === '"' ? "'" : '"';
  const wordFollows = STARTS_WORD.test(after);
  if (before === '' && PUNCTUATION_ALONE.test(after)) return false;
  if ((before === other && wordFollows) || (after[0] === other && STARTS_WORD.test(after.slice(1)))) return true;
  if (quote === "'" && /^\d\ds/.test(after) && !ENDS_WORD.test(before)) return false;
  if (wordFollows && /[\s–—]/.test(before)) return true;
  const followsText = !CANNOT_END_QUOTATION.includes(before) && before !== "'" && before !== quote;
  if (quote === '"') return !followsText && !/^\s/.test(after);
  return !followsText || /^\d/.test(after);
}

function quoteAt(quote: string, offset: number, text: string): Sign {
  const opens = opensQuotation(quote, text[offset - 1] ?? '', text.slice(offset + 1, offset + 4));
  return `${opens ? 'left' : 'right'}-${quote === '"' ? 'double' : 'single'}-quote`;
}

const RULES: readonly { option: string; isDefault: boolean; pattern: RegExp; sign: typeof quoteAt }[] = [
  {
    option: 'smart_dashes',
    isDefault: true,
    pattern: /(?<!-)-{2,3}(?!-)/g,
    sign: (dash) => (dash === '--' ? 'ndash' : 'mdash'),
  },
  {
    option: 'smart_angled_quotes',
    isDefault: false,
    pattern: /<<|>>/g,
    sign: (angles) => `${angles === '<<' ? 'left' : 'right'}-angle-quote`,
  },
  { option: 'smart_quotes', isDefault: true, pattern: /["']/g, sign: quoteAt },
  { option: 'smart_ellipses', isDefault: true, pattern: /(?<!\.)\.{3}(?!\.)/g, sign: () => 'ellipsis' },
];

/** Turns straight quotes, dashes and dots into typographic ones, outside code. */
export function applySmarty(root: Element, config: Options, held: HeldHtml): void {
  const rules = RULES.filter(({ option, isDefault }) => flagOption(config[option]) ?? isDefault);
  const substitutions = asOptions(config.substitutions);
  const markFor = (sign: Sign): string => held.hold(textOption(substitutions[sign], DEFAULTS[sign]));
  const refine = (text: string): string =>
    rules.reduce(
      (current, { pattern, sign }) =>
        current.replace(pattern, (found, offset) => markFor(sign(found, offset, current))),
      text,
    );
  for (const element of descendants(root)) {
    if (!element.verbatim)
      element.children = element.children.map((child) => (isElement(child) ? child : refine(child)));
  }
}

import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { MARK_END } from '../marks.ts';
import { asOptions, textOption } from '../options.ts';
import { WORD } from '../strings.ts';
import { descendants, type Element, isElement } from '../tree.ts';

const SIGNS = {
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
type Sign = keyof typeof SIGNS;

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

type Rule = readonly [option: string, pattern: RegExp, sign: typeof quoteAt];
const RULES: readonly Rule[] = [
  ['smart_dashes', /(?<!-)-{2,3}(?!-)/g, (dash) => (dash === '--' ? 'ndash' : 'mdash')],
  ['smart_angled_quotes', /<<|>>/g, (angles) => `${angles === '<<' ? 'left' : 'right'}-angle-quote`],
  ['smart_quotes', /["']/g, quoteAt],
  ['smart_ellipses', /(?<!\.)\.{3}(?!\.)/g, () => 'ellipsis'],
];

/** Turns straight quotes, dashes and dots into typographic ones, outside code. */
function applySmarty(root: Element, conversion: Conversion): void {
  const config = conversion.optionsOf(smarty);
  const rules = RULES.filter(([option]) => config[option]);
  const substitutions = asOptions(config.substitutions);
  const markFor = (sign: Sign): string => conversion.held.hold(textOption(substitutions[sign], SIGNS[sign]));
  const refine = (text: string, [, pattern, sign]: Rule): string =>
    text.replace(pattern, (found, offset) => markFor(sign(found, offset, text)));
  for (const element of descendants(root)) {
    if (element.verbatim) continue;
    element.children = element.children.map((child) => (isElement(child) ? child : rules.reduce(refine, child)));
  }
}

export const smarty: MarkdownExtension = {
  name: 'smarty',
  options: { smart_dashes: true, smart_angled_quotes: false, smart_quotes: true, smart_ellipses: true },
  escapable: `"'`,
  treePasses: { smarty: [2, applySmarty] },
};

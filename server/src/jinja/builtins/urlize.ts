import {
  compare,
  escapeValue,
  expectString,
  length,
  replaceEach,
  repr,
  SPACES,
  slice,
  spend,
  str,
  toList,
  truthy,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { isMailAddress, isSchemePrefix, isWebAddress } from './addresses.ts';
import { argumentError, callMethod } from './callable.ts';

const EACH_WORD = new RegExp(`[^${SPACES}]+`, 'g');
/** The text is escaped first, so an angle bracket is itself only in a safe string. */
const BRACKETS = new Map([
  ['(', ')'],
  ['<', '>'],
  ['&lt;', '&gt;'],
]);
const BEFORE_LINK = [...BRACKETS.keys()];
const AFTER_LINK = [...BRACKETS.values(), '.', ','];
/** No longer word is a link, which bounds the pieces that one is split into. */
const LONGEST_LINK = 8192;

function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

function skipOpeningBrackets(word: string): number {
  let start = 0;
  for (;;) {
    const bracket = BEFORE_LINK.find((each) => word.startsWith(each, start));
    if (!bracket) return start;
    start += bracket.length;
  }
}

function skipClosingPunctuation(text: string): number {
  let end = text.length;
  for (;;) {
    const sign = AFTER_LINK.find((each) => text.endsWith(each, end));
    if (!sign) return end;
    end -= sign.length;
  }
}

/** Punctuation after a link is the sentence's, but a link that leaves a bracket open gets closing ones back. */
function linkLength(text: string): number {
  let end = skipClosingPunctuation(text);
  for (const [opening, closing] of BRACKETS) {
    if (!text.includes(closing, end)) continue;
    const opened = occurrences(text.slice(0, end), opening);
    if (opened <= occurrences(text.slice(0, end), closing)) continue;
    for (let taken = 0; taken < opened && text.includes(closing, end); taken++) {
      end = text.indexOf(closing, end) + closing.length;
    }
  }
  return end;
}

interface LinkStyle {
  readonly attributes: string;
  readonly schemes: readonly string[];
  shorten(url: string): string;
}

/** Without `mailto:`, what looks like a handle, a web address or another scheme is no mail address. */
function isBareMailAddress(text: string): boolean {
  return isMailAddress(text) && !text.startsWith('@') && !text.startsWith('www.') && !text.includes(':');
}

function link(text: string, { attributes, schemes, shorten }: LinkStyle): string {
  if (isWebAddress(text)) {
    const target = text.startsWith('http://') || text.startsWith('https://') ? text : `https://${text}`;
    return `<a href="${target}"${attributes}>${shorten(text)}</a>`;
  }
  const recipient = text.startsWith('mailto:') ? text.slice('mailto:'.length) : '';
  if (isMailAddress(recipient)) return `<a href="${text}">${recipient}</a>`;
  if (isBareMailAddress(text)) return `<a href="mailto:${text}">${text}</a>`;
  const hasScheme = schemes.some((scheme) => text !== scheme && text.startsWith(scheme));
  return hasScheme ? `<a href="${text}"${attributes}>${text}</a>` : text;
}

function linkAttributes(nofollow: Value, target: Value, rel: Value): string {
  const relations = new Set(['noopener', ...(truthy(rel) ? toList(callMethod(rel, 'split')).map(str) : [])]);
  if (truthy(nofollow)) relations.add('nofollow');
  const relation = ` rel="${escapeValue([...relations].sort().join(' ')).text}"`;
  return truthy(target) ? `${relation} target="${escapeValue(target).text}"` : relation;
}

export function urlize(
  this: Context,
  value: Value,
  limit: Value = null,
  nofollow: Value = false,
  target: Value = null,
  rel: Value = null,
  extraSchemes: Value = null,
): Value {
  const style: LinkStyle = {
    attributes: linkAttributes(nofollow, target, rel),
    schemes: extraSchemes === null ? [] : toList(extraSchemes).map(expectString),
    shorten: (url) =>
      limit !== null && compare('>', length(url), limit) ? `${str(slice(url, null, limit, null))}...` : url,
  };
  const invalid = style.schemes.find((scheme) => !isSchemePrefix(scheme));
  if (invalid !== undefined) throw argumentError(`${repr(invalid)} is not a valid URI scheme prefix.`);
  const html = replaceEach(escapeValue(value).text, EACH_WORD, (word) => {
    if (word.length > LONGEST_LINK) return word;
    spend(word.length >> 3);
    // Every address has a dot or a colon, and most words have neither.
    if (!word.includes('.') && !word.includes(':')) return word;
    const start = skipOpeningBrackets(word);
    const end = start + linkLength(word.slice(start));
    return word.slice(0, start) + link(word.slice(start, end), style) + word.slice(end);
  });
  return this.asRendered(html);
}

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
import { argumentError, callMethod } from './callable.ts';

const WORD = '\\p{L}\\p{N}_';
const LABEL = `[${WORD}%-]`;
const HOSTS = [
  `(?:https?://|www\\.)(?:${LABEL}+\\.)*(?:[a-z]{2,63}|xn--[${WORD}%]{2,59})`,
  `(?:${LABEL}{2,63}\\.)+(?:com|net|int|edu|gov|org|info|mil)`,
  'https?://(?:\\d{1,3}(?:\\.\\d{1,3}){3}|\\[(?:[\\da-f]{0,4}:){2}(?:[\\da-f]{0,4}:?){1,6}\\])',
];
const OPENERS = ['(', '<', '&lt;'];
const CLOSERS = [')', '>', '&gt;'];
const PUNCTUATION = [...CLOSERS, '.', ','];
/** No longer word is a link, which bounds what the patterns can cost. */
const LONGEST_LINK = 8192;

let patterns: { web: RegExp; mail: RegExp; scheme: RegExp; word: RegExp } | undefined;

function getPatterns(): NonNullable<typeof patterns> {
  patterns ??= {
    web: new RegExp(`^(?:${HOSTS.join('|')})(?::\\d{1,5})?(?:[/?#].*)?$`, 'iu'),
    mail: new RegExp(`^.+@[${WORD}][${WORD}.-]*\\.[${WORD}]+$`, 'u'),
    scheme: new RegExp(`^[${WORD}.+-]{2,}:/{0,2}$`, 'u'),
    word: new RegExp(`[^${SPACES}]+`, 'g'),
  };
  return patterns;
}

function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

/** Where the link in a word starts and ends: brackets and punctuation around it are left out, unless it opened them. */
function linkSpan(word: string): [number, number] {
  let [start, end] = [0, word.length];
  for (
    let mark: string | undefined = '';
    mark !== undefined;
    mark = OPENERS.find((opener) => word.startsWith(opener, start))
  ) {
    start += mark.length;
  }
  for (
    let mark: string | undefined = '';
    mark !== undefined;
    mark = PUNCTUATION.find((each) => word.slice(start, end).endsWith(each))
  ) {
    end -= mark.length;
  }
  OPENERS.forEach((opener, index) => {
    const closer = CLOSERS[index];
    const opened = occurrences(word.slice(start, end), opener);
    if (opened <= occurrences(word.slice(start, end), closer)) return;
    for (let taken = 0; taken < opened && word.includes(closer, end); taken++)
      end = word.indexOf(closer, end) + closer.length;
  });
  return [start, end];
}

interface LinkStyle {
  readonly attributes: string;
  readonly schemes: readonly string[];
  shorten(url: string): string;
}

function link(text: string, { attributes, schemes, shorten }: LinkStyle): string {
  const { web, mail } = getPatterns();
  if (web.test(text))
    return `<a href="${/^https?:\/\//.test(text) ? '' : 'https://'}${text}"${attributes}>${shorten(text)}</a>`;
  if (text.startsWith('mailto:') && mail.test(text.slice(7))) return `<a href="${text}">${text.slice(7)}</a>`;
  if (!/^www\.|^@|:/.test(text) && mail.test(text)) return `<a href="mailto:${text}">${text}</a>`;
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
  const invalid = style.schemes.find((scheme) => !getPatterns().scheme.test(scheme));
  if (invalid !== undefined) throw argumentError(`${repr(invalid)} is not a valid URI scheme prefix.`);
  const html = replaceEach(escapeValue(value).text, getPatterns().word, (word) => {
    if (word.length > LONGEST_LINK) return word;
    spend(word.length >> 3);
    const [start, end] = linkSpan(word);
    return word.slice(0, start) + link(word.slice(start, end), style) + word.slice(end);
  });
  return this.asRendered(html);
}

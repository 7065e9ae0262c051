// Which words `urlize` takes for addresses. The rules are those seen in test/jinja/recorded/urlize.jsonl, not an RFC's.
import { length } from '../../python/index.ts';

const WEB_SCHEMES = ['http://', 'https://'];
/** Only these make a link of a name that has neither a scheme nor `www.`. */
const FAMILIAR_ENDINGS = new Set(['com', 'edu', 'gov', 'info', 'int', 'mil', 'net', 'org']);
const PUNYCODE_PREFIX = 'xn--';
const LONGEST_LABEL = 63;

interface WebAddress {
  readonly scheme: string | undefined;
  readonly host: string;
  readonly port: string | undefined;
}

/** Whether there is nothing in it but letters, numbers and underscores of any script, and the given signs. */
function isWordWith(signs: string, text: string): boolean {
  return (text.match(/[^\p{L}\p{N}_]/gu) ?? []).every((character) => signs.includes(character));
}

function hasLength(text: string, least: number, most: number): boolean {
  return least <= length(text) && length(text) <= most;
}

function isNumber(text: string, mostDigits: number): boolean {
  return hasLength(text, 1, mostDigits) && !/\P{Nd}/u.test(text);
}

/** Python also takes the Turkish i's and the long s for their ASCII letters. */
function foldCase(text: string): string {
  return text.replace(/[İı]/g, 'i').replaceAll('ſ', 's').toLowerCase();
}

/** The path, query and fragment are left out, since they may hold anything. */
function splitWebAddress(text: string): WebAddress {
  const scheme = WEB_SCHEMES.find((prefix) => text.startsWith(prefix));
  const [authority] = text.slice(scheme?.length).split(/[/?#]/, 1);
  const colon = authority.lastIndexOf(':');
  if (colon < 0 || authority.endsWith(']')) return { scheme, host: authority, port: undefined };
  return { scheme, host: authority.slice(0, colon), port: authority.slice(colon + 1) };
}

function isLabel(label: string): boolean {
  return label !== '' && isWordWith('%-', label);
}

function isTopLevelLabel(label: string): boolean {
  if (!label.startsWith(PUNYCODE_PREFIX)) return hasLength(label, 2, LONGEST_LABEL) && !/[^a-z]/.test(label);
  const encoded = label.slice(PUNYCODE_PREFIX.length);
  return hasLength(encoded, 2, LONGEST_LABEL - PUNYCODE_PREFIX.length) && isWordWith('%', encoded);
}

function isDomain(labels: readonly string[]): boolean {
  return labels.every(isLabel) && isTopLevelLabel(labels.at(-1) ?? '');
}

function isFamiliarDomain(labels: readonly string[]): boolean {
  if (labels.length < 2 || !FAMILIAR_ENDINGS.has(labels[labels.length - 1])) return false;
  return labels.every((label) => isLabel(label) && hasLength(label, 2, LONGEST_LABEL));
}

function isIpv4(labels: readonly string[]): boolean {
  return labels.length === 4 && labels.every((label) => isNumber(label, 3));
}

/** Up to eight groups of four digits. From the third on, a longer group counts as several, and a colon may follow. */
function isIpv6(host: string): boolean {
  if (!host.startsWith('[') || !host.endsWith(']')) return false;
  const groups = host.slice(1, -1).split(':');
  if (groups.length < 3 || groups.some((group) => /[^\p{Nd}a-f]/u.test(group))) return false;
  if (groups.at(-1) === '') groups.pop();
  const sizes = groups.map((group) => Math.ceil(length(group) / 4) || 1);
  return sizes[0] === 1 && sizes[1] === 1 && sizes.reduce((sum, size) => sum + size) <= 8;
}

export function isWebAddress(text: string): boolean {
  const { scheme, host, port } = splitWebAddress(foldCase(text));
  if (port !== undefined && !isNumber(port, 5)) return false;
  const labels = host.split('.');
  if (scheme) return isDomain(labels) || isIpv4(labels) || isIpv6(host);
  return (labels[0] === 'www' && isDomain(labels.slice(1))) || isFamiliarDomain(labels);
}

/** Anything may stand before the last `@`. */
export function isMailAddress(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1) return false;
  const domain = text.slice(at + 1);
  const dot = domain.lastIndexOf('.');
  if (dot < 0 || '.-'.includes(domain[0])) return false;
  const ending = domain.slice(dot + 1);
  return ending !== '' && isWordWith('', ending) && isWordWith('.-', domain);
}

/** As `tel:` and `irc://` are. */
export function isSchemePrefix(text: string): boolean {
  const [name, slashes, ...more] = text.split(':');
  return length(name) >= 2 && isWordWith('.+-', name) && ['', '/', '//'].includes(slashes) && more.length === 0;
}

import {
  asIndex,
  asString,
  binary,
  dumpJson,
  escapeValue,
  expectString,
  isIterable,
  iterate,
  joinMapped,
  Markup,
  PyDict,
  PyObject,
  replaceEach,
  repr,
  str,
  stripTags,
  toList,
  truthy,
  unpack,
  urlQuote,
  type Value,
  valueError,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';
import { type CallableTable, callMethod } from './callable.ts';
import { urlize } from './urlize.ts';

export function hasHtml(value: Value): boolean {
  return value instanceof PyObject && value.html !== undefined;
}

function htmlOrText(value: Value): string {
  return (value instanceof PyObject ? value.html?.() : undefined) ?? str(value);
}

function toJson(value: Value, indent: Value = null): Value {
  const margin =
    indent === null || asString(value) !== undefined
      ? undefined
      : (asString(indent) ?? asIndex(indent) ?? str(binary('*', ' ', indent)));
  const json = dumpJson(value, { indent: margin, sortKeys: true });
  return new Markup(replaceEach(json, /[<>&']/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}

function urlEncode(value: Value): Value {
  if (asString(value) !== undefined || !isIterable(value)) return urlQuote(str(value));
  const quote = (part: Value): string => urlQuote(str(part), '').replaceAll('%20', '+');
  const pairs = iterate(value instanceof PyDict ? callMethod(value, 'items') : value);
  return joinMapped(pairs, '&', (pair) => unpack(pair, 2).map(quote).join('='));
}

function xmlAttributes(this: Context, attributes: Value, autospace: Value = true): Value {
  const given = toList(callMethod(attributes, 'items'))
    .map((pair) => unpack(pair, 2))
    .filter(([, value]) => value !== null && !(value instanceof Undefined));
  const text = joinMapped(given, ' ', ([name, value]) => {
    if (/[\t-\r />=]/.test(expectString(name))) throw valueError(`Invalid character in attribute name: ${repr(name)}`);
    return `${escapeValue(name).text}="${escapeValue(value).text}"`;
  });
  return this.asRendered(truthy(autospace) && text ? ` ${text}` : text);
}

export const htmlFilters: CallableTable = {
  'escape e()': ['Replaces `&`, `<`, `>` and quotes with character references, unless the text is safe.', escapeValue],
  'forceescape()': ['Escapes the text even if it is marked safe.', (value) => escapeValue(htmlOrText(value))],
  'safe()': ['Marks the text as safe, so that autoescape leaves it alone.', (value) => new Markup(htmlOrText(value))],
  'striptags()': [
    'Removes HTML tags and comments, and puts the text on one line.',
    (value) => stripTags(htmlOrText(value)),
  ],
  'tojson(indent=None)': ['The value as JSON that is safe in a script element or a single-quoted attribute.', toJson],
  'urlencode()': ['Percent-encodes a path, or turns a dict or pairs into a query string.', urlEncode],
  'urlize(trim_url_limit=None, nofollow=False, target=None, rel=None, extra_schemes=None)': [
    'Turns the URLs and mail addresses in plain text into links.',
    urlize,
  ],
  'xmlattr(autospace=True)': [
    'Writes a dict as HTML attributes, leaving out None and undefined values.',
    xmlAttributes,
  ],
};

import {
  expectString,
  joinMapped,
  PyDict,
  PyNamedTuple,
  str,
  toList,
  unpack,
  urlQuote,
  urlUnquote,
  type Value,
} from '../../index.ts';
import type { Definitions } from './define.ts';

const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

function splitUrl(url: Value): string[] {
  const [, scheme = '', host = '', path = '', query = '', fragment = ''] = URL_PARTS.exec(expectString(url)) ?? [];
  return [scheme.toLowerCase(), host, path, query, fragment];
}

class ParsedUrl extends PyNamedTuple {
  override getAttribute(name: string): Value | undefined {
    const [, host, port] = /^(?:.*@)?(.*?)(?::(\d+))?$/s.exec(str(this.items[1])) ?? [];
    if (name === 'hostname') return host.toLowerCase() || null;
    if (name === 'port') return port ? Number(port) : null;
    return super.getAttribute(name);
  }
}

function parseUrl(url: Value): Value {
  const [scheme, host, fullPath, ...rest] = splitUrl(url);
  const cut = fullPath.indexOf(';', fullPath.lastIndexOf('/'));
  const pathAndParameters = cut < 0 ? [fullPath, ''] : [fullPath.slice(0, cut), fullPath.slice(cut + 1)];
  return new ParsedUrl(
    'ParseResult',
    ['scheme', 'netloc', 'path', 'params', 'query', 'fragment'],
    [scheme, host, ...pathAndParameters, ...rest],
  );
}

function assemble([scheme, host, path, query, fragment]: readonly string[]): string {
  const slash = host && path && path[0] !== '/' ? '/' : '';
  return `${scheme && `${scheme}:`}${host && `//${host}`}${slash}${path}${query && `?${query}`}${fragment && `#${fragment}`}`;
}

function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.replace(/(^|\/)\.\.?$/, '$&/').split('/')) {
    if (segment === '..') kept.length = Math.max(kept.length - 1, Number(kept[0] === ''));
    else if (segment !== '.') kept.push(segment);
  }
  return kept.join('/');
}

function joinUrls(base: Value, url: Value): string {
  if (base === '' || url === '') return expectString(base) + expectString(url);
  const [baseScheme, baseHost, basePath, baseQuery] = splitUrl(base);
  const [scheme, host, path, query, fragment] = splitUrl(url);
  if (scheme && scheme !== baseScheme) return expectString(url);
  if (host) return assemble([baseScheme, host, path, query, fragment]);
  if (!path) return assemble([baseScheme, baseHost, basePath, query || baseQuery, fragment]);
  const merged =
    path[0] === '/' ? path : (basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseHost && '/')) + path;
  return assemble([baseScheme, baseHost, withoutDotSegments(merged), query, fragment]);
}

function quotePlus(text: Value, safe: Value = ''): string {
  return urlQuote(str(text), `${expectString(safe)} `).replaceAll(' ', '+');
}

function unquote(text: Value): string {
  return urlUnquote(expectString(text));
}

function encodeQuery(query: Value): string {
  const pairs = query instanceof PyDict ? query.entries() : toList(query).map((pair) => unpack(pair, 2));
  return joinMapped<Value[]>(pairs, '&', ([name, value]) => `${quotePlus(name)}=${quotePlus(value)}`);
}

export function urlParseModule(): Definitions {
  return {
    'quote(string, safe=)': (text, safe = '/') => urlQuote(expectString(text), expectString(safe)),
    'quote_plus(string, safe=)': quotePlus,
    'unquote(string)': unquote,
    'unquote_plus(string)': (text) => unquote(expectString(text).replaceAll('+', ' ')),
    'urlencode(query)': encodeQuery,
    'urljoin(base, url)': joinUrls,
    'urlparse(url)': parseUrl,
    'urlsplit(url)': (url) =>
      new ParsedUrl('SplitResult', ['scheme', 'netloc', 'path', 'query', 'fragment'], splitUrl(url)),
    'urlunsplit(parts)': (parts) => assemble(unpack(parts, 5).map(expectString)),
  };
}

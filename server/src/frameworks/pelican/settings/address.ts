import { normalize } from 'pathe';
import { formatFields, LimitError, PyError, type Value } from '../../../python/index.ts';

const SCHEME_AND_HOST = /^(?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*/i;

/** A setting's pattern does not fit the article, page or list that it is applied to. */
export class PatternError extends PyError {
  constructor(
    readonly setting: string,
    pattern: string,
    cause: PyError,
  ) {
    super(cause.className, `${setting} = '${pattern}' cannot be filled in: ${cause.message}`);
  }
}

/** Fills a setting's `{field}` pattern. Only the fields that it names are looked up, as some are costly. */
export function fillPattern(setting: string, pattern: string, field: (name: string) => Value | undefined): string {
  const lookUp = (name: string): Value => {
    const value = field(name);
    if (value === undefined) throw new PyError('KeyError', `there is no {${name}}`);
    return value;
  };
  try {
    return formatFields(pattern, [], lookUp);
  } catch (error) {
    if (!(error instanceof PyError) || error instanceof LimitError) throw error;
    throw new PatternError(setting, pattern, error);
  }
}

export function withoutEnding(path: string): string {
  return path.replace(/\.(?<=[^/.][^/]{0,255}\.)[^./]*$/, '');
}

/** The way up from a page to the site's root, which is SITEURL under RELATIVE_URLS. */
export function pathToRoot(outputPath: string): string {
  const depth = outputPath.split('/').length - 1;
  return depth === 0 ? '.' : '../'.repeat(depth).slice(0, -1);
}

function withoutDotSegments(path: string): string {
  if (!/(?:^|\/)\.|\/\//.test(path)) return path;
  const segments = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  const endsInFolder = kept.length > 0 && /^\.{0,2}$/.test(segments[segments.length - 1]);
  return (path.startsWith('/') ? '/' : '') + kept.join('/') + (endsInFolder ? '/' : '');
}

/** Puts an address below the site's. Under RELATIVE_URLS the two join as paths, otherwise as URLs. */
export function joinAddress(base: string, address: string, relativeUrls: boolean): string {
  const folder = base.endsWith('/') ? base : `${base}/`;
  if (relativeUrls) return address.startsWith('/') || base === '' ? address : folder + address;
  if (/^[a-z][a-z\d+.-]*:/i.test(address)) return address;
  if (address.startsWith('//')) return (/^[a-z]+:/i.exec(base)?.[0] ?? '') + address;
  const origin = SCHEME_AND_HOST.exec(folder)?.[0] ?? '';
  return origin + withoutDotSegments(address.startsWith('/') ? address : folder.slice(origin.length) + address);
}

interface AddressParts {
  readonly host?: string;
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** With its `#`, or empty. */
  readonly fragment: string;
}

export function splitAddress(address: string): AddressParts {
  const origin = SCHEME_AND_HOST.exec(address)?.[0] ?? '';
  const {
    1: path,
    2: query = '',
    3: fragment = '',
  } = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(address.slice(origin.length)) ?? [];
  return {
    host: /\/\/(?:.*@)?([^:]+)/.exec(origin)?.[1].toLowerCase(),
    path,
    query: query === '?' ? '' : query,
    fragment: fragment === '#' ? '' : fragment,
  };
}

/** The tidy form of an output path, or `undefined` when it is not below the output folder. */
export function safeOutputPath(saveAs: string): string | undefined {
  const path = normalize(saveAs).replace(/(?<=.)\/$/, '');
  return /^(?:\/|\.\.?(?:\/|$)|[a-z]:)|\0/i.test(path) ? undefined : path;
}

export function endingOf(path: string): string {
  return /\.(?<=[^/]\.)([^./]*)$/.exec(path)?.[1] ?? '';
}

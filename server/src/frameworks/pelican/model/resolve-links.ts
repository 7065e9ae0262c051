import { decodeHTML } from 'entities';
import { basename, dirname, join, normalize, relative } from 'pathe';
import type { Notice } from '../../../core/notice.ts';
import { str, urlUnquote } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import type { Link, LinkedText, LocatedLink } from '../content/find-links.ts';
import type { LabelKind } from '../content/label.ts';
import { joinAddress, splitAddress } from '../settings/address.ts';
import type { SiteModel } from './model.ts';

/** Gives the address relative to the site, or `undefined` when there is no such target. */
type Resolver = (target: string, from: Content, model: SiteModel) => string | undefined;

function contentPath(path: string, from: Content): string {
  return path.startsWith('/') ? normalize(path.slice(1)) : join(dirname(from.relativePath), path);
}

/** The paths, relative to the content folder, that a link may mean: as written, then with escapes undone. */
export function* candidatePaths(target: string, from: Content): Generator<string> {
  const { path } = splitAddress(target);
  const unescaped = target.includes('&') ? splitAddress(decodeHTML(target)).path : path;
  for (const spelling of new Set([path, urlUnquote(path), unescaped])) yield contentPath(spelling, from);
}

function firstFound<T>(target: string, from: Content, find: (path: string) => T | undefined): T | undefined {
  for (const path of candidatePaths(target, from)) {
    const found = find(path);
    if (found) return found;
  }
  return undefined;
}

const toStaticFile: Resolver = (target, from, { staticFiles, library }) => {
  const file = firstFound(target, from, (path) => staticFiles.at(path));
  return file && library.addressOf(file, 'url');
};

const toDocument: Resolver = (target, from, model) =>
  firstFound(target, from, (path) => model.documents.get(path)?.content)?.address('url') ??
  toStaticFile(target, from, model);

function toLabel(kind: LabelKind): Resolver {
  return (target, _from, { library }) => str(library.labels.named(kind, splitAddress(target).path).address('URL'));
}

const RESOLVERS = new Map<string, Resolver>([
  ['filename', toDocument],
  ['static', toStaticFile],
  ['attach', toStaticFile],
  ['category', toLabel('Category')],
  ['tag', toLabel('Tag')],
  ['author', toLabel('Author')],
  ['index', (_target, _from, { setup }) => setup.settings.text('INDEX_SAVE_AS')],
]);

function addressOf({ what, target }: Link, from: Content, model: SiteModel): string | undefined {
  return RESOLVERS.get(what)?.(target, from, model);
}

/** Where a `{filename}` link leads when its target is on another site of the family. */
function addressElsewhere({ what, target }: Link, from: Content, model: SiteModel): string | undefined {
  const { selection, documents, staticFiles } = model;
  if (!selection || what !== 'filename') return undefined;
  return firstFound(target, from, (path) => {
    const document = documents.get(path)?.content;
    if (document) return selection.urlOf(document);
    return staticFiles.at(path) ? undefined : selection.sharedFileUrl(path);
  });
}

function staticPath({ target }: Link, from: Content): string {
  return contentPath(splitAddress(target).path.replaceAll('%20', ' '), from);
}

/** The paths, relative to the content folder, that the body names with `{static}` or `{attach}`. */
export function staticLinksOf(content: Content): string[] {
  const links = content.typeName === 'Static' ? [] : content.body.links;
  return links.filter(({ what }) => what === 'static' || what === 'attach').map((link) => staticPath(link, content));
}

/** Pelican takes a link to a static file on trust: it keeps its escapes, and resolves even when the file is missing. */
function trustedAddress(link: Link, from: Content, model: SiteModel): string | undefined {
  const found = addressOf(link, from, model);
  if (link.what !== 'static' && link.what !== 'attach') return found;
  const { path } = splitAddress(link.target);
  const keepsEscapes = link.what === 'static' && /[%&]/.test(path) && !path.includes('%20');
  if (found !== undefined && !keepsEscapes) return found;
  const file = model.library.entry('Static', staticPath(link, from)).content;
  return file && (link.what === 'attach' ? pathBeside(from, file) : file.address('url'));
}

/** Where `{attach}` puts a file: it keeps its place below the document, or else comes next to it. */
export function pathBeside(document: Content, file: Content): string {
  const below = relative(dirname(document.sourcePath), file.sourcePath);
  return join(dirname(document.address('save_as')), below.startsWith('../') ? basename(below) : below);
}

export function resolveLinks(
  { markup, links }: LinkedText,
  from: Content,
  siteUrl: string,
  model: SiteModel,
  crossesSites: boolean,
): string {
  const relativeUrls = model.setup.settings.flag('RELATIVE_URLS');
  let resolved = '';
  let done = 0;
  for (const link of links) {
    if (!model.linkAddresses.has(link)) model.linkAddresses.set(link, trustedAddress(link, from, model));
    const address = (crossesSites ? addressElsewhere(link, from, model) : undefined) ?? model.linkAddresses.get(link);
    const { query, fragment } = splitAddress(link.target);
    // Pelican adds the query and fragment also to a link that it leaves as written, which doubles them.
    const path = address === undefined ? link.written : joinAddress(siteUrl, address, relativeUrls);
    resolved += markup.slice(done, link.start) + path + query + fragment;
    done = link.end;
  }
  return resolved + markup.slice(done);
}

export function brokenLinks(links: readonly LocatedLink[], from: Content, model: SiteModel): Notice[] {
  return links.flatMap((link): Notice[] => {
    const { what, written, line, column } = link;
    // Braces also start placeholders that are no links, such as {{ name }} in a sample of a template.
    if (!/^\w+$/.test(what) || (addressOf(link, from, model) ?? addressElsewhere(link, from, model)) !== undefined)
      return [];
    const message = RESOLVERS.has(what)
      ? `The link ${written} leads to no file of the site.`
      : `The link ${written} starts with none of ${[...RESOLVERS.keys()].map((name) => `{${name}}`).join(', ')}.`;
    return [{ code: 'broken-link', severity: 'warning', message, file: from.sourcePath, line, column }];
  });
}

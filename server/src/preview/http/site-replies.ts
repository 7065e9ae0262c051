import { InputError } from '../../core/notice.ts';
import type { FileRoute, Page, Pages, Resource } from '../../project/index.ts';
import { TEMPLATE_PAGE } from '../../project/index.ts';
import type { PageFormat } from '../../project/pages.ts';
import { costsAPage, warningsOf } from '../inspection/inspection.ts';
import { Places } from '../inspection/places.ts';
import { FOLLOW_QUERY, RAW_QUERY } from '../messages.ts';
import { addressOf } from '../pages/address.ts';
import { errorPage } from '../pages/error-page.ts';
import { injectScript } from '../pages/inject.ts';
import { gemtextPage, notFoundPage, textPage } from '../pages/own-page.ts';
import { Relocation } from '../pages/relocate.ts';
import type { Session } from '../session.ts';
import { digestOf, HTML, mediaTypeOf, type Reply, redirect, TEXT, textReply } from './reply.ts';
import type { SiteRoot } from './server-address.ts';

const NOT_FOUND_PAGES = ['404', 'pages/404'];
const REFUSAL = 'This file lies outside the site and its theme, so the preview does not serve it.';

export interface SiteRequest {
  /** Decoded, without the leading slash. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly root: SiteRoot;
  readonly wantsHtml: boolean;
}

/** A page's output as a browser can show it. */
export function documentOf(format: PageFormat, title: string, output: string, query: URLSearchParams): string {
  if (format === 'html') return output;
  return format === 'gemtext' && !query.has(RAW_QUERY) ? gemtextPage(title, output) : textPage(title, output);
}

async function findFirst(pages: Pages, paths: readonly string[]): Promise<Resource | undefined> {
  for (const path of paths) {
    const found = await pages.find(path);
    if (found) return found;
  }
  return undefined;
}

/** The page that is shown for a path: its own, or else the site's 404 page. */
export async function pageShownAt({ pages }: Session, path: string): Promise<Page | undefined> {
  const route = await findFirst(pages, [path, ...NOT_FOUND_PAGES]);
  return route?.type === 'page' ? route : undefined;
}

function documentReply(session: Session, { root }: SiteRequest, status: number, html: string, warnings = ''): Reply {
  const { siteUrl } = session.pages;
  const facts = { status: status === 200 ? undefined : `${status}`, warnings };
  return { status, type: HTML, body: injectScript(new Relocation(root, siteUrl).html(html), root, facts) };
}

function generatedReply(session: Session, { root }: SiteRequest, { outputPath }: Resource, text: string): Reply {
  const relocation = new Relocation(root, session.pages.siteUrl);
  const type = mediaTypeOf(outputPath);
  // A browser would download a feed that is served as one.
  const shownType = type.replace(/^application\/(atom|rss)\+xml/, 'application/xml');
  return {
    status: 200,
    type: shownType,
    body: type.startsWith('text/css') ? relocation.css(text) : relocation.text(text),
  };
}

async function pageReply(session: Session, request: SiteRequest, route: Page, status: number): Promise<Reply> {
  const rendering = await session.rendering(route);
  const { output, error } = rendering;
  if (output === undefined) return failureReply(session, request.root, error);
  const format = session.pages.formatOf(route);
  if (format === 'file') return generatedReply(session, request, route, output);
  if (format === 'text' && !request.wantsHtml) return { status, type: TEXT, body: output };
  const warnings = warningsOf(session, rendering);
  const html = documentOf(format, route.title, output, request.query);
  return documentReply(session, request, status, html, warnings.join('\n'));
}

function fileReply(session: Session, request: SiteRequest, route: FileRoute, status: number): Reply {
  const bytes = session.project.host.files.read(route.sourcePath);
  if (!bytes) return textReply(403, REFUSAL);
  const type = mediaTypeOf(route.outputPath);
  const isDocument = type.startsWith('text/html');
  if (!isDocument && !(type.startsWith('text/css') && request.root.hasPrefix)) return { status, type, body: bytes };
  // Latin-1 gives each byte back as it was, whatever the file's own encoding.
  const text = Buffer.from(bytes).toString('latin1');
  const changed = isDocument
    ? documentReply(session, request, status, text).body
    : new Relocation(request.root, '').css(text);
  return { status, type, body: Buffer.from(String(changed), 'latin1') };
}

async function routeReply(session: Session, request: SiteRequest, route: Resource, status: number): Promise<Reply> {
  if (route.type === 'generated') return generatedReply(session, request, route, await route.generate());
  const isTemplate = route.type === 'page' && route.kind === TEMPLATE_PAGE;
  if (route.sourcePath && !isTemplate && !session.mayServe(route.sourcePath)) return textReply(403, REFUSAL);
  return route.type === 'page'
    ? pageReply(session, request, route, status)
    : fileReply(session, request, route, status);
}

async function notFoundReply(session: Session, request: SiteRequest): Promise<Reply> {
  const { pages, project } = session;
  const isAsset = /^(image|font)\/|css|javascript/.test(mediaTypeOf(request.path));
  if (isAsset && !request.wantsHtml) return textReply(404, 'The site has no such file.');
  const own = await findFirst(pages, NOT_FOUND_PAGES);
  const reply = own && (await routeReply(session, request, own, 404));
  if (reply?.status === 404) return reply;
  const problems = project.notices.filter(({ severity }) => severity === 'error');
  return documentReply(session, request, 404, notFoundPage(request.path, await pages.all(), problems));
}

export function failureReply(session: Session, root: SiteRoot, error: unknown): Reply {
  return {
    status: 500,
    type: HTML,
    body: injectScript(errorPage(error, new Places(session.project)), root, { status: '500' }),
  };
}

/** For an open page whose post is being edited: the post's new address, or the reason why it has none. */
async function movedReply(session: Session, { path, query, root }: SiteRequest): Promise<Reply | undefined> {
  const file = query.has(FOLLOW_QUERY) ? session.formerSource(path) : undefined;
  if (file === undefined) return undefined;
  const route = await session.pageUsing(file);
  if (route) return redirect(`${root.url}/${addressOf(route)}?${query}`);
  const reason = (await session.pages.content?.check(file))?.findLast((notice) => costsAPage(session.pages, notice));
  return reason && failureReply(session, root, new InputError(reason.message, file, reason.line, reason.column));
}

export async function siteReply(session: Session, request: SiteRequest): Promise<Reply> {
  const { path } = request;
  const route = await session.pages.find(path);
  if (!route) return (await movedReply(session, request)) ?? notFoundReply(session, request);
  if (route.type === 'page' && route.sourcePath) session.rememberSource(path, route.sourcePath);
  const lacksSlash = route.outputPath.startsWith(`${path}/`);
  if (lacksSlash && session.pages.hasRelativeUrls)
    return redirect(`./${encodeURIComponent(path.split('/').at(-1) ?? '')}/`);
  return routeReply(session, request, route, 200);
}

/** Differs whenever what is served at this path does. Pictures and fonts are too large to read at every keystroke. */
export async function fingerprintAt(session: Session, path: string): Promise<string> {
  const route = await session.pages.find(path);
  if (route?.type === 'page') return digestOf((await session.rendering(route)).output ?? '');
  if (route?.type !== 'file') return route ? digestOf(await route.generate()) : '';
  const { files } = session.project.host;
  if (mediaTypeOf(path).startsWith('text/')) return digestOf(files.read(route.sourcePath) ?? '');
  return JSON.stringify([route.sourcePath, files.stat(route.sourcePath)]);
}

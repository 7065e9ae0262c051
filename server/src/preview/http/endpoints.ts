import { basename } from 'pathe';
import type { PageRoute } from '../../frameworks/pelican/site/index.ts';
import { inspect } from '../inspection/inspection.ts';
import { pageGroups } from '../inspection/page-groups.ts';
import { sourceMapOf } from '../inspection/source-map.ts';
import { variablesAt } from '../inspection/variables.ts';
import type { Overview } from '../messages.ts';
import { addressOf, pathOfAddress } from '../pages/address.ts';
import type { Rendering, Session } from '../session.ts';
import { documentOf, pageShownAt } from './site-replies.ts';
import type { Vantage } from './server-address.ts';

export interface Call {
  readonly session: Session;
  readonly vantage: Vantage;
  readonly query: URLSearchParams;
}

function renderingAt({ session, query }: Call): Rendering | undefined {
  const path = pathOfAddress(query.get('address') ?? '');
  const route = path === undefined ? undefined : pageShownAt(session, path);
  return route && session.rendering(route);
}

function aboutPage(answer: (rendering: Rendering, call: Call) => unknown): (call: Call) => unknown {
  return (call) => {
    const rendering = renderingAt(call);
    return rendering && answer(rendering, call);
  };
}

function overview({ session: { base, project, choices, offer } }: Call): Overview {
  return { name: basename(base.root), choices, options: offer.options(project) };
}

/** The address to go to for a file; none when the page on show will do, or when no page uses the file. */
function follow(call: Call): string | undefined {
  const file = call.query.get('file') ?? '';
  const current = call.query.has('address') ? renderingAt(call) : undefined;
  const isShown = current?.route.sourcePath === file || current?.trace.templates.some(({ path }) => path === file);
  const route = isShown ? undefined : call.session.pages.pageUsing(file);
  return route && addressOf(route);
}

/** The page's counterpart on the sub-site of the language that was just chosen, or else on the main site. */
function inChosenLanguage(
  { project: { site }, choices, hasNewLanguage }: Session,
  page: PageRoute,
): PageRoute | undefined {
  if (!site || !hasNewLanguage) return undefined;
  const isSubsite = site.setup.subsites.some(({ language }) => language === choices.language);
  const language = isSubsite ? choices.language : site.setup.language;
  return page.language === language ? undefined : site.inLanguage(page, language);
}

/** After a change of site: the same address if it still exists, or else a page from the same template. */
function nearest({ session, query }: Call): string {
  const { pages } = session;
  const address = query.get('address') ?? '';
  const found = pages.find(pathOfAddress(address) ?? '');
  const translated = found?.type === 'page' && inChosenLanguage(session, found);
  if (found) return translated ? addressOf(translated) : address;
  const alike = pages.all().find(({ template }) => template === query.get('template'));
  return alike ? addressOf(alike) : '';
}

function sourceMap(rendering: Rendering, { session, query }: Call): unknown {
  const { route, output } = rendering;
  if (output === undefined) return undefined;
  const view = new URLSearchParams(/\?([^#]*)/.exec(query.get('address') ?? '')?.[1]);
  return sourceMapOf(session.project, rendering, documentOf(session.pages.formatOf(route), route.title, output, view));
}

/** What the shell and the page's script may ask. Each answer is sent as JSON. */
export const questions = new Map<string, (call: Call) => unknown>([
  ['overview', overview],
  ['isolation', ({ vantage }) => vantage.isolatesPages],
  ['follow', follow],
  ['nearest', nearest],
  ['pages', ({ session, query }) => pageGroups(session.pages.all(), query.get('search') ?? '')],
  ['inspection', aboutPage((rendering, { session }) => inspect(session, rendering))],
  ['variables', aboutPage(({ route }, { query }) => variablesAt(route, query.getAll('trail')))],
  ['source-map', aboutPage(sourceMap)],
]);

/** What the shell may change. Each replaces the pages on show. */
export const commands = new Map<string, (call: Call) => void>([
  ['choose', ({ session, query }) => session.choose(session.offer.accept(query))],
  [
    'block-scripts',
    ({ vantage }) => {
      vantage.blocksScripts = true;
    },
  ],
]);

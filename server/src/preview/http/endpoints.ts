import { basename } from 'pathe';
import { inspect } from '../inspection/inspection.ts';
import { pageGroups } from '../inspection/page-groups.ts';
import { sourceMapOf } from '../inspection/source-map.ts';
import { variablesAt } from '../inspection/variables.ts';
import type { Overview, SourceMap, VariableEntry } from '../messages.ts';
import { addressOf, pathOfAddress } from '../pages/address.ts';
import type { Session, TimedRendering } from '../session.ts';
import type { ServerAddress } from './server-address.ts';
import { documentOf, pageShownAt } from './site-replies.ts';

export interface Call {
  readonly session: Session;
  readonly serverAddress: ServerAddress;
  readonly query: URLSearchParams;
}

async function renderingAt({ session, query }: Call): Promise<TimedRendering | undefined> {
  const path = pathOfAddress(query.get('address') ?? '');
  const page = path === undefined ? undefined : await pageShownAt(session, path);
  return page && session.rendering(page);
}

function aboutPage(answer: (rendering: TimedRendering, call: Call) => unknown): (call: Call) => Promise<unknown> {
  return async (call) => {
    const rendering = await renderingAt(call);
    return rendering && answer(rendering, call);
  };
}

function overview({ session: { base, project, choices, choiceOptions } }: Call): Overview {
  return { name: basename(base.root), choices, options: choiceOptions.list(project) };
}

/** The address to go to for a file; none when the page on show will do, or when no page uses the file. */
async function follow(call: Call): Promise<string | undefined> {
  const file = call.query.get('file') ?? '';
  const current = call.query.has('address') ? await renderingAt(call) : undefined;
  const isShown = current?.page.sourcePath === file || current?.trace.templates.some(({ path }) => path === file);
  const page = isShown ? undefined : await call.session.pageUsing(file);
  return page && addressOf(page);
}

/** After a change of site: the same page in the chosen language, the same address, or a page from the same template. */
async function nearest({ session, query }: Call): Promise<string> {
  const { pages, choices, hasNewLanguage } = session;
  const address = query.get('address') ?? '';
  const found = await pages.find(pathOfAddress(address) ?? '');
  const translated = found?.type === 'page' && hasNewLanguage && (await pages.inLanguage?.(found, choices.language));
  if (found) return translated ? addressOf(translated) : address;
  const alike = (await pages.all()).find(({ template }) => template === query.get('template'));
  return alike ? addressOf(alike) : '';
}

function sourceMap(rendering: TimedRendering, { session, query }: Call): Promise<SourceMap> | undefined {
  const { page, output } = rendering;
  if (output === undefined) return undefined;
  const view = new URLSearchParams(/\?([^#]*)/.exec(query.get('address') ?? '')?.[1]);
  return sourceMapOf(session, rendering, documentOf(session.pages.formatOf(page), page.title, output, view));
}

async function variables({ page }: TimedRendering, { session, query }: Call): Promise<VariableEntry[]> {
  return variablesAt(await session.pages.variablesOf(page), query.getAll('trail'));
}

/** What the shell and the page's script may ask. Each answer is sent as JSON. */
export const questions = new Map<string, (call: Call) => unknown>([
  ['overview', overview],
  ['isolation', ({ serverAddress }) => serverAddress.isolatesPages],
  ['follow', follow],
  ['nearest', nearest],
  ['pages', ({ session, query }) => pageGroups(session.pages, query.get('search') ?? '')],
  ['inspection', aboutPage((rendering, { session }) => inspect(session, rendering))],
  ['variables', aboutPage(variables)],
  ['source-map', aboutPage(sourceMap)],
]);

/** What the shell may change. Each replaces the pages on show. */
export const commands = new Map<string, (call: Call) => void>([
  ['choose', ({ session, query }) => session.choose(session.choiceOptions.accept(query))],
  [
    'block-scripts',
    ({ serverAddress }) => {
      serverAddress.blocksScripts = true;
    },
  ],
]);

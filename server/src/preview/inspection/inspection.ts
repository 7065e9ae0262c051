import type { Notice } from '../../core/notice.ts';
import type { SourcePlace } from '../../jinja/index.ts';
import type { Pages } from '../../project/index.ts';
import { STAND_IN } from '../../project/stand-ins/index.ts';
import type { Inspection, LabelledPlace, Remark } from '../messages.ts';
import type { Session, TimedRendering } from '../session.ts';
import { Places } from './places.ts';

const MOST_REMARKS = 200;

/** Says each text once, with all of its places. */
function merged(remarks: readonly Remark[]): Remark[] {
  const byText = new Map<string, Map<string, LabelledPlace>>();
  for (const { text, places } of remarks) {
    const known = byText.get(text) ?? new Map();
    for (const place of places) if (!known.has(place.label)) known.set(place.label, place);
    byText.set(text, known);
  }
  return [...byText].slice(0, MOST_REMARKS).map(([text, places]) => ({ text, places: [...places.values()] }));
}

function remark(places: Places, text: string, place?: SourcePlace): Remark {
  return { text, places: place ? [places.of(place)] : [] };
}

function remarkOf(places: Places, { message, file, line, column }: Notice): Remark {
  return { text: message, places: file === undefined ? [] : [places.at(file, line, column)] };
}

/** Whether a problem leaves an article or page out of the site. */
export function costsAPage(pages: Pages, notice: Notice): boolean {
  return notice.severity === 'error' || pages.effectOf?.(notice) === 'drops-page';
}

function isAboutMissingPart(pages: Pages, notice: Notice): boolean {
  return pages.effectOf?.(notice) === 'lacks-feature';
}

function refusalsOf({ confinement, project }: Session): string[] {
  const where = project.host.trusted ? 'the workspace, the site and its theme' : 'this untrusted workspace';
  return [...confinement.refused].map((path) => `The preview does not read ${path}, which lies outside ${where}.`);
}

/** Why the page may not be what it seems. These are shown without being asked for. */
export function warningsOf(session: Session, rendering: TimedRendering): string[] {
  const standIns = rendering.trace.notices.filter(({ code }) => code === STAND_IN).map(({ message }) => message);
  const problems = session.project.notices.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return [...new Set([...problems, ...standIns, ...refusalsOf(session), ...(rendering.warnings ?? [])])].slice(
    0,
    MOST_REMARKS,
  );
}

/** What the preview supplied for this page, and the plugins and extensions that it does without. */
function standInsOf({ project, pages }: Session, { trace }: TimedRendering, places: Places): Remark[] {
  return merged([
    ...trace.notices
      .filter(({ code }) => code === STAND_IN)
      .map(({ message, place }) => remark(places, message, place)),
    ...project.notices.filter((notice) => isAboutMissingPart(pages, notice)).map((notice) => remarkOf(places, notice)),
  ]);
}

/** Problems of the project, of this page's own file, and those that keep another file from having a page. */
async function noticesOf(
  { project, pages }: Session,
  { page, trace }: TimedRendering,
  places: Places,
): Promise<Remark[]> {
  const ofContent = (await pages.content?.notices())?.filter(
    (notice) => notice.file === page.sourcePath || costsAPage(pages, notice),
  );
  const ofRender = trace.notices.filter(({ code }) => code !== STAND_IN);
  const ofProject = project.notices.filter((notice) => !isAboutMissingPart(pages, notice));
  return merged([
    ...[...ofProject, ...(ofContent ?? [])].slice(0, MOST_REMARKS).map((notice) => remarkOf(places, notice)),
    ...ofRender.map(({ message, place }) => remark(places, message, place)),
  ]);
}

export async function inspect(session: Session, rendering: TimedRendering): Promise<Inspection> {
  const { page, trace, milliseconds, output } = rendering;
  const places = new Places(session.project);
  return {
    title: page.title,
    template: page.template,
    isGemtext: session.pages.formatOf(page) === 'gemtext',
    failed: output === undefined,
    milliseconds,
    templates: trace.templates.map(({ path }) => ({
      text: '',
      places: [{ ...places.at(path), label: places.shorten(path) }],
    })),
    blocks: merged(trace.blocks.map(({ name, place }) => remark(places, name, place))),
    undefinedNames: merged(trace.undefinedNames.map(({ name, place }) => remark(places, name, place))),
    warnings: warningsOf(session, rendering),
    standIns: standInsOf(session, rendering, places),
    notices: await noticesOf(session, rendering, places),
  };
}

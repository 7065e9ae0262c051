import type { Notice } from '../../core/notice.ts';
import type { SourcePlace } from '../../jinja/index.ts';
import { STAND_IN } from '../../site/stand-ins/index.ts';
import type { Inspection, Remark } from '../messages.ts';
import type { Rendering, Session } from '../session.ts';
import { Places } from './places.ts';

const MOST_REMARKS = 200;

function distinct(remarks: readonly Remark[]): Remark[] {
  const byKey = new Map(remarks.map((remark) => [`${remark.text}\n${remark.place?.label}`, remark]));
  return [...byKey.values()].slice(0, MOST_REMARKS);
}

function remark(places: Places, text: string, place?: SourcePlace): Remark {
  return { text, place: place && places.of(place) };
}

function remarkOf(places: Places, { message, file, line, column }: Notice): Remark {
  return { text: message, place: file === undefined ? undefined : places.at(file, line, column) };
}

function isAboutMissingPart({ code }: Notice): boolean {
  return /^missing-(plugin|format|.*-extension)$/.test(code);
}

function refusalsOf({ confinement, project }: Session): string[] {
  const where = project.host.trusted ? 'the workspace, the site and its theme' : 'this untrusted workspace';
  return [...confinement.refused].map((path) => `The preview does not read ${path}, which lies outside ${where}.`);
}

/** Why the page may not be what it seems. These are shown without being asked for. */
export function warningsOf(session: Session, { trace }: Rendering): string[] {
  const standIns = trace.notices.filter(({ code }) => code === STAND_IN).map(({ message }) => message);
  return [...new Set([...standIns, ...refusalsOf(session)])].slice(0, MOST_REMARKS);
}

/** What the preview supplied for this page, and the plugins and extensions that it does without. */
function standInsOf({ project }: Session, { trace }: Rendering, places: Places): Remark[] {
  return distinct([
    ...trace.notices
      .filter(({ code }) => code === STAND_IN)
      .map(({ message, place }) => remark(places, message, place)),
    ...project.notices.filter(isAboutMissingPart).map((notice) => remarkOf(places, notice)),
  ]);
}

/** Problems of the project, of this page's own file, and those that keep another file from having a page. */
function noticesOf({ project }: Session, { route: { sourcePath }, trace }: Rendering, places: Places): Remark[] {
  const ofContent = project.site?.notices().filter(({ file, severity }) => file === sourcePath || severity === 'error');
  const ofRender = trace.notices.filter(({ code }) => code !== STAND_IN);
  const ofProject = project.notices.filter((notice) => !isAboutMissingPart(notice));
  return distinct([
    ...[...ofProject, ...(ofContent ?? [])].slice(0, MOST_REMARKS).map((notice) => remarkOf(places, notice)),
    ...ofRender.map(({ message, place }) => remark(places, message, place)),
  ]);
}

export function inspect(session: Session, rendering: Rendering): Inspection {
  const { route, trace, milliseconds, output } = rendering;
  const places = new Places(session.project);
  return {
    title: route.title,
    template: route.template,
    isGemtext: session.pages.formatOf(route) === 'gemtext',
    failed: output === undefined,
    milliseconds,
    templates: distinct(trace.templates.map(({ name, path }) => ({ text: name, place: places.at(path) }))),
    blocks: distinct(trace.blocks.map(({ name, place }) => remark(places, name, place))),
    undefinedNames: distinct(trace.undefinedNames.map(({ name, place }) => remark(places, name, place))),
    warnings: warningsOf(session, rendering),
    standIns: standInsOf(session, rendering, places),
    notices: noticesOf(session, rendering, places),
  };
}

import { join, resolve } from 'pathe';
import { isFile } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { findFiles } from '../frameworks/pelican/content/find-files.ts';
import { createSlugifier } from '../frameworks/pelican/content/slug.ts';
import { asPelican } from '../frameworks/pelican/project/pelican-project.ts';
import { endingOf } from '../frameworks/pelican/settings/address.ts';
import type { SiteSetup } from '../frameworks/pelican/setup/setup.ts';
import type { Project } from '../project/index.ts';
import { escapeValue, PyDateTime, timeZoneNamed, UTC } from '../python/index.ts';
import type { NewSource } from './template.ts';

type Fields = readonly (readonly [name: string, value: string])[];
type HeaderWriter = (title: string, fields: Fields, setup: SiteSetup) => string;

const KINDS = { article: 'Article', page: 'Page' } as const;
const LONGEST_NAME = 80;

function keyValueHeader(title: string, fields: Fields): string {
  return [['Title', title], ...fields].map(([name, value]) => `${name}: ${value}\n`).join('');
}

/** Templates print a title as it is, so it is HTML, and Markdown too where FORMATTED_FIELDS says so. */
const markdownHeader: HeaderWriter = (title, fields, { settings, flavour }) => {
  if (flavour.name === 'gemican') return keyValueHeader(title, fields);
  const html = title.replace(/[&<>]/g, (character) => escapeValue(character).text);
  const isFormatted = settings.texts('FORMATTED_FIELDS').includes('title');
  return keyValueHeader(isFormatted ? html.replace(/[\\`*_{}[\]#+.!-]/g, '\\$&') : html, fields);
};

const rstHeader: HeaderWriter = (title, fields) => {
  const escaped = title.replace(/[\\*`_|@]|:(?=\S)|^[!-/:-@[-`{-~]/g, '\\$&');
  // A rule may be too long but not too short, and no character is wider than its bytes. The upper one keeps
  // a title such as "1. Birds" from becoming a list.
  const rule = '#'.repeat(Math.max(Buffer.byteLength(escaped), 4));
  return `${rule}\n${escaped}\n${rule}\n\n${fields.map(([name, value]) => `:${name.toLowerCase()}: ${value}\n`).join('')}`;
};

const HEADERS = new Map<string, HeaderWriter>([
  ['md', markdownHeader],
  ['rst', rstHeader],
  ['gmi', keyValueHeader],
]);

/** The format that the site uses most. */
function usualFormat(setup: SiteSetup, documents: readonly string[]): [string, HeaderWriter] {
  const count = (ending: string): number => documents.filter((path) => endingOf(path) === ending).length;
  const readable = [...HEADERS].filter(([ending]) => setup.formats.has(ending));
  const [usual] = readable.sort(([left], [right]) => count(right) - count(left));
  if (!usual)
    throw new InputError('This site reads neither Markdown nor reStructuredText.', setup.options.settingsFile);
  return usual;
}

function contentFolder({ settings, contentRoot, options }: SiteSetup, kind: keyof typeof KINDS): string {
  const setting = `${kind.toUpperCase()}_PATHS`;
  const paths = settings.texts(setting).map((path) => resolve(contentRoot, path));
  const folder = paths.find((path) => !isFile(options.host.files, path));
  if (folder) return folder;
  const { file, line } = settings.definitions.get(setting) ?? {};
  throw new InputError(`${setting} names no folder to put a new ${kind} in.`, file, line);
}

/** An article or page with a header and no text, under a name that no document has. */
export function newContent(project: Project, kind: keyof typeof KINDS, givenTitle: string): NewSource {
  const { host } = project;
  const setup = asPelican(project)?.setup;
  if (project.location.kind !== 'site' || !setup) throw new InputError('Only a site has content.', project.root);
  const title = givenTitle.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!title) throw new InputError(`The ${kind} needs a title.`);

  const documents = Object.values(KINDS).flatMap((name) => findFiles(setup, name));
  const [ending, writeHeader] = usualFormat(setup, documents);
  const folder = contentFolder(setup, kind);
  const words = createSlugifier(setup.settings, 'SLUG')(title.replace(/[<>]/g, ' ')).match(/[\p{L}\p{M}\p{N}]+/gu);
  const stem = [...(words?.join('-') ?? kind)].slice(0, LONGEST_NAME).join('');
  const taken = new Set(documents.map((path) => path.replace(/^.*\/|\.[^./]*$/g, '')));
  let slug = stem;
  for (let number = 2; taken.has(slug) || host.files.stat(join(folder, `${slug}.${ending}`)); number++)
    slug = `${stem}-${number}`;

  const now = PyDateTime.now(timeZoneNamed(setup.settings.text('TIMEZONE')) ?? UTC);
  const dated: Fields = kind === 'article' ? [['Date', now.strftime('%Y-%m-%d %H:%M')]] : [];
  return {
    path: join(folder, `${slug}.${ending}`),
    text: `${writeHeader(title, [...dated, ['Slug', slug]], setup)}\n`,
  };
}

import { basename } from 'pathe';
import { InputError, type Notice } from '../core/notice.ts';
import { readBytes } from '../core/text.ts';
import { type Catalog, type CatalogEntry, entryFor, hasTranslation, isFuzzy, isInUse, keyOf } from './catalog.ts';
import { extractEntries, mappingFor, type Sources } from './extract.ts';
import { fieldOf, headerDate, templateHeader, withFields } from './header.ts';
import { pluralRuleFor, requireLanguageCode } from './languages.ts';
import { catalogPath, type Layout, languagesIn } from './layout.ts';
import { merged } from './merge.ts';
import { formatMo } from './mo.ts';
import { placeholderNotices } from './placeholders.ts';
import { declaredRule, ruleOf } from './plural-rule.ts';
import { type PoFile, readPo } from './po-reader.ts';
import { formatPo } from './po-writer.ts';

export interface Job {
  readonly layout: Layout;
  readonly sources: Sources;
  readonly newstyle: boolean;
  readonly now: Date;
}

interface PlannedFile {
  readonly path: string;
  /** Absent when the file is up to date. */
  readonly content?: Uint8Array;
  /** Such as "12 messages". */
  readonly summary: string;
}

/** All is read and checked before a host writes anything, so a refusal leaves every file as it was. */
export interface Plan {
  readonly files: readonly PlannedFile[];
  readonly warnings: readonly Notice[];
}

function planned({ sources }: Job, path: string, content: Uint8Array, summary: string): PlannedFile {
  const existing = readBytes(sources.files, path);
  return { path, summary, content: existing && Buffer.compare(existing, content) === 0 ? undefined : content };
}

function plannedPo(job: Job, path: string, catalog: Catalog, old: PoFile | undefined, summary: string): PlannedFile {
  const lineEnd = old?.lines.text.includes('\r\n') ? '\r\n' : '\n';
  return planned(job, path, Buffer.from(formatPo(catalog, lineEnd)), summary);
}

function progressOf({ entries }: Catalog): string {
  const current = entries.filter(({ isObsolete }) => !isObsolete);
  const fuzzy = current.filter((entry) => isFuzzy(entry) && hasTranslation(entry)).length;
  return `${current.filter(isInUse).length} of ${current.length} translated${fuzzy > 0 ? `, ${fuzzy} fuzzy` : ''}`;
}

/** Preen reads only templates, so what Babel found in scripts stays, or its translations would become obsolete. */
function withForeignEntries(
  { sources }: Job,
  found: readonly CatalogEntry[],
  old: readonly CatalogEntry[],
): CatalogEntry[] {
  const keys = new Set(found.map(keyOf));
  const isForeign = (reference: string): boolean =>
    mappingFor(sources, reference.replace(/:\d+$/, ''))?.method === 'foreign';
  return [...found, ...old.filter((entry) => !keys.has(keyOf(entry)) && entry.references.some(isForeign))];
}

/** The .pot file as the templates are now. Its date moves only when its messages do. */
function freshTemplate(job: Job): { template: Catalog; file: PlannedFile } {
  const { layout, sources, now } = job;
  const old = readPo(sources.files, layout.templatePath);
  const entries = withForeignEntries(job, extractEntries(sources), old?.entries ?? []);
  const header = old?.header ?? templateHeader(basename(layout.themeRoot), now);
  const undated = { header, entries, closingLines: old?.closingLines ?? [] };
  const isSame = old && formatPo(old) === formatPo(undated);
  const template = isSame
    ? undated
    : { ...undated, header: withFields(header, ['POT-Creation-Date', headerDate(now)]) };
  const summary = `${entries.length} message${entries.length === 1 ? '' : 's'}`;
  return { template, file: plannedPo(job, layout.templatePath, template, old, summary) };
}

/** A catalog without a plural rule gets its language's, unless its forms were written for another. */
function withRule(catalog: Catalog, language: string): Catalog {
  if (declaredRule(catalog.header)) return catalog;
  const hasPlurals = catalog.entries.some((entry) => entry.plural !== undefined && hasTranslation(entry));
  const rule = (hasPlurals ? undefined : pluralRuleFor(language)) ?? ruleOf(catalog.header);
  return { ...catalog, header: withFields(catalog.header, ['Plural-Forms', rule.text]) };
}

function readCatalogs({ layout, sources: { files } }: Job): [string, PoFile][] {
  const catalogs = languagesIn(files, layout, 'po').flatMap((language): [string, PoFile][] => {
    const catalog = readPo(files, catalogPath(layout, language, 'po'));
    return catalog ? [[language, catalog]] : [];
  });
  if (catalogs.length > 0) return catalogs;
  throw new InputError(`There is no ${layout.domain}.po here yet. Start one with: preen i18n init LANG`, layout.folder);
}

export function planExtract(job: Job): Plan {
  return { files: [freshTemplate(job).file], warnings: [] };
}

/** `known` holds translations to start from. */
export function planInit(job: Job, language: string, known?: Catalog): Plan {
  requireLanguageCode(language);
  const path = catalogPath(job.layout, language, 'po');
  if (job.sources.files.stat(path))
    throw new InputError('This catalog exists, so nothing was written. Refresh it with: preen i18n update', path);
  const { template, file } = freshTemplate(job);
  const header = withFields(
    { ...template.header, flags: [] },
    ['PO-Revision-Date', headerDate(job.now)],
    ['Last-Translator', 'none'],
    ['Language-Team', 'none'],
    ['Language', language],
    ['Plural-Forms', pluralRuleFor(language)?.text ?? ruleOf(template.header).text],
  );
  const entries = template.entries.flatMap((entry) => (known && entryFor(known, entry)) ?? []);
  const catalog = merged({ header, entries, closingLines: [] }, template.entries);
  const message = `Preen does not know how '${language}' forms plurals. Check Plural-Forms in this file.`;
  const warnings: Notice[] = pluralRuleFor(language)
    ? []
    : [{ code: 'plural-forms', severity: 'warning', message, file: path }];
  return { files: [file, plannedPo(job, path, catalog, undefined, progressOf(catalog))], warnings };
}

export function planUpdate(job: Job): Plan {
  const catalogs = readCatalogs(job);
  const { template, file } = freshTemplate(job);
  const date = fieldOf(template.header, 'POT-Creation-Date') ?? headerDate(job.now);
  const updates = catalogs.map(([language, old]) => {
    const dated = { ...old, header: withFields(old.header, ['POT-Creation-Date', date]) };
    const catalog = merged(withRule(dated, language), template.entries);
    return plannedPo(job, old.path, catalog, old, progressOf(catalog));
  });
  return { files: [file, ...updates], warnings: [] };
}

export function planCompile(job: Job): Plan {
  const catalogs = readCatalogs(job);
  return {
    files: catalogs.map(([language, catalog]) =>
      planned(job, catalogPath(job.layout, language, 'mo'), formatMo(catalog), progressOf(catalog)),
    ),
    warnings: catalogs.flatMap(([, catalog]) => placeholderNotices(catalog, job.newstyle)),
  };
}

import { type CatalogEntry, newEntry } from './catalog.ts';

/** A field's name and value. */
type Field = readonly [string, string];

export const UTF8_FIELD: Field = ['Content-Type', 'text/plain; charset=UTF-8'];

function linesOf({ translations }: CatalogEntry): string[] {
  return translations[0].split('\n').filter(Boolean);
}

function isField(line: string, name: string): boolean {
  return line.toLowerCase().startsWith(`${name.toLowerCase()}:`);
}

export function fieldOf(header: CatalogEntry, name: string): string | undefined {
  const line = linesOf(header).find((candidate) => isField(candidate, name));
  return line?.slice(name.length + 1).trim();
}

/** Sets each field in its place, or adds it at the end. */
export function withFields(header: CatalogEntry, ...fields: readonly Field[]): CatalogEntry {
  const lines = linesOf(header);
  for (const [name, value] of fields) {
    const index = lines.findIndex((line) => isField(line, name));
    lines[index < 0 ? lines.length : index] = `${name}: ${value.replace(/[\r\n]+/g, ' ')}`;
  }
  return { ...header, translations: [lines.map((line) => `${line}\n`).join('')] };
}

/** Preen writes only UTF-8. A header that says so already keeps its spelling. */
export function declaringUtf8(header: CatalogEntry): CatalogEntry {
  return /charset=utf-8$/i.test(fieldOf(header, 'Content-Type') ?? '') ? header : withFields(header, UTF8_FIELD);
}

export function headerDate(date: Date): string {
  return `${date.toISOString().slice(0, 16).replace('T', ' ')}+0000`;
}

/** The header of a new .pot file, with the blanks that gettext's tools expect to fill in. */
export function templateHeader(project: string, now: Date): CatalogEntry {
  return withFields(
    newEntry({ singular: '' }, { flags: ['fuzzy'] }),
    ['Project-Id-Version', project],
    ['POT-Creation-Date', headerDate(now)],
    ['PO-Revision-Date', 'YEAR-MO-DA HO:MI+ZONE'],
    ['Last-Translator', 'FULL NAME <EMAIL@ADDRESS>'],
    ['Language-Team', 'LANGUAGE <LL@li.org>'],
    ['MIME-Version', '1.0'],
    UTF8_FIELD,
    ['Content-Transfer-Encoding', '8bit'],
  );
}

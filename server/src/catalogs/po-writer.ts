import { type Catalog, type CatalogEntry, keyOf } from './catalog.ts';
import { declaringUtf8 } from './header.ts';
import { escapeString } from './strings.ts';

/** Babel's, so that a catalog which both tools update changes little. */
const WIDTH = 76;

/** Joins pieces into lines of at most `width` characters. A longer piece gets a line of its own. */
function fill(pieces: readonly string[], width: number, separator: string): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last === undefined || last.length + separator.length + piece.length > width) lines.push(piece);
    else lines[lines.length - 1] = last + separator + piece;
  }
  return lines;
}

function fieldLines(keyword: string, value: string, width = WIDTH): string[] {
  const lines = value.split(/(?<=\n)/).flatMap((line) => fill(escapeString(line).split(/(?<= )/), width - 2, ''));
  const quoted = lines.map((line) => `"${line}"`);
  return quoted.length === 1 ? [`${keyword} ${quoted[0]}`] : [`${keyword} ""`, ...quoted];
}

export function messageLines({ context, singular, plural }: CatalogEntry): string[] {
  return [
    ...(context === undefined ? [] : fieldLines('msgctxt', context)),
    ...fieldLines('msgid', singular),
    ...(plural === undefined ? [] : fieldLines('msgid_plural', plural)),
  ];
}

function entryLines(entry: CatalogEntry): string[] {
  const { comments, notes, references, flags, previous, plural, translations, isObsolete } = entry;
  const marked = (mark: string, texts: readonly string[]): string[] =>
    texts.map((text) => (text ? `${mark} ${text}` : mark));
  // The header has one field on each line.
  const width = keyOf(entry) === '' ? Infinity : WIDTH;
  const fields = [
    ...messageLines(entry),
    ...translations.flatMap((text, index) =>
      fieldLines(plural === undefined ? 'msgstr' : `msgstr[${index}]`, text, width),
    ),
  ];
  return [
    ...marked('#', comments),
    ...marked('#.', notes),
    ...marked('#:', fill(references, WIDTH, ' ')),
    ...marked('#,', flags.length > 0 ? [flags.join(', ')] : []),
    ...marked(isObsolete ? '#~|' : '#|', previous),
    ...(isObsolete ? marked('#~', fields) : fields),
  ];
}

/** The text of a .po or .pot file, to be saved as UTF-8. */
export function formatPo({ header, entries, closingLines }: Catalog, lineEnd = '\n'): string {
  const paragraphs = [...[declaringUtf8(header), ...entries].map(entryLines), closingLines];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join(lineEnd) + lineEnd)
    .join(lineEnd);
}

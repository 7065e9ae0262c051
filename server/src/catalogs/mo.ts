import type { FileSystem } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { readBytes } from '../core/text.ts';
import { type Catalog, type CatalogEntry, CONTEXT_END, formsOf, isInUse, keyOf, newEntry } from './catalog.ts';
import { declaredCharset, decodeAs } from './charset.ts';
import { UTF8_FIELD, withFields } from './header.ts';
import { declaredRule, ruleOf } from './plural-rule.ts';

// The format: https://www.gnu.org/software/gettext/manual/html_node/MO-Files.html
const MAGIC = 0x950412de;
const HEAD_BYTES = 28;
/** A row of a table holds a string's length and its offset. */
const ROW_BYTES = 8;
const FORM_END = '\0';

/** The .mo file of the translations that are in use. The same catalog always gives the same bytes. */
export function formatMo({ header, entries }: Catalog): Uint8Array {
  const fullHeader = withFields(header, UTF8_FIELD, ['Plural-Forms', ruleOf(header).text]);
  const pairs = [fullHeader, ...entries.filter(isInUse)]
    .map((entry) => ({
      original: Buffer.from([keyOf(entry), entry.plural ?? []].flat().join(FORM_END)),
      translation: Buffer.from(formsOf(entry).join(FORM_END)),
    }))
    .sort((left, right) => Buffer.compare(left.original, right.original));
  const strings = [...pairs.map(({ original }) => original), ...pairs.map(({ translation }) => translation)];
  let offset = HEAD_BYTES + strings.length * ROW_BYTES;
  const bytes = Buffer.alloc(strings.reduce((size, { length }) => size + length + 1, offset));
  const numbers = [MAGIC, 0, pairs.length, HEAD_BYTES, HEAD_BYTES + pairs.length * ROW_BYTES, 0, offset];
  for (const string of strings) {
    numbers.push(string.length, offset);
    offset += string.copy(bytes, offset) + 1;
  }
  for (const [index, number] of numbers.entries()) bytes.writeUInt32LE(number, index * 4);
  return bytes;
}

/** Each original with its translation. */
function stringPairs(bytes: Buffer): [Buffer, Buffer][] {
  const refuse = (): never => {
    throw new InputError('This is not a whole .mo file. Compile its catalog again.');
  };
  if (bytes.length < HEAD_BYTES) refuse();
  const isLittleEndian = bytes.readUInt32LE(0) === MAGIC;
  const numberAt = (offset: number): number => {
    if (offset + 4 > bytes.length) refuse();
    return isLittleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
  };
  const [magic, , count, originals, translations] = [0, 4, 8, 12, 16].map(numberAt);
  if (magic !== MAGIC || count * ROW_BYTES > bytes.length) refuse();
  // Rows that all point at one long string would fill the memory.
  let unclaimed = bytes.length;
  const stringAt = (row: number): Buffer => {
    const [length, start] = [numberAt(row), numberAt(row + 4)];
    unclaimed -= length;
    return unclaimed < 0 || start + length >= bytes.length ? refuse() : bytes.subarray(start, start + length);
  };
  return Array.from({ length: count }, (_, index) => [
    stringAt(originals + index * ROW_BYTES),
    stringAt(translations + index * ROW_BYTES),
  ]);
}

function entryOf(original: string, translation: string): CatalogEntry {
  const [key, plural] = original.split(FORM_END);
  const end = key.indexOf(CONTEXT_END);
  const message = { context: end < 0 ? undefined : key.slice(0, end), singular: key.slice(end + 1), plural };
  return newEntry(message, { translations: translation.split(FORM_END) });
}

function catalogOf(pairs: readonly [Buffer, Buffer][]): Catalog {
  const fields = pairs.find(([original]) => original.length === 0)?.[1] ?? Buffer.alloc(0);
  const charset = declaredCharset(fields.toString('latin1')) ?? 'utf-8';
  const decode = (bytes: Buffer): string =>
    (/^utf-?8$/i.test(charset) ? undefined : decodeAs(bytes, charset)) ?? bytes.toString();
  const header = entryOf('', decode(fields));
  declaredRule(header);
  const messages = pairs.filter(([original]) => original.length > 0);
  const entries = messages.map(([original, translation]) => entryOf(decode(original), decode(translation)));
  return { header, entries, closingLines: [] };
}

/** Undefined when the file is missing. Throws an `InputError` when it is damaged. */
export function readMo(files: FileSystem, path: string): Catalog | undefined {
  const bytes = readBytes(files, path);
  try {
    return bytes && catalogOf(stringPairs(Buffer.from(bytes)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, path) : error;
  }
}

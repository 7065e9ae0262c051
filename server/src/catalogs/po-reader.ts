import type { FileSystem } from '../core/files.ts';
import { limits } from '../core/limits.ts';
import { LineIndex, type Span } from '../core/lines.ts';
import { InputError } from '../core/notice.ts';
import { readBytes } from '../core/text.ts';
import { type Catalog, type CatalogEntry, keyOf, newEntry } from './catalog.ts';
import { declaredCharset, decodeCatalog } from './charset.ts';
import { declaredRule } from './plural-rule.ts';
import { type PoToken, tokensOf } from './po-tokens.ts';
import { unescapeString } from './strings.ts';

export interface PoFile extends Catalog {
  readonly path: string;
  readonly lines: LineIndex;
}

/** A keyword with the strings after it. */
interface Field extends Span {
  readonly value: string;
}

/** A name with spaces stands between Unicode isolates. */
const REFERENCE = /\u2068[^\u2068\u2069]*\u2069\S*|\S+/g;

function annotationsOf(comments: readonly string[]): Partial<CatalogEntry> {
  const after = (mark: RegExp): string[] =>
    comments.filter((line) => mark.test(line)).map((line) => line.replace(mark, '').replace(/^ /, ''));
  return {
    comments: after(/^#(?![.:,|]|~\|)/),
    notes: after(/^#\./),
    references: after(/^#:/).flatMap((line) => line.match(REFERENCE) ?? []),
    flags: after(/^#,/).flatMap((line) => line.split(',').flatMap((flag) => flag.trim() || [])),
    previous: after(/^#~?\|/),
  };
}

class PoParser {
  private readonly tokens: Generator<PoToken>;
  private readonly charset: string;
  private readonly defined = new Map<string, number>();
  private token?: PoToken;
  /** The first keyword of the entry that is being read. */
  private opening?: PoToken;

  constructor(
    private readonly lines: LineIndex,
    private readonly path: string,
  ) {
    this.tokens = tokensOf(lines);
    this.charset = declaredCharset(lines.text) ?? 'utf-8';
    this.advance();
  }

  catalog(): Catalog {
    const entries: CatalogEntry[] = [];
    let header = newEntry({ singular: '' });
    for (;;) {
      const comments = this.comments();
      if (!this.token) return { header, entries, closingLines: comments };
      if (entries.length === limits.catalogEntries)
        this.fail(`The catalog has more than the limit of ${limits.catalogEntries} entries.`, this.token.start);
      const entry = this.entry(this.token, comments);
      if (keyOf(entry) === '' && !entry.isObsolete) header = this.checkedHeader(entry);
      else entries.push(entry);
    }
  }

  private comments(): string[] {
    const comments: string[] = [];
    for (; this.token?.type === 'comment'; this.advance()) comments.push(this.token.text);
    return comments;
  }

  private entry(opening: PoToken, comments: readonly string[]): CatalogEntry {
    this.opening = opening;
    const context = this.optionalField('msgctxt')?.value;
    const singular = this.field('msgid').value;
    const plural = this.optionalField('msgid_plural')?.value;
    const fields = plural === undefined ? [this.field('msgstr')] : this.pluralFields();
    const message = { context, singular, plural };
    if (!opening.isObsolete) this.define(keyOf(message), opening.start);
    return newEntry(message, {
      ...(comments.length > 0 && annotationsOf(comments)),
      translations: fields.map(({ value }) => value),
      spans: fields,
      isObsolete: opening.isObsolete,
    });
  }

  private pluralFields(): Field[] {
    const fields: Field[] = [];
    do fields.push(this.field(`msgstr[${fields.length}]`));
    while (this.token?.type === 'keyword' && this.token.text.startsWith('msgstr'));
    if (fields.length > limits.pluralForms)
      this.fail(`This entry has more than the limit of ${limits.pluralForms} plural forms.`, fields[0].start);
    return fields;
  }

  private optionalField(keyword: string): Field | undefined {
    return this.token?.type === 'keyword' && this.token.text === keyword ? this.field(keyword) : undefined;
  }

  private field(keyword: string): Field {
    const found = this.token;
    if (found?.type !== 'keyword' || found.text !== keyword) {
      const isCutShort = found !== this.opening && !found?.text.startsWith('msgstr');
      if (isCutShort) this.fail(`This entry has no ${keyword}.`, this.opening?.start);
      this.fail(`Expected ${keyword} here.`, found?.start);
    }
    let [value, end] = ['', found.end];
    for (this.advanceInEntry(); this.token?.type === 'string'; this.advanceInEntry()) {
      value += this.token.text;
      end = this.token.end;
    }
    if (end === found.end) this.fail(`${keyword} needs a string in double quotes.`, found.start);
    value = unescapeString(value, this.charset);
    if (value.includes('\0')) this.fail('A catalog cannot hold a null character.', found.start);
    return { value, start: found.start, end };
  }

  private advanceInEntry(): void {
    if (this.token?.isObsolete !== this.opening?.isObsolete)
      this.fail('Either all lines of an entry start with #~, or none.', this.token?.start);
    this.advance();
  }

  private advance(): void {
    this.token = this.tokens.next().value;
    if (this.token?.type === 'fault') this.fail(this.token.text, this.token.start);
  }

  private define(key: string, offset: number): void {
    const earlier = this.defined.get(key);
    if (earlier !== undefined)
      this.fail(`This message already has an entry, on line ${this.lines.positionAt(earlier).line}.`, offset);
    this.defined.set(key, offset);
  }

  private checkedHeader(header: CatalogEntry): CatalogEntry {
    try {
      declaredRule(header);
      return header;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const start = header.spans?.[0].start ?? 0;
      this.fail(error.message, start + Math.max(this.lines.text.slice(start).search(/Plural-Forms/i), 0));
    }
  }

  private fail(message: string, offset = 0): never {
    const { line, column } = this.lines.positionAt(offset);
    throw new InputError(message, this.path, line, column);
  }
}

/** Throws an `InputError` at the first fault: a catalog that is half understood must not be written back. */
export function parsePo(text: string, path: string): PoFile {
  const lines = new LineIndex(text);
  return { ...new PoParser(lines, path).catalog(), path, lines };
}

/** Undefined when the file is missing. */
export function readPo(files: FileSystem, path: string): PoFile | undefined {
  const bytes = readBytes(files, path);
  if (!bytes && files.stat(path)) throw new InputError('This cannot be read as a file.', path);
  return bytes && parsePo(decodeCatalog(bytes, path), path);
}

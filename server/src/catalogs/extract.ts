import { relative } from 'pathe';
import type { FileSystem } from '../core/files.ts';
import { LineIndex } from '../core/lines.ts';
import { InputError } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import { Environment, knownExtensions, type ParseError, type Template } from '../jinja/index.ts';
import type { Mapping } from './babel-config.ts';
import { type CatalogEntry, keyOf, type Message, newEntry } from './catalog.ts';
import { isPercentFormat } from './placeholders.ts';
import { type MessageUse, usesIn } from './uses.ts';

/** The files of a theme, and how to read them. */
export interface Sources {
  readonly files: FileSystem;
  readonly root: string;
  readonly paths: readonly string[];
  readonly mappings: readonly Mapping[];
  /** The tags that a plugin or `preen.json` supplies. */
  readonly suppliedTags: readonly string[];
}

interface Occurrence {
  readonly message: Message;
  readonly reference: string;
  readonly notes: readonly string[];
}

const NOTE_START = /^\W{0,5}\s*(?:translators?|note):/i;

/** By the line on which each ends, the comments that are meant for translators. */
function notesIn({ tokens }: Template, lines: LineIndex, commentEnd: string): Map<number, string[]> {
  const notes = new Map<number, string[]>();
  for (const { start, end } of tokens.filter(({ type }) => type === 'comment')) {
    const comment = lines.text.slice(start, end - commentEnd.length);
    if (!NOTE_START.test(comment)) continue;
    const note = comment
      .replace(NOTE_START, '')
      .replace(/[-+]$/, '')
      .split(/[\r\n]/);
    notes.set(
      lines.positionAt(end).line,
      note.flatMap((line) => line.trim() || []),
    );
  }
  return notes;
}

/** A tag that has its end tag is some extension's, as `assets` is. A lone one is more likely a slip. */
function firstFault(tree: Template, text: string, mapping: Mapping, sources: Sources): ParseError | undefined {
  const words = new Set(tree.tokens.flatMap(({ type, value }) => (type === 'name' ? value : [])));
  return tree.errors.find(({ kind, start, end }) => {
    if (kind !== 'unknown-tag') return true;
    const name = text.slice(start, end);
    return !(mapping.hasUnknownExtensions || sources.suppliedTags.includes(name) || words.has(`end${name}`));
  });
}

function trimmed({ message, node }: MessageUse, text: string): Message {
  if (node.type !== 'ExtensionTag' || /\bnotrimmed\b/.test(text.slice(node.start, node.tags[0].end))) return message;
  const trim = (form: string): string =>
    form
      .split('\n')
      .flatMap((line) => line.trim() || [])
      .join(' ');
  return { ...message, singular: trim(message.singular), plural: message.plural && trim(message.plural) };
}

function occurrencesIn(path: string, mapping: Mapping, sources: Sources): Occurrence[] {
  const text = readText(sources.files, path)?.text ?? '';
  const environment = new Environment({ ...mapping.options, extensions: knownExtensions });
  const [tree, lines] = [environment.parse(text), new LineIndex(text)];
  const fault = firstFault(tree, text, mapping, sources);
  if (fault) {
    const { line, column } = lines.positionAt(fault.start);
    throw new InputError(`TemplateSyntaxError: ${fault.message} Nothing was written.`, path, line, column);
  }
  const notes = notesIn(tree, lines, environment.options.commentEnd);
  const name = relative(sources.root, path);
  return usesIn(tree, mapping.newstyle).map((use) => {
    const { line } = lines.positionAt(use.node.start);
    const noteLine = notes.has(line) ? line : line - 1;
    const note = notes.get(noteLine) ?? [];
    notes.delete(noteLine);
    const reference = `${/\s/.test(name) ? `\u2068${name.replace(/[\r\n]/g, ' ')}\u2069` : name}:${line}`;
    return { message: mapping.trimsAll ? trimmed(use, text) : use.message, reference, notes: note };
  });
}

/** A folder's files come before its folders. */
function inBabelOrder(paths: readonly string[]): string[] {
  const rank = (path: string): string => path.replace(/\/(?=[^/]*$)/, '\0').replaceAll('/', '\x01');
  return paths.toSorted((left, right) => (rank(left) < rank(right) ? -1 : 1));
}

export function mappingFor({ mappings }: Sources, name: string): Mapping | undefined {
  return mappings.find((mapping) => mapping.takes(name));
}

/** One entry for each message, in the order of first use. Throws an `InputError` at a template's syntax error. */
export function extractEntries(sources: Sources): CatalogEntry[] {
  const groups = new Map<string, Occurrence[]>();
  for (const path of inBabelOrder(sources.paths)) {
    const mapping = mappingFor(sources, relative(sources.root, path));
    for (const found of mapping?.method === 'jinja' ? occurrencesIn(path, mapping, sources) : []) {
      const key = keyOf(found.message);
      if (key !== '' && !groups.get(key)?.push(found)) groups.set(key, [found]);
    }
  }
  return [...groups.values()].map((group) => {
    const { message } = group.find((found) => found.message.plural !== undefined) ?? group[0];
    return newEntry(message, {
      references: [...new Set(group.map(({ reference }) => reference))],
      notes: [...new Set(group.flatMap(({ notes }) => notes))],
      flags: isPercentFormat(message) ? ['python-format'] : [],
    });
  });
}

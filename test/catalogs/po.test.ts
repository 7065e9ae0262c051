import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Catalog, newEntry } from '../../server/src/catalogs/catalog.ts';
import { readPo } from '../../server/src/catalogs/po-reader.ts';
import { formatPo } from '../../server/src/catalogs/po-writer.ts';
import { limits } from '../../server/src/core/limits.ts';
import { InputError } from '../../server/src/core/notice.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { propertyRuns } from '../support/properties.ts';
import { entry, parsed, po, refusalOf } from './support.ts';

const EVERYTHING = po(`# The translator's.
#
#. The author's.
#: a.html:1 \u2068b c.html\u2069:2
#, fuzzy, python-format
#| msgid "%(n)s egg"
msgctxt "nest"
msgid "%(n)s bird"
msgid_plural "%(n)s birds"
msgstr[0] "%(n)s \\"oiseau\\""
msgstr[1] ""
"deux\\n"
"lignes\\t\\\\"

msgid "__proto__"
msgstr "prototype"

# Kept.
#~| msgid "Older"
#~ msgid "Old"
#~ msgstr "Vieux"

# The end.`);

const read = (bytes: Uint8Array) => readPo(new OverlayFiles(undefined, { '/x.po': bytes }), '/x.po')!;
const withoutSpans = ({ entries }: Catalog) => entries.map(({ spans: _spans, ...rest }) => rest);

test('every part of an entry is read, and written back as it was', () => {
  expect(parsed(EVERYTHING).entries[0]).toMatchObject({
    comments: ["The translator's.", ''],
    notes: ["The author's."],
    references: ['a.html:1', '\u2068b c.html\u2069:2'],
    flags: ['fuzzy', 'python-format'],
    context: 'nest',
    translations: ['%(n)s "oiseau"', 'deux\nlignes\t\\'],
  });
  expect(formatPo(parsed(EVERYTHING))).toBe(EVERYTHING);
});

test.each([
  ['msgid"a""b" msgstr  "é" # why', 'é'],
  ['  msgid "a"\r  msgstr "\\303\\251\\x41"', 'éA'],
  ['msgid "a"\n\nmsgstr\n\n"l\\\'eau"', "l\\'eau"],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr [ 0 ] "#c"', '#c'],
])('%j is read', (text, translation) => {
  expect(parsed(text).entries[0].translations).toEqual([translation]);
});

test.each([
  ['msgid "a"\nmsgstr "b\n\nmsgid "c"', '7: This string has no closing quote'],
  ['msgid "a"\nmsgstr "say "hi""', '7: Expected msgid'],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', '6: This entry has no msgstr'],
  ['msgid "a"', '6: This entry has no msgstr'],
  ['msgstr "a"', '6: Expected msgid here'],
  ['msgid\nmsgstr "a"', '6: msgid needs a string'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', '8: Expected msgstr[0]'],
  ['msgid "a"\nmsgstr[0] ""', '7: Expected msgstr here'],
  ['#~ msgid "a"\nmsgstr "b"', '7: Either all lines'],
  [`${entry('a', 'b')}\n${entry('a', 'c')}`, '9: This message already has an entry, on line 6'],
  ['<<<<<<< HEAD', '6: Expected msgid'],
  [entry('a', '\\0'), '7: A catalog cannot hold a null'],
])('%j is refused at its line', (entries, refusal) => {
  expect(refusalOf(() => parsed(po(entries)))).toContain(`x.po:${refusal}`);
});

test('an entry that is commented out twice stays a comment', () => {
  expect(parsed(formatPo(parsed('#~ #~ msgid "a"'))).closingLines).toEqual(['# ~ msgid "a"']);
});

test('a plural rule is refused at its line', () => {
  expect(refusalOf(() => parsed(po('', 'nplurals=2; plural=process.exit();')))).toContain('x.po:4: Plural-Forms');
});

test('too many entries are refused', () => {
  const text = Array.from({ length: limits.catalogEntries + 1 }, (_, index) => entry(`${index}`, '')).join('');
  expect(refusalOf(() => parsed(text))).toContain('more than the limit');
});

describe('charsets', () => {
  const saved = (charset: string, bytes: string) => Buffer.from(po(entry('a', bytes), undefined, charset), 'latin1');

  test.each([
    ['ISO-8859-1', '\xe9t\xe9', 'été'],
    ['ISO-8859-2', '\xb3\xf3d\xbc', 'łódź'],
    ['KOI8-R', '\xc4\xc1', 'да'],
    ['windows-1252', '\x80', '€'],
    // The second byte is a backslash in ASCII.
    ['Shift_JIS', '\x95\x5c', '表'],
    // As from an editor, whatever is on disk.
    ['ISO-8859-1', '\xc3\xa9', 'é'],
  ])('%s %j', (charset, bytes, text) => {
    expect(read(saved(charset, bytes)).entries[0].translations).toEqual([text]);
  });

  test.each(['utf8', 'utf16le'] as const)('%s with a byte-order mark', (encoding) => {
    expect(read(Buffer.from(`\ufeff${po(entry('a', 'é'))}`, encoding)).entries[0].translations).toEqual(['é']);
  });

  test('bytes that do not fit the declared charset are not guessed at', () => {
    expect(refusalOf(() => read(saved('UTF-8', '\xe9')))).toContain('x.po:7: This line is not valid UTF-8');
    expect(refusalOf(() => read(saved('RUNES', '\xe9')))).toContain('x.po:3: Preen does not know the charset');
  });
});

describe('properties', () => {
  const pieces = [
    'msgid',
    'msgstr',
    'msgctxt',
    'msgid_plural',
    'msgstr[0]',
    '"',
    '"a"',
    '""',
    '\\',
    '#',
    '#~',
    '#|',
    '\n',
    '\r',
    ' ',
  ];
  const text = fc
    .string({
      unit: fc.oneof(
        fc.constantFrom('"', '\\', '\n', '\r', ' ', '#', 'word '.repeat(9)),
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
    })
    .map((generated) => generated.replaceAll('\0', ''));

  test('any text gives a catalog with spans inside it, or a refusal at one of its lines', () => {
    const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 });
    const damaged = fc
      .tuple(fc.nat(EVERYTHING.length), fc.nat(9), soup)
      .map(([at, cut, added]) => EVERYTHING.slice(0, at) + added + EVERYTHING.slice(at + cut));
    const check = (source: string) => {
      try {
        const catalog = parsed(source);
        for (const span of catalog.entries.flatMap(({ spans }) => spans!))
          expect(source.slice(span.start, span.end)).toMatch(/^msgstr.*"$/s);
        expect(withoutSpans(parsed(formatPo(catalog)))).toEqual(withoutSpans(catalog));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
      }
    };
    fc.assert(fc.property(fc.oneof(soup, damaged), check), propertyRuns(500));
  });

  test('any message comes back from its file', () => {
    const check = (context: string, singular: string, translation: string, isObsolete: boolean) => {
      const entries = [newEntry({ context, singular }, { translations: [translation], isObsolete })];
      expect(withoutSpans(parsed(formatPo({ ...parsed(''), entries })))).toEqual(entries);
    };
    fc.assert(fc.property(text, text, text, fc.boolean(), check), propertyRuns());
  });
});

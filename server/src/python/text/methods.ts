import { asString, expectIndex, expectString } from '../arguments.ts';
import { checkString } from '../budget.ts';
import { PyDict } from '../collections/dict.ts';
import { sliceIndices } from '../collections/slicing.ts';
import { PyTuple } from '../collections/tuple.ts';
import { raise, typeError, valueError } from '../errors.ts';
import { formatFields, strFormat } from '../formatting/fields.ts';
import { type MemberDefinitions, MemberTable, variadic } from '../members.ts';
import { getItem, requireItem, sliceString } from '../operations/access.ts';
import { iterate } from '../operations/iteration.ts';
import { joinMapped, typeName } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { encode } from './bytes.ts';
import { capitalize, caseFold, isLower, isTitle, isUpper, swapCase, titleCase } from './casing.ts';
import { codePointLength, codePoints } from './code-points.ts';
import { replaceEach } from './escapes.ts';
import { pad, replace, SPACES, split, splitFromEnd, splitLines, strip } from './splitting.ts';

type Method = (self: string, ...args: Value[]) => Value;

function optionalString(value: Value = null): string | undefined {
  return value === null ? undefined : expectString(value);
}

/** The part that `start` and `end` select. There is none, not even an empty one, when they cross. */
function section(text: string, start: Value = null, end: Value = null): { part: string; offset: number } | undefined {
  if (start === null && end === null) return { part: text, offset: 0 };
  const size = codePointLength(text);
  const bounds = sliceIndices(size, start, end, null);
  if (bounds.start > bounds.stop || Number(start) > size) return undefined;
  return { part: sliceString(text, start, end, null), offset: bounds.start };
}

function finding(search: 'indexOf' | 'lastIndexOf', isRequired: boolean): Method {
  return (self, wanted, start, end) => {
    const needle = expectString(wanted);
    const within = section(self, start, end);
    const index = within?.part[search](needle) ?? -1;
    if (within && index >= 0) return within.offset + codePointLength(within.part.slice(0, index));
    return isRequired ? raise('ValueError', 'substring not found') : -1;
  };
}

function count(text: string, wanted: Value, start?: Value, end?: Value): number {
  const needle = expectString(wanted);
  const within = section(text, start, end);
  if (!within) return 0;
  return needle === '' ? codePointLength(within.part) + 1 : split(within.part, needle).length - 1;
}

function matchingEnd(test: 'startsWith' | 'endsWith'): Method {
  return (self, affix, start, end) => {
    const within = section(self, start, end);
    return (affix instanceof PyTuple ? affix.items : [affix]).some((choice) => {
      const text = expectString(choice);
      return within?.part[test](text);
    });
  };
}

function partitioning(search: 'indexOf' | 'lastIndexOf'): Method {
  return (self, given) => {
    const separator = expectString(given);
    if (separator === '') throw valueError('empty separator');
    const index = self[search](separator);
    if (index < 0) return new PyTuple(search === 'indexOf' ? [self, '', ''] : ['', '', self]);
    return new PyTuple([self.slice(0, index), separator, self.slice(index + separator.length)]);
  };
}

function padding(before: (margin: number, width: number) => number): Method {
  return (self, given, fill = ' ') => {
    const width = expectIndex(given);
    const character = expectString(fill);
    if (codePointLength(character) !== 1) throw typeError('The fill character must be exactly one character long');
    return pad(self, width, character, (margin) => before(margin, width));
  };
}

function zeroFill(text: string, width: Value): string {
  const sign = /^[+-]?/.exec(text)?.[0] ?? '';
  return sign + pad(text.slice(sign.length), expectIndex(width) - sign.length, '0', (margin) => margin);
}

function expandTabs(text: string, tabSize: Value = 8): string {
  const size = expectIndex(tabSize);
  let column = 0;
  let added = 0;
  return replaceEach(text, /[\t\r\n]|[^\t\r\n]+/g, (part) => {
    const width = part === '\t' && size > 0 ? size - (column % size) : 0;
    added += width;
    checkString(added);
    const expanded = part === '\t' ? ' '.repeat(width) : part;
    column = part === '\n' || part === '\r' ? 0 : column + codePointLength(expanded);
    return expanded;
  });
}

function join(separator: string, items: Value): string {
  let index = -1;
  return joinMapped(iterate(items), separator, (item) => {
    index++;
    return (
      asString(item) ?? raise('TypeError', `sequence item ${index}: expected str instance, ${typeName(item)} found`)
    );
  });
}

export function fromCodePoint(code: number): string {
  if (code < 0 || code > 0x10ffff) throw valueError('chr() arg not in range(0x110000)');
  return String.fromCodePoint(code);
}

export function toCodePoint(character: Value): number {
  const text = expectString(character);
  if (codePointLength(text) !== 1) throw typeError('ord() expected a character');
  return text.codePointAt(0) ?? 0;
}

function translate(text: string, table: Value): string {
  return joinMapped(text, '', (character) => {
    const found = getItem(table, toCodePoint(character));
    if (found === undefined) return character;
    return typeof found === 'number' ? fromCodePoint(found) : (optionalString(found) ?? '');
  });
}

function makeTranslation(_: string, from: Value, to?: Value, removed: Value = ''): Value {
  if (from instanceof PyDict && to === undefined) {
    return new PyDict(
      Array.from(from.entries(), ([key, value]) => [typeof key === 'number' ? key : toCodePoint(key), value]),
    );
  }
  const [sources, targets, dropped] = [from, to ?? null, removed].map((text) =>
    codePoints(expectString(text)).map(toCodePoint),
  );
  if (sources.length !== targets.length) throw valueError('the first two maketrans arguments must have equal length');
  const table = new PyDict(sources.map((code, index) => [code, targets[index]]));
  for (const code of dropped) table.set(code, null);
  return table;
}

function lacks(unwanted: RegExp): Method {
  return (self) => self !== '' && !unwanted.test(self);
}

const definitions = (): MemberDefinitions<string> => ({
  'lower() -> str': ['In lower case.', (self) => self.toLowerCase()],
  'upper() -> str': ['In upper case.', (self) => self.toUpperCase()],
  'capitalize() -> str': ['With a capital first letter and the rest in lower case.', capitalize],
  'title() -> str': ['With a capital at the start of each word.', titleCase],
  'swapcase() -> str': ['With upper and lower case exchanged.', swapCase],
  'casefold() -> str': ['In a form for comparing without regard to case.', caseFold],
  'strip(chars=None, /) -> str': [
    'Without white space, or these characters, at either end.',
    (self, chars) => strip(self, optionalString(chars)),
  ],
  'lstrip(chars=None, /) -> str': [
    'Without white space, or these characters, at the start.',
    (self, chars) => strip(self, optionalString(chars), 'start'),
  ],
  'rstrip(chars=None, /) -> str': [
    'Without white space, or these characters, at the end.',
    (self, chars) => strip(self, optionalString(chars), 'end'),
  ],
  'removeprefix(prefix, /) -> str': [
    'Without this text at the start.',
    (self, prefix) => (self.startsWith(expectString(prefix)) ? self.slice(expectString(prefix).length) : self),
  ],
  'removesuffix(suffix, /) -> str': [
    'Without this text at the end.',
    (self, suffix) =>
      self.endsWith(expectString(suffix)) ? self.slice(0, self.length - expectString(suffix).length) : self,
  ],
  'replace(old, new, count=-1, /) -> str': [
    'With one text put in place of another.',
    (self, old, text, most = -1) => replace(self, expectString(old), expectString(text), expectIndex(most)),
  ],
  'split(sep=None, maxsplit=-1) -> list[str]': [
    'The parts between separators, or the words.',
    (self, separator, most = -1) => split(self, optionalString(separator), expectIndex(most)),
  ],
  'rsplit(sep=None, maxsplit=-1) -> list[str]': [
    'Like split, counting from the end.',
    (self, separator, most = -1) => splitFromEnd(self, optionalString(separator), expectIndex(most)),
  ],
  'splitlines(keepends=False) -> list[str]': [
    'The lines.',
    (self, keepEnds = false) => splitLines(self, expectIndex(keepEnds) !== 0),
  ],
  'partition(sep, /) -> tuple[str, str, str]': [
    'What is before the first separator, the separator, and the rest.',
    partitioning('indexOf'),
  ],
  'rpartition(sep, /) -> tuple[str, str, str]': ['Like partition, at the last separator.', partitioning('lastIndexOf')],
  'join(items, /) -> str': ['The items with this text between them.', join],
  'format(*args, **kwargs) -> str': ['With each {field} filled in.', variadic(strFormat)],
  'format_map(mapping, /) -> str': [
    'With each {field} filled in from a dict.',
    (self, mapping) => formatFields(self, [], (name) => requireItem(mapping, name)),
  ],
  'startswith(prefix, start=None, end=None, /) -> bool': [
    'Whether it starts with this text, or one of a tuple.',
    matchingEnd('startsWith'),
  ],
  'endswith(suffix, start=None, end=None, /) -> bool': [
    'Whether it ends with this text, or one of a tuple.',
    matchingEnd('endsWith'),
  ],
  'find(sub, start=None, end=None, /) -> int': ['The first position of a text, or -1.', finding('indexOf', false)],
  'rfind(sub, start=None, end=None, /) -> int': ['The last position of a text, or -1.', finding('lastIndexOf', false)],
  'index(sub, start=None, end=None, /) -> int': [
    'The first position of a text, or an error.',
    finding('indexOf', true),
  ],
  'rindex(sub, start=None, end=None, /) -> int': [
    'The last position of a text, or an error.',
    finding('lastIndexOf', true),
  ],
  'count(sub, start=None, end=None, /) -> int': ['How often a text occurs.', count],
  "center(width, fillchar=' ', /) -> str": [
    'Filled on both sides up to a width.',
    padding((margin, width) => Math.floor(margin / 2) + (margin & width & 1)),
  ],
  "ljust(width, fillchar=' ', /) -> str": ['Filled on the right up to a width.', padding(() => 0)],
  "rjust(width, fillchar=' ', /) -> str": ['Filled on the left up to a width.', padding((margin) => margin)],
  'zfill(width, /) -> str': ['Filled with leading zeros up to a width.', zeroFill],
  'expandtabs(tabsize=8) -> str': ['With spaces in place of tabs.', expandTabs],
  'translate(table, /) -> str': ['With characters exchanged by a table from maketrans.', translate],
  'maketrans(x, y=, z=, /) -> dict': ['A table for translate.', makeTranslation],
  "encode(encoding='utf-8', errors='strict') -> bytes": ['As bytes.', encode],
  'isalnum() -> bool': ['Whether it is all letters and numbers.', lacks(/[^\p{L}\p{N}]/u)],
  'isalpha() -> bool': ['Whether it is all letters.', lacks(/\P{L}/u)],
  'isdecimal() -> bool': ['Whether it is all decimal digits.', lacks(/\P{Nd}/u)],
  'isdigit() -> bool': ['Whether it is all digits.', lacks(/[^\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨]/u)],
  'isnumeric() -> bool': ['Whether it is all numerals.', lacks(/[^\p{N}零一二三四五六七八九十百千万萬億兆]/u)],
  'isspace() -> bool': ['Whether it is all white space.', lacks(new RegExp(`[^${SPACES}]`))],
  'isidentifier() -> bool': ['Whether it could be a Python name.', lacks(/^[^\p{XIDS}_]|\P{XIDC}/u)],
  'isascii() -> bool': ['Whether it is all ASCII.', (self) => !/\P{ASCII}/u.test(self)],
  'isprintable() -> bool': ['Whether it has no control characters.', (self) => !/(?! )[\p{C}\p{Z}]/u.test(self)],
  'islower() -> bool': ['Whether its letters are in lower case.', isLower],
  'isupper() -> bool': ['Whether its letters are in upper case.', isUpper],
  'istitle() -> bool': ['Whether each word starts with its only capital.', isTitle],
});

export const stringMembers = new MemberTable<string>('str', definitions);

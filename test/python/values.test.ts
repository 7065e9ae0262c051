import { expect, test } from 'vitest';
import {
  builtinMethods,
  compileRegex,
  equals,
  fromPlain,
  getAttribute,
  getItem,
  isKnownLocale,
  iterate,
  PyDateTime,
  PyDict,
  PyGenerator,
  parseDate,
  parseJson,
  repr,
  strftime,
  timeZoneNamed,
  toList,
  toPlain,
  type Value,
  withLocale,
} from '../../server/src/python/index.ts';

test('containers that hold themselves print and compare', () => {
  const list: Value[] = [1];
  const dict = new PyDict([['list', list]]);
  list.push(list, dict);
  expect(repr(list)).toBe("[1, [...], {'list': [...]}]");
  expect(equals(list, list)).toBe(true);
});

test('a generator goes on where a loop left it', () => {
  const generator = new PyGenerator([1, 2, 3]);
  const [first] = iterate(generator);
  expect([first, toList(generator), toList(generator)]).toEqual([1, [2, 3], []]);
});

test('a dict may not grow during a loop', () => {
  const dict = new PyDict([['a', 1]]);
  expect(() => {
    for (const key of iterate(dict)) dict.set(`${key}x`, 1);
  }).toThrow('dictionary changed size during iteration');
});

test.each(['constructor', '__proto__', 'length', 'toString', '__class__'])('no value has %s', (name) => {
  for (const value of ['a', [], 1, true, null, new PyDict(), PyDateTime.now()]) {
    expect([getAttribute(value, name), getItem(value, name)]).toEqual([undefined, undefined]);
  }
});

test('plain data goes there and back', () => {
  const data = JSON.parse('{"a": [1, 1.5, null], "__proto__": {"b": true}}');
  expect(repr(fromPlain(data))).toBe("{'a': [1, 1.5, None], '__proto__': {'b': True}}");
  expect(JSON.stringify(toPlain(fromPlain(data)))).toBe(JSON.stringify(data));
});

test('bad JSON is located', () => {
  expect(() => parseJson('{\n "a": [1,]\n}')).toThrow(expect.objectContaining({ line: 2, column: 10 }));
});

test('members are described for completion', () => {
  expect(builtinMethods.get('str')?.get('split')).toMatchObject({
    signature: 'sep=None, maxsplit=-1',
    returns: 'list[str]',
  });
  expect(builtinMethods.get('datetime')?.get('year')).toMatchObject({ signature: undefined, returns: 'int' });
});

test.each([
  ['03/04/2022', '2022-03-04T00:00:00', true],
  ['03/03/2022', '2022-03-03T00:00:00', false],
  ['25.01.2022', '2022-01-25T00:00:00', false],
  ['7-21-2022', '2022-07-21T00:00:00', false],
  ['2016-2-4', '2016-02-04T00:00:00', false],
  ['Sept 9 2022', '2022-09-09T00:00:00', false],
  ['2022-01-05 10:00 UTC+01:00', '2022-01-05T10:00:00-01:00', false],
])('the date %s', (text, iso, ambiguous) => {
  const parsed = parseDate(text);
  expect([parsed?.date.isoformat(), parsed?.ambiguous]).toEqual([iso, ambiguous]);
});

test.each([
  ['fr_FR.UTF-8', '%a %d %b %Y', 'dim. 07 mars 2021'],
  ['de_DE.utf8', '%x|%c', '07.03.2021|So 07 Mär 2021 15:04:05 '],
  ['en_US', '%x %X', '03/07/2021 03:04:05 PM'],
  ['pl_PL.UTF-8', '%B %OB', 'marca marzec'],
  ['ja_JP.UTF-8', '%x(%a)', '2021年03月07日(日)'],
  ['C.UTF-8', '%c', 'Sun Mar  7 15:04:05 2021'],
])('dates in %s', (locale, format, text) => {
  const date = PyDateTime.of({ year: 2021, month: 3, day: 7, hour: 15, minute: 4, second: 5 });
  expect(withLocale(locale, () => date.strftime(format))).toBe(text);
  expect(strftime(date, '%B')).toBe('March');
});

test('names that are no locale or zone', () => {
  expect(['en', 'usa', 'constructor'].filter(isKnownLocale)).toEqual([]);
  expect(['Mars/Olympus', '+01:00', ''].filter(timeZoneNamed)).toEqual([]);
});

test('a pattern gives its named groups', () => {
  const match = compileRegex('(?P<date>\\d{4}-\\d{2}-\\d{2})_(?P<slug>.*?)(?P<lang>\\.en)?$').match('2020-01-05_été');
  expect(Object.fromEntries(match?.groups ?? [])).toEqual({ date: '2020-01-05', slug: 'été', lang: undefined });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../server/src/core/notice.ts';
import {
  compileRegex,
  dumpJson,
  formatValue,
  fromPlain,
  PyDateTime,
  PyError,
  PyFloat,
  PyTuple,
  parseDate,
  parseJson,
  percentFormat,
  repr,
  strFormat,
  timeZoneNamed,
  toFloat,
} from '../../server/src/python/index.ts';
import { propertyRuns } from '../support/properties.ts';

const madeOf = (pieces: string) =>
  fc.array(fc.constantFrom(...pieces.split('·')), { maxLength: 12 }).map((parts) => parts.join(''));
const moment = PyDateTime.of({ year: 2021, month: 3, day: 7 });

test.each([
  ['percent format', '%·(·)·a·s·d·f·.·*·-·0·9·😀', (text: string) => percentFormat(text, new PyTuple([1, 2]))],
  ['format string', '{·}·0·:·!·r·[·]·.·a·>·9', (text: string) => strFormat(text, [[1], 'a'])],
  ['format spec', '<·=·+·#·0·9·,·_·.·f·g·%·😀', (text: string) => formatValue(new PyFloat(-1.5), text)],
  ['strftime format', '%·-·^·9·E·O·d·c·Z·😀', (text: string) => moment.strftime(text)],
  [
    'pattern',
    '(·)·?·P<n>·[·]·^·-·\\·w·W·1·*·+·{·}·,·|·a·😀·<=',
    (text: string) => compileRegex(text).sub(text, 'aa-😀'),
  ],
  ['JSON text', '{·}·[·]·"·\\·:·,·1·-·.·e·null·\n', parseJson],
  ['date', '2020·1·13·99·-·/·:· ·T·Z·+·pm·h·May·Mon·UTC', parseDate],
])('any %s gives a result or an error meant for users', (_, pieces, read) => {
  fc.assert(
    fc.property(madeOf(pieces), (text) => {
      try {
        read(text);
      } catch (error) {
        expect(error instanceof PyError || error instanceof InputError, String(error)).toBe(true);
      }
    }),
    propertyRuns(500),
  );
});

test('JSON goes there and back', () => {
  fc.assert(
    fc.property(
      fc.jsonValue(),
      (data) => repr(parseJson(dumpJson(fromPlain(data), { indent: 1 }))) === repr(fromPlain(data)),
    ),
    propertyRuns(),
  );
});

test('a float reads back from its repr and from 17 digits', () => {
  fc.assert(
    fc.property(fc.double(), (value) => {
      for (const spec of ['', '.17g']) expect(toFloat(formatValue(new PyFloat(value), spec)).value).toBe(value);
    }),
    propertyRuns(),
  );
});

test('an instant survives any zone and being written out', () => {
  const zones = fc.constantFrom('Europe/Paris', 'America/St_Johns', 'Australia/Lord_Howe', 'Pacific/Apia');
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2 ** 31 - 1 }), zones, (seconds, zone) => {
      const text = PyDateTime.fromTimestamp(seconds * 1000, timeZoneNamed(zone)).isoformat();
      expect(parseDate(text)?.date.timestamp()).toBe(seconds * 1000);
    }),
    propertyRuns(),
  );
});

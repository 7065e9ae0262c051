import v8 from 'node:v8';
import { afterEach, expect, test, vi } from 'vitest';
import { renderCase } from '../jinja/cases.ts';
import { evaluateSource } from '../support/settings.ts';

const MB = 2 ** 20;
const LOOP = { source: '{% for a in range(100000) %}{% endfor %}done' };

afterEach(() => void vi.restoreAllMocks());

test.each([
  ['[0] * 2_000_001', /list is longer than the limit/],
  ['str(10 ** 4300)', /4300 digits/],
  ["int('1' * 4301)", /ValueError/],
  ["json.loads('1' * 4301)", /number is too long/],
  ["json.loads('[' * 200 + ']' * 200)", /nested deeper/],
  ['json.dumps(ring)', /Circular reference/],
  ["re.compile('(' * 101 + ')' * 101)", /too many nested groups/],
])('%s is refused at its line', (expression, message) => {
  const { notices } = evaluateSource(`import json, re; ring = []; ring.append(ring)\nA = ${expression}`);
  expect(notices).toMatchObject([{ line: 2, message: expect.stringMatching(message) }]);
});

test.each([
  '[0] * 2_000_000',
  'str(10 ** 4299)',
  "int('1' * 4300)",
  "json.loads('[' * 100 + ']' * 100)",
  "re.compile('(' * 100 + ')' * 100)",
])('%s is within the limits', (expression) => {
  expect(evaluateSource(`import json, re\nA = ${expression}`).notices).toEqual([]);
});

/** A gauge that stands at 0 when it is first read, and at `later` from then on. */
function gauge(later: number) {
  let readings = 0;
  return () => (readings++ === 0 ? 0 : later);
}

function outcome() {
  try {
    return renderCase(LOOP);
  } catch (error: any) {
    return `${error.line}: ${error.message}`;
  }
}

test.each([
  [3.9, 'done'],
  [4.1, '1: This takes longer than the limit of 4 seconds.'],
])('a render that has used %d seconds gives %j', (seconds, expected) => {
  const used = gauge(seconds * 1e6);
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: used(), system: 0 }));
  expect(outcome()).toBe(expected);
});

test.each([
  [760, 4096, 'done'],
  [770, 4096, '1: This needs too much memory.'],
  [400, 512, '1: This needs too much memory.'],
  [40, 50, 'done'],
])('a render that adds %i MB to a heap of %i MB gives %j', (added, heap, expected) => {
  const used = gauge(added * MB);
  const statistics = () => ({ used_heap_size: used(), external_memory: 0, heap_size_limit: heap * MB });
  vi.spyOn(v8, 'getHeapStatistics').mockImplementation(statistics);
  expect(outcome()).toBe(expected);
});

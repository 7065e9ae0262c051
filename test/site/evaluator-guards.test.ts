import { expect, test } from 'vitest';
import { evaluateSource } from '../support/settings.ts';

test.each([
  [2, '1'],
  [3, undefined],
])('after %i statements that pass a limit, the next setting is %s', (count, expected) => {
  const { shown, notices } = evaluateSource(`${"B = 'a' * 10 ** 10\n".repeat(count)}A = 1`);
  expect(shown().A).toBe(expected);
  expect(notices.at(-1)).toMatchObject({ code: 'settings-limit', line: expected ? count : count + 1 });
});

test('a statement that nests too deeply is skipped, and the rest still counts', () => {
  const nested = (depth: number) => `${'['.repeat(depth)}${']'.repeat(depth)}`;
  const { shown, places } = evaluateSource(`A = len(${nested(100)})\nB = len(${nested(500)})\nC = 1`);
  expect([shown(), places]).toEqual([{ A: '1', B: '?', C: '1' }, ['2 settings-syntax']]);
});

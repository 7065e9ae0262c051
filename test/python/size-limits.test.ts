// Each way to make a string or a collection checks its size. The limits are lowered, so that passing them costs little.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { limits } from '../../server/src/core/limits.ts';
import { renderCase } from '../jinja/cases.ts';
import { evaluateSource } from '../support/settings.ts';

const usual = { ...limits };
beforeAll(() => void Object.assign(limits, { stringLength: 100_000, listLength: 1000 }));
afterAll(() => void Object.assign(limits, usual));

const STRING = 'A string is longer than the limit';
const LIST = 'A list is longer than the limit';

test.each([
  ['text + text', STRING],
  ['text * 2', STRING],
  ["'aa'.replace('a', text)", STRING],
  ["'a'.center(100001)", STRING],
  ["'\\t\\t'.expandtabs(70000)", STRING],
  ["re.sub('a', text, 'aa')", STRING],
  ["''.join([text, text])", STRING],
  ["'{0}{0}'.format(text)", STRING],
  ["'%s%s' % (text, text)", STRING],
  ["('é' * 70000).encode()", STRING],
  ['repr([text, text])', STRING],
  ["re.sub('a+', r'\\g<0>\\g<0>', text)", STRING],
  ['os.path.join(text, text)', STRING],
  ['full + full', LIST],
  ['full * 2', LIST],
  ['full.append(0)', LIST],
  ['full.insert(0, 0)', LIST],
  ['full.extend([0])', LIST],
  ['list(range(1001))', LIST],
  ['{number: 0 for number in range(1001)}', LIST],
  ['set(range(1000)).add(-1)', LIST],
  ["('a ' * 1001).split()", LIST],
  ["text.split('a')", LIST],
  ["('\\n' * 1001).splitlines()", LIST],
  ["re.findall('a', text)", LIST],
])('%s is refused in a settings file', (expression, message) => {
  const { notices } = evaluateSource(`import os, re; text = 'a' * 70000; full = [0] * 1000\nA = ${expression}`);
  expect(notices).toMatchObject([{ line: 2, code: 'settings-limit', message: expect.stringContaining(message) }]);
});

test.each([
  ['{% set a = text ~ text %}', STRING],
  ['{% set a = (text|safe) + text %}', STRING],
  ["{% set a = ('<' * 70000)|escape %}", STRING],
  ['{% set a %}{{ text }}{{ text }}{% endset %}', STRING],
  ['{% set a = range(1001)|batch(2000)|first %}', LIST],
])('%s is refused in a template', (source, message) => {
  expect(() => renderCase({ source: `{% set text = 'a' * 70000 %}\n${source}` })).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining(message) }),
  );
});

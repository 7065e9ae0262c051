import { expect, test } from 'vitest';
import { sampleVariables } from '../../server/src/frameworks/plain/sample-data.ts';
import { memoryProject } from '../scaffold/support.ts';

const lines = (count: number, line: (number: number) => string) =>
  Array.from({ length: count }, (_, number) => line(number)).join('\n');

test.each([
  ['holds itself', 'a: &a [*a]', /nests deeper/],
  ['multiplies', `a0: &a0 [1]\n${lines(5, (n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(10)}]`)}`, /alias count/],
])('YAML data with an alias that %s is refused', (_, text, message) => {
  const project = memoryProject({ 'mail.txt.j2': '', 'mail.yaml': text });
  expect(() => sampleVariables(project.host.files, project.config, '/site/mail.txt.j2')).toThrow(
    expect.objectContaining({ file: '/site/mail.yaml', message: expect.stringMatching(message) }),
  );
});

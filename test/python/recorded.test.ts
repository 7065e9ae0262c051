import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluateSource } from '../support/settings.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const recorded: Record<string, Record<string, string>> = JSON.parse(
  read(process.env.PREEN_PYTHON_CASES ?? 'recorded.json'),
);

const attempt = (expression: string, index: number) => `
try:
    RESULT_${index} = repr(${expression})
except Exception as error:
    RESULT_${index} = '!' + type(error).__name__
`;

test.each(Object.entries(recorded))('%s: as recorded from Python', (_, cases) => {
  const expressions = Object.keys(cases);
  const { values } = evaluateSource(read('prelude.py') + expressions.map(attempt).join(''));
  expect(Object.fromEntries(expressions.map((text, index) => [text, values.get(`RESULT_${index}`)]))).toEqual(cases);
});

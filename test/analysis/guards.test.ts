import { expect, test } from 'vitest';
import { checkProject } from '../../server/src/analysis/index.ts';
import { checkWhole, openCase } from './support.ts';

// Every JavaScript object has these names, including the tables that describe Pelican.
for (const name of ['constructor', 'toString']) {
  checkWhole(
    `${name} is no attribute`,
    { 'article.html': `{{ article.date.«${name}» }}` },
    'warning unknown-attribute',
  );
  checkWhole(`${name} is no variable`, { 'index.html': `{{ «${name}» }}` }, 'warning undefined-variable');
  checkWhole(`${name} is no filter`, { 'index.html': `{{ 1|«${name}» }}` }, 'error unknown-filter');
  checkWhole(`${name} is no tag`, { 'index.html': `{% «${name}» %}` }, 'error unknown-tag');
}

const countOf = async (code: string, files: object) =>
  (await checkProject(openCase(files).project)).filter((diagnostic) => diagnostic.code === code).length;

test('a rule reports at most 200 places in a file', async () => {
  const text = Array.from({ length: 250 }, (_, number) => `{{ unknown${number} }}`).join('\n');
  expect(await countOf('undefined-variable', { 'index.html': text })).toBe(200);
});

test('rendering ends once two templates have run away', async () => {
  const runaway = '{{ "a" * 10 ** 10 }}';
  expect(await countOf('render-error', { 'index.html': runaway, 'tags.html': runaway, 'authors.html': runaway })).toBe(
    2,
  );
});

import { expect, test } from 'vitest';
import { memorySite, post } from './support.ts';

const FILES = {
  'content/a.md': post('A'),
  'content/a-fr.md': post('A', 'Lang: fr'),
  'content/pages/b.md': post('B'),
  'content/pages/b-fr.md': post('B', 'Lang: fr'),
  'theme/templates/article.html': '{{ article.url }}',
  'theme/templates/page.html': '{{ page.url }}',
};

test.each([
  ['a.html', 'a/'],
  ['a-fr.html', 'a-fr/'],
  ['pages/b.html', 'pages/b/'],
  ['pages/b-fr.html', 'pages/b-fr/'],
])('CLEAN_URLS gives %s the address %s, and leaves the file where it is', (outputPath, url) => {
  expect(memorySite(FILES, 'CLEAN_URLS = True').page(outputPath)).toBe(url);
  expect(memorySite(FILES, 'CLEAN_URLS = False').page(outputPath)).toBe(outputPath);
});

test.each([
  ['True', true],
  ['False', false],
])('CLEAN_URLS = %s is reported as retired: %s', (value, isReported) => {
  const problems = memorySite(FILES, `CLEAN_URLS = ${value}`).problems();
  expect(problems.includes('pelicanconf.py:2 retired-setting')).toBe(isReported);
});

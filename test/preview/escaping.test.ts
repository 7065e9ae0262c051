import { expect, test } from 'vitest';
import { post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';

const MARKUP = '"><img src=x>';

test.each<[string, Record<string, string>, string]>([
  [
    'the name of a template that leads to an error',
    {
      'theme/templates/index.html': `{% include '${MARKUP}.html' %}`,
      [`theme/templates/${MARKUP}.html`]: '{% include "fails.html" %}',
      'theme/templates/fails.html': '{{ 1 / 0 }}',
    },
    '/',
  ],
  ['an error without a place', { 'content/a.md': post('A', 'Text', `Template: ${MARKUP}\n`) }, '/a.html'],
  ['the path of a close page', { 'content/a.md': post('A', 'Text', `Save_as: tides/${MARKUP}.html\n`) }, '/tides/no'],
  ['a problem of the settings', { 'pelicanconf.py': `${SETTINGS}THEME = '${MARKUP}'` }, '/nowhere'],
  ['a notice about the page', { 'theme/templates/index.html': `{{ [1]|map('${MARKUP}')|list }}` }, '/'],
])('%s stays text', async (_, files, path) => {
  const { text } = await (await previewOf({ ...smallSite, ...files })).get(path);
  expect(text).toContain('&gt;&lt;img src=x&gt;');
  expect(text).not.toContain('<img');
});

test("a page's address is encoded, in an answer and in a redirect", async () => {
  const preview = await previewOf({
    ...smallSite,
    'pelicanconf.py': `${SETTINGS}RELATIVE_URLS = True`,
    'content/a.md': post('A', 'Text', 'Save_as: 潮 #1?/index.html\n'),
  });
  const address = '%E6%BD%AE%20%231%3F';
  expect(await preview.ask('follow', { file: `${preview.folder}/content/a.md` })).toBe(`${address}/`);
  expect(await preview.get(`/${address}`)).toMatchObject({ status: 302, headers: { location: `./${address}/` } });
});

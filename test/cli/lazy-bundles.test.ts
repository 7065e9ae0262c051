// Other tests import the source, so only these see a library or table that the bundler has set apart wrongly.
import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { highlight } from '../../server/src/markup/highlight/index.ts';
import { languageNames } from '../../server/src/markup/highlight/languages.ts';
import { preen, temporaryFolder } from '../support/cli.ts';

const SETTINGS = "PATH = 'content'; THEME = 'theme'; TIMEZONE = 'Europe/Berlin'; SITEURL = 'https://example.org'\n";
const HEADER = 'Title: A\nDate: 2024-03-01\n\n';

function builtPage(files: Record<string, string>, page = 'a.html') {
  const settings = 'gemicanconf.py' in files ? {} : { 'pelicanconf.py': SETTINGS };
  const root = temporaryFolder({ ...settings, 'theme/templates/article.html': '{{ article.content }}', ...files });
  expect(preen(root, 'build')).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(join(root, 'output', page), 'utf8');
}

test('locales, zone names, transliteration and YAML', () => {
  const files = {
    'pelicanconf.py': `${SETTINGS}LOCALE = 'de_DE'\nimport yaml\nBIRDS = yaml.safe_load('[wren]')`,
    'content/a.md': 'Title: Жук\nDate: 2024-03-01\n\nText',
    'theme/templates/article.html': "{{ article.date|strftime('%B %Z') }} {{ BIRDS }}",
  };
  expect(builtPage(files, 'zhuk.html')).toBe("März CET ['wren']");
});

test('CSV tables', () => {
  const text = 'A\n==\n\n:date: 2024-03-01\n\n.. csv-table::\n\n   "a, b", c\n';
  expect(builtPage({ 'content/a.rst': text })).toContain('<td>a, b</td>');
});

test("Gemican's Markdown", () => {
  const files = {
    'gemicanconf.py': SETTINGS,
    'content/a.md': `${HEADER}- wren`,
    'theme/templates/article.gmi': '{{ article.content }}',
  };
  expect(builtPage(files, 'a.gmi')).toContain('* wren');
});

test('every language of code', () => {
  const code = '<a b="c">é # d\nif (e) { f = 1; }\n';
  const blocks = languageNames().map((language) => `\`\`\`${language}\n${code}\`\`\``);
  const page = builtPage({ 'content/a.md': HEADER + blocks.join('\n\n') });
  const missing = languageNames().filter((language) => !page.includes(highlight(code, { language, noWrap: true })));
  expect(missing).toEqual([]);
});

test('plural rules and the patterns of babel.cfg', () => {
  const root = temporaryFolder({
    'babel.cfg': '[jinja2: templates/**.html]\n',
    'templates/article.html': '{{ _("Wren") }}',
  });
  expect(preen(root, 'i18n', 'init', 'pl').status).toBe(0);
  expect(readFileSync(join(root, 'translations/pl/LC_MESSAGES/messages.po'), 'utf8')).toMatch(/nplurals=3.*"Wren"/s);
});

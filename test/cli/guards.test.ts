import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { preen, temporaryFolder } from '../support/cli.ts';

const SETTINGS = "PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'\n";
const post = (header = '') => `Title: One\nDate: 2024-01-01\n${header}\nText`;
const site = (files = {}) =>
  temporaryFolder({
    'pelicanconf.py': SETTINGS,
    'content/one.md': post(),
    'theme/templates/article.html': 'Page',
    ...files,
  });
const read = (path: string) => readFileSync(path, 'utf8');

describe("users' files", () => {
  test.each(['pelicanconf.py', 'theme/static/site.css'])('a build does not save a page over %s', (name) => {
    const folder = site({
      'pelicanconf.py': `${SETTINGS}THEME_STATIC_DIR = 'assets'; IGNORE_FILES = ['*.css']`,
      'content/one.md': post(`Save_as: ${name}\n`),
      'theme/static/site.css': 'a {}',
    });
    const before = [readdirSync(folder), read(`${folder}/${name}`)];
    expect(preen(folder, 'build', '-o', '.')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is among the site's sources"),
    });
    expect([readdirSync(folder), read(`${folder}/${name}`)]).toEqual(before);
  });

  test('a build does not write through a hard link in the output folder', () => {
    const folder = site({ 'kept.txt': 'kept' });
    mkdirSync(`${folder}/output`);
    linkSync(`${folder}/kept.txt`, `${folder}/output/one.html`);
    expect(preen(folder, 'build').status).toBe(0);
    expect([read(`${folder}/kept.txt`), read(`${folder}/output/one.html`)]).toEqual(['kept', 'Page']);
  });

  test('a build writes nothing from settings that have a syntax error', () => {
    const folder = site({ 'pelicanconf.py': `${SETTINGS}OUTPUT_PATH = = 'public'` });
    expect(preen(folder, 'build')).toMatchObject({ status: 1, stderr: expect.stringContaining('pelicanconf.py:2:') });
    expect(existsSync(`${folder}/output`)).toBe(false);
  });

  test('check --fix changes only the file that it is given', () => {
    const loop = (method: string) => `{% for a, b in {}.${method}() %}{{ a }}{{ b }}{% endfor %}`;
    const names = ['theme/templates/article.html', 'theme/templates/page.html'];
    const folder = site(Object.fromEntries(names.map((name) => [name, loop('iteritems')])));
    preen(folder, 'check', '--fix', names[0]);
    expect(names.map((name) => read(`${folder}/${name}`))).toEqual([loop('items'), loop('iteritems')]);
  });
});

// Windows allows no control characters in a file's name.
describe.skipIf(process.platform === 'win32')("users' text", () => {
  test.each([
    [['check'], 'stdout'],
    [['render', 'a\x1b[2J.j2'], 'stderr'],
  ] as const)('%j prints no control character', (args, stream) => {
    const printed = preen(temporaryFolder({ 'a\x1b[2J.j2': '{% include "b\x1b[2J" %}' }), ...args)[stream];
    for (const part of ['a\\x1b[2J.j2:1:', 'b\\x1b[2J']) expect(printed).toContain(part);
    expect(printed).not.toContain('\x1b');
  });

  test('a name or a message cannot end a GitHub annotation', () => {
    const folder = temporaryFolder({ 'a%\n::b.j2': '{% include "c%\r\n::error::d" %}' });
    expect(preen(folder, 'check', '--format', 'github').stdout).toMatch(
      /^::\w+ file=a%25%0A%3A%3Ab\.j2,[^\n]*c%25%0A::error::d[^\n]*\n$/,
    );
  });

  test('the command that new suggests quotes the folder for a shell', () => {
    expect(preen(temporaryFolder(), 'new', "it's $HOME").stdout).toContain("preen preview 'it'\\''s $HOME'\n");
  });
});

import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { Project } from '../../server/src/project/index.ts';
import { temporaryFolder } from '../support/cli.ts';
import { hostAt } from '../support/host.ts';
import { siteIn } from '../support/pelican.ts';
import { memorySite, post, textOf } from './support.ts';

const SECRET = 'the-secret-words';
const OUTSIDE = ['../../../pond-private/secret.txt', 'link/secret.txt', 'link.txt'];

/** A site in pond/site. pond-private/ lies outside the workspace, and content/link leads there. */
function siteBesideSecrets(files: Record<string, string>, settings = '', host = {}) {
  const own = {
    'pelicanconf.py': `PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'\n${settings}`,
    'content/near.txt': 'near',
    'theme/templates/article.html': '{{ article.content }}',
    ...files,
  };
  const folder = temporaryFolder({
    ...Object.fromEntries(Object.entries(own).map(([name, text]) => [`pond/site/${name}`, text])),
    'pond/shared.txt': 'shared',
    'pond-private/secret.txt': SECRET,
  });
  symlinkSync(`${folder}/pond-private`, `${folder}/pond/site/content/link`);
  symlinkSync(`${folder}/pond-private/secret.txt`, `${folder}/pond/site/content/link.txt`);
  const site = siteIn(
    new Project(hostAt(`${folder}/pond`, diskFiles, host), { path: `${folder}/pond/site`, mode: 'strict' }),
  );
  return { folder, site, page: (outputPath: string) => textOf(site, site.route(outputPath)!) };
}

describe.each([
  '.. include:: PATH',
  '.. include:: PATH\n   :literal:',
  '.. raw:: html\n   :file: PATH',
  '.. csv-table::\n   :file: PATH',
])('the reST directive %j', (directive) => {
  const article = (path: string) => `A\n=\n\n:date: 2024-05-06\n\nText\n\n${directive.replace('PATH', path)}\n`;

  test.each([
    ['near.txt', 'near'],
    ['../../shared.txt', 'shared'],
  ])('reads %s, which is in the workspace', (path, text) => {
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).toContain(text);
    expect(site.notices()).toEqual([]);
  });

  test.each(OUTSIDE)('does not read %s', (path) => {
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).not.toContain(SECRET);
    expect(site.notices()).toMatchObject([{ line: 8, message: expect.stringContaining('outside the site') }]);
  });

  test('does not read an absolute path outside the workspace', () => {
    const path = `${temporaryFolder({ 'secret.txt': SECRET })}/secret.txt`;
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).not.toContain(SECRET);
    expect(site.notices()).toMatchObject([{ line: 8, message: expect.stringContaining('outside the site') }]);
  });
});

test.each(OUTSIDE)('TEMPLATE_PAGES does not render %s', (path) => {
  const { page } = siteBesideSecrets({}, `TEMPLATE_PAGES = {'${path}': 'far.html', 'near.txt': 'near.html'}`);
  expect(page('near.html')).toBe('near');
  expect(() => page('far.html')).toThrow(expect.objectContaining({ className: 'TemplateNotFound' }));
});

test.each(OUTSIDE)('a link to {static}%s publishes nothing', (path) => {
  const { site } = siteBesideSecrets({ 'content/a.md': post('A', '', `[a]({static}near.txt) [b]({attach}${path})`) });
  expect([...site.routes().keys()].filter((name) => name.endsWith('.txt'))).toEqual(['near.txt']);
});

test.each([
  ["a theme's repository", { 'theme/static/.git/config': '' }, 'IGNORE_FILES = []', 'theme/.git/config'],
  ["a draft's source", { 'content/a.md': post('A', 'Status: draft') }, "STATIC_PATHS = ['']", 'a.md'],
])('%s is not published as a static file', (_, files, settings, outputPath) => {
  const { site } = memorySite({ ...files, 'theme/static/a.css': '' }, settings);
  expect([site.route('theme/a.css')?.type, site.route(outputPath)]).toEqual(['file', undefined]);
});

test.each(['C:/a.html', 'c:a.html', 'a\\0.html'])('no page is saved as %s', (saveAs) => {
  expect(memorySite({}, `INDEX_SAVE_AS = '${saveAs}'`).problems()).toContain('pelicanconf.py:2 unsafe-output');
});

test.each(['../up', '/root', 'a/b'])('%s is no language of a sub-site', (name) => {
  const { site, problems } = memorySite({}, `PLUGINS = ['i18n_subsites']; I18N_SUBSITES = {'${name}': {}, 'de': {}}`);
  expect(site.setup.subsites.map(({ language }) => language)).toEqual(['de']);
  expect(problems()).toContain('pelicanconf.py:2 invalid-setting');
});

describe('a settings file', () => {
  const siteName = (expression: string, host = {}) => {
    const settings = `import glob, os\nSITENAME = ${expression}`;
    const { folder, page } = siteBesideSecrets({ 'theme/templates/index.html': '{{ SITENAME }}' }, settings, host);
    return page('index.html').replace(folder, '');
  };

  test.each([
    ["open('../shared.txt').read()", 'shared'],
    ["os.path.realpath('content/link.txt')", '/pond/site/content/link.txt'],
    ["' '.join(glob.glob('content/*'))", 'content/near.txt'],
  ])('gets from %s the text %s', (expression, expected) => {
    expect(siteName(expression)).toBe(expected);
  });

  test('reads nothing outside the workspace, even a trusted one', () => {
    expect(siteName("open('../../pond-private/secret.txt').read()", { trusted: true })).not.toContain(SECRET);
  });

  test.each([
    [true, SECRET],
    [false, 'unset'],
  ])('in a workspace with trusted = %s, finds an environment variable %s', (trusted, expected) => {
    const environment = new Map([['TOKEN', SECRET]]);
    expect(siteName("os.getenv('TOKEN', 'unset')", { trusted, environment })).toBe(expected);
  });
});

test('the search for templates ends after 1,000 folders, and those beyond still load', () => {
  const names = Array.from({ length: 1001 }, (_, number) => `${1000 + number}/part.html`);
  const { site } = memorySite(Object.fromEntries(names.map((name) => [`theme/templates/${name}`, ''])));
  const { templates } = site.setup;
  const listed = templates.names();
  expect([listed.includes(names[0]), listed.includes(names[1000])]).toEqual([true, false]);
  expect(templates.load(names[1000])).toBeDefined();
});

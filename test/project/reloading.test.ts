import { join } from 'pathe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Analysis } from '../../server/src/analysis/index.ts';
import { entry, FRENCH, I18N_SETTINGS, mo } from '../catalogs/support.ts';
import { type Files, memoryProject, renderPage } from '../scaffold/support.ts';
import { siteIn } from '../support/pelican.ts';

function liveProject(files: Files) {
  const project = memoryProject({ 'content/.keep': '', 'theme/templates/index.html': '{{ SITENAME }}', ...files });
  const change = (name: string, content: string | Uint8Array) => {
    const path = join('/site', name);
    const kind = project.host.files.stat(path) ? 'changed' : 'created';
    project.host.files.set(path, content);
    return project.fileChanged({ path, kind });
  };
  return { project, change, page: (outputPath = 'index.html') => renderPage(project, outputPath) };
}

test.each([
  ['local.py', 'try:\n    from local import *\nexcept ImportError:\n    pass'],
  ['local.py', 'from local import *'],
  ['conf/local.py', 'try:\n    from conf.local import SITENAME\nexcept ImportError:\n    pass'],
])('the settings are read again when %s appears for %j', (name, statement) => {
  const { page, change } = liveProject({ 'pelicanconf.py': `SITENAME = 'Before'\n${statement}` });
  expect(page()).toBe('Before');
  expect(change(name, "SITENAME = 'After'")).toBe(true);
  expect(page()).toBe('After');
});

test.each(['notes.txt', '../elsewhere/local.py'])('a new %s costs no reload', (name) => {
  const { project, change } = liveProject({ 'pelicanconf.py': '' });
  const site = siteIn(project);
  expect(change(name, '')).toBe(false);
  expect(siteIn(project)).toBe(site);
});

const INDEX = 'theme/templates/index.html';
const POST = 'Title: A\nDate: 2024-05-06\n\n';

test.each<[string, Files, string, string | Uint8Array]>([
  [
    'the settings',
    { 'pelicanconf.py': "SITENAME = 'Before'" },
    'pelicanconf.py',
    "THEME = 'theme'; SITENAME = 'After'",
  ],
  [
    'a file that the settings read',
    { 'pelicanconf.py': "SITENAME = open('name.txt').read()", 'name.txt': 'Before' },
    'name.txt',
    'After',
  ],
  [
    'a new template that hides another',
    { 'pelicanconf.py': "THEME_TEMPLATES_OVERRIDES = ['own']", 'own/other.html': '', [INDEX]: 'Before' },
    'own/index.html',
    'After',
  ],
  [
    'a newly compiled catalog',
    {
      'pelicanconf.py': `${I18N_SETTINGS}DEFAULT_LANG = 'fr'; I18N_TEMPLATES_LANG = 'en'`,
      [INDEX]: '{{ _("Before") }}',
    },
    `theme/${FRENCH.replace(/po$/, 'mo')}`,
    mo(entry('Before', 'After')),
  ],
])('a page follows %s', (_, files, name, content) => {
  const { page, change } = liveProject(files);
  expect(page()).toBe('Before');
  change(name, content);
  expect(page()).toBe('After');
});

test('a theme that is moved away as one folder is missed', () => {
  const { project, page } = liveProject({ 'pelicanconf.py': '' });
  page();
  project.host.files.delete(`/site/${INDEX}`);
  project.fileChanged({ path: '/site/theme', kind: 'deleted' });
  expect(project.notices).toMatchObject([{ severity: 'error', message: expect.stringContaining('theme') }]);
});

test('a theme that was missing is found when its first file appears', () => {
  const { project, page, change } = liveProject({ 'pelicanconf.py': "THEME = 'other'" });
  expect(project.notices).toMatchObject([{ severity: 'error' }]);
  change('other/templates/index.html', 'Found');
  expect([project.notices, page()]).toEqual([[], 'Found']);
});

test('a new template is listed', () => {
  const { project, change } = liveProject({ 'pelicanconf.py': '' });
  expect(project.ownTemplatePaths()).toEqual([`/site/${INDEX}`]);
  change('theme/templates/new.html', '');
  expect(project.ownTemplatePaths()).toEqual([`/site/${INDEX}`, '/site/theme/templates/new.html']);
});

test('under its own link marker, a body that gains a link publishes the file', () => {
  const { project, change } = liveProject({
    'pelicanconf.py': "INTRASITE_LINK_REGEX = '@(?P<what>.*?)@'",
    'content/a.md': `${POST}Text`,
    'content/b.pdf': '',
  });
  expect(siteIn(project).route('b.pdf')).toBeUndefined();
  change('content/a.md', `${POST}[b](@static@b.pdf)`);
  expect(siteIn(project).route('b.pdf')?.type).toBe('file');
});

test('analysis sees an edit that keeps the size and the time of a file', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { project, change } = liveProject({ 'pelicanconf.py': '', [INDEX]: 'one' });
  const analysis = new Analysis(project);
  expect(analysis.document(`/site/${INDEX}`)?.text).toBe('one');
  change(INDEX, 'two');
  expect(analysis.document(`/site/${INDEX}`)?.text).toBe('two');
});

test('analysis parses a template again when the settings change the syntax', () => {
  const { project, change } = liveProject({ 'pelicanconf.py': '', [INDEX]: '{{' });
  const analysis = new Analysis(project);
  expect(analysis.document(`/site/${INDEX}`)?.tree.errors).not.toEqual([]);
  change('pelicanconf.py', "THEME = 'theme'; PATH = 'content'; JINJA_ENVIRONMENT = {'variable_start_string': '[['}");
  expect(analysis.document(`/site/${INDEX}`)?.tree.errors).toEqual([]);
});

test('the settings are read again when a folder of modules is moved away as one change', () => {
  const { project, page } = liveProject({
    'pelicanconf.py': "SITENAME = 'After'\ntry:\n    from conf.local import SITENAME\nexcept ImportError:\n    pass",
    'conf/local.py': "SITENAME = 'Before'",
  });
  expect(page()).toBe('Before');
  project.host.files.delete('/site/conf/local.py');
  project.fileChanged({ path: '/site/conf', kind: 'deleted' });
  expect(page()).toBe('After');
});

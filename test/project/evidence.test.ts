import { describe, expect, it } from 'vitest';
import { applySafeFixes, checkProject } from '../../server/src/analysis/index.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { themeEvidence } from '../../server/src/frameworks/pelican/description/evidence.ts';
import { Project, Workspace } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';

type Tree = Record<string, string>;

function hostWith(tree: Tree) {
  const files = Object.fromEntries(Object.entries(tree).map(([name, text]) => [`/w/${name}`, text]));
  return hostAt('/w', new OverlayFiles(diskFiles, files));
}

const named = (tree: Tree, folder = '') => new Project(hostWith(tree), { path: `/w${folder}`, mode: 'strict' });

const FLASK = 'from flask import Flask';
const MANAGE = "os.environ.setdefault('DJANGO_SETTINGS_MODULE', 'pond.settings')";
const LOAD = '{% load static %}';
const ARTICLE = 'a/templates/article.html';

describe('the framework of a/templates/article.html, when the file is opened and when a/ is named', () => {
  it.each<[string, Tree, string | undefined, string]>([
    ["Pelican's words", { [ARTICLE]: '{{ SITENAME }}' }, 'Pelican', 'Pelican'],
    ["Pelican's file names", { [ARTICLE]: '', 'a/NOTE.md': '' }, 'Pelican', 'Pelican'],
    ['a theme that is a Python package', { [ARTICLE]: '{{ SITEURL }}', 'a/__init__.py': '' }, 'Pelican', 'Pelican'],
    [
      'a theme in a Django repository',
      { [ARTICLE]: '{{ THEME_STATIC_DIR }}', 'manage.py': 'import django' },
      'Pelican',
      'Pelican',
    ],
    ['a theme with a habit from Django', { [ARTICLE]: `${LOAD}{{ SITENAME }}` }, 'Pelican', 'Pelican'],
    ["a site's theme, whatever it holds", { [ARTICLE]: LOAD, 'pelicanconf.py': 'THEME = "a"' }, 'Pelican', 'Django'],
    ['file names beside a manifest', { [ARTICLE]: '', 'a/package.json': '{}' }, undefined, 'Pelican'],
    ['file names in a larger program', { [ARTICLE]: '', 'go.mod': '' }, undefined, 'Pelican'],
    ['file names in a Python package', { [ARTICLE]: '', 'a/__init__.py': '' }, undefined, 'Jinja'],
    ['file names in a Flask package', { [ARTICLE]: '', 'a/__init__.py': FLASK }, undefined, 'Jinja'],
    ['file names below a Flask application', { [ARTICLE]: '', 'app.py': FLASK }, undefined, 'Jinja'],
    ['a word that a Flask application shares', { [ARTICLE]: '{{ SITENAME }}', 'a/web.py': FLASK }, undefined, 'Jinja'],
    ["Flask's functions", { [ARTICLE]: '{% if a %}{{ url_for("a") }}{% endif %}' }, undefined, 'Jinja'],
    ['a Sphinx theme', { [ARTICLE]: '', 'a/theme.conf': '' }, undefined, 'Jinja'],
    ['an Ansible role', { [ARTICLE]: '', 'a/tasks/main.yml': '' }, undefined, 'Jinja'],
    ['a Go program', { [ARTICLE]: '', 'a/main.go': '' }, undefined, 'Jinja'],
    ['a stray script above', { [ARTICLE]: '{{ SITENAME }}', 'comments.py': FLASK }, 'Pelican', 'Pelican'],
    [
      'a module of the package above',
      { [ARTICLE]: '{{ SITENAME }}', 'comments.py': FLASK, '__init__.py': '' },
      undefined,
      'Jinja',
    ],
    [
      'a manage.py beside code that uses Jinja',
      { [ARTICLE]: '', 'a/__init__.py': '', 'manage.py': '', 'mail.py': 'import jinja2' },
      undefined,
      'Jinja',
    ],
    ['manage.py above', { [ARTICLE]: '', 'manage.py': MANAGE }, 'Django', 'Django'],
    [
      'settings above',
      { [ARTICLE]: '', 'settings.py': "INSTALLED_APPS = ['django.contrib.auth']" },
      'Django',
      'Django',
    ],
    [
      'a reusable Django app',
      { [ARTICLE]: '{{ SITEURL }}', 'a/apps.py': 'from django.apps import AppConfig' },
      'Django',
      'Django',
    ],
    [
      'settings in a package beside',
      { [ARTICLE]: '', 'a/pond/settings.py': "INSTALLED_APPS = ['django.contrib.auth']" },
      'Django',
      'Django',
    ],
    [
      'a manage.py that names no framework',
      { [ARTICLE]: '', 'manage.py': 'from pond import manage' },
      'Django',
      'Django',
    ],
    ['load tags throughout', { [ARTICLE]: LOAD, 'a/templates/b/c.html': LOAD }, 'Django', 'Django'],
    [
      'one load tag among others',
      { [ARTICLE]: LOAD, 'a/templates/b.html': '{% a %}', 'a/templates/c.html': '{% a %}' },
      'Pelican',
      'Pelican',
    ],
    ["Flask's own manage.py", { [ARTICLE]: LOAD, 'manage.py': 'from flask_script import Manager' }, undefined, 'Jinja'],
    [
      'load tags beside code that uses Jinja',
      { [ARTICLE]: LOAD, 'a/__init__.py': 'import jinja2' },
      undefined,
      'Jinja',
    ],
    [
      'a Flask application in a Django repository',
      { [ARTICLE]: '', 'a/app.py': FLASK, 'manage.py': MANAGE },
      undefined,
      'Jinja',
    ],
    [
      'a Django project outside the repository',
      { [ARTICLE]: '', 'a/.git/HEAD': '', 'manage.py': MANAGE },
      'Pelican',
      'Pelican',
    ],
    [
      'Jinja that preen.json declares',
      { [ARTICLE]: '', 'manage.py': MANAGE, 'preen.json': '{"templateRoots": ["a/templates"]}' },
      'Jinja',
      'Jinja',
    ],
    [
      'Django beside Jinja that preen.json declares',
      { [ARTICLE]: '', 'manage.py': MANAGE, 'preen.json': '{"templateRoots": ["mail"]}' },
      'Django',
      'Django',
    ],
  ])('%s', (_name, tree, whenOpened, whenNamed) => {
    const owner = new Workspace(hostWith(tree)).projectFor(`/w/${ARTICLE}`);
    expect([owner?.framework.name, named(tree, '/a').framework.name]).toEqual([whenOpened, whenNamed]);
  });
});

it.each([
  ['the folder that is open', 'templates/index.html', 'Pelican'],
  ['a folder somewhere in the workspace', 'docs/templates/index.html', undefined],
])('names that any program uses make a theme of %s: %s', (_name, file, expected) => {
  expect(new Workspace(hostWith({ [file]: '' })).projectFor(`/w/${file}`)?.framework.name).toBe(expected);
});

it("a site's Python files do not make a program of the themes in it", () => {
  const site = { [ARTICLE]: '', 'tasks.py': '' };
  const evidenceIn = (tree: Tree) => themeEvidence(hostWith(tree).files, '/w/a', false);
  expect([evidenceIn({ ...site, 'pelicanconf.py': '' }), evidenceIn(site)]).toEqual(['file-names', 'folder']);
});

it('names that any program uses make no theme of an open folder that holds other things', () => {
  const workspace = new Workspace(hostWith({ 'templates/index.html': '', 'orders.csv': '' }));
  expect(workspace.projectFor('/w/templates/index.html')).toBeUndefined();
});

it.each([
  ['templates/a.html', 'Django'],
  ['mail/a.txt', 'Django'],
  ['deploy/nginx.conf.j2', 'Jinja'],
  ['pond/jinja2/a.html', 'Jinja'],
])('in a Django project, %s with a Jinja language belongs to %s', (file, expected) => {
  const workspace = new Workspace(hostWith({ 'manage.py': MANAGE, [file]: '' }));
  expect(workspace.projectForJinja(`/w/${file}`).framework.name).toBe(expected);
});

it.each([
  [
    'far below manage.py, it is Django',
    { 'manage.py': MANAGE, 'a/b/c/d/e/templates/f.html': '' },
    '/a/b/c/d/e',
    'Django',
  ],
  [
    'with template roots of its own, it is plain',
    { 'manage.py': MANAGE, 'preen.json': '{"templateRoots": ["mail"]}' },
    '',
    'Jinja',
  ],
  ['with only .j2 templates, it is plain', { 'templates/article.j2': '' }, '', 'Jinja'],
  ['with load tags only in .j2 files, it is plain', { 'templates/a.j2': LOAD }, '', 'Jinja'],
  [
    'with load tags beside code that uses Jinja, it is plain',
    { [ARTICLE]: LOAD, 'a/mail.py': 'import jinja2' },
    '/a',
    'Jinja',
  ],
])('when a folder is named %s', (_name, tree, folder, expected) => {
  expect(named(tree, folder).framework.name).toBe(expected);
});

it("a folder becomes a theme when Pelican's words are typed into it", () => {
  const path = '/w/docs/templates/index.html';
  const host = hostWith({ 'docs/templates/index.html': '' });
  const workspace = new Workspace(host);
  expect(workspace.isTemplate(path)).toBe(false);
  host.files.set(path, '{{ SITENAME }}');
  workspace.fileChanged({ path, kind: 'changed' });
  expect(workspace.isTemplate(path)).toBe(true);
});

it("a Jinja file's project does not take in the Django templates beside it", () => {
  const workspace = new Workspace(hostWith({ 'manage.py': MANAGE, 'a.j2': '', 'templates/a.html': '' }));
  expect(workspace.projectForJinja('/w/a.j2').ownTemplatePaths()).toEqual(['/w/a.j2']);
});

describe('a guess gives no error', () => {
  const DECLARED = { 'preen.json': '{"templateRoots": ["."]}' };
  const PLUGIN_SITE = { 'pelicanconf.py': 'PLUGINS = ["own"]\nTHEME = "t"\nTIMEZONE = "UTC"' };
  const SITE = { 'pelicanconf.py': 'THEME = "t"\nTIMEZONE = "UTC"' };

  it.each<[string, Tree, string[]]>([
    [
      'a missing template under guessed roots',
      { 'a.j2': '{% extends "layout.j2" %}', 'b.j2': '{% extends "layout.j2" %}' },
      ['info missing-template'],
    ],
    ['a slip in its name', { 'a.j2': '{% extends "layuot.j2" %}', 'layout.j2': '' }, ['warning missing-template']],
    ['a computed name', { 'a.j2': '{% include "x" ~ 1 %}' }, []],
    [
      'a name that another folder may have too',
      { 'a.j2': '{% extends "b/a.j2" %}', 'b/a.j2': '{% if x %}{% extends "b/a.j2" %}{% endif %}' },
      [],
    ],
    ['but declared roots are known', { ...DECLARED, 'a.j2': '{% extends "layout.j2" %}' }, ['error missing-template']],
    ['a filter that looks like a slip', { 'a.j2': '{{ 1|to_json }}' }, ['warning unknown-filter']],
    ['a tag that looks like a slip', { 'a.j2': '{% form a %}' }, ['warning unknown-tag']],
    ['a filter named in a string', { 'a.j2': '{{ [1]|map("shout")|list }}' }, ['info site-requirement']],
    ['a filter that the program may replace', { 'a.j2': '{{ 60|random }}' }, ['warning render-error']],
    ['but arithmetic is the same everywhere', { 'a.j2': '{{ 1 / 0 }}' }, ['error render-error']],
    [
      'a slip beside an unknown plugin',
      { ...PLUGIN_SITE, 't/templates/index.html': '{{ 1|uper }}' },
      ['warning unknown-filter'],
    ],
    [
      'but without the plugin it is certain',
      { ...SITE, 't/templates/index.html': '{{ 1|uper }}' },
      ['error unknown-filter'],
    ],
    [
      'a file that may be in another language',
      { 'main.go': '', 'templates/a.html': '{{ a b }}' },
      ['warning syntax-error'],
    ],
    ["but Flask's files are Jinja", { 'app.py': FLASK, 'templates/a.html': '{{ a b }}' }, ['error syntax-error']],
    ['and so is one with its ending', { 'main.go': '', 'templates/a.j2': '{{ a b }}' }, ['error syntax-error']],
  ])('%s', async (_name, tree, expected) => {
    const found = (await checkProject(named(tree))).filter(({ file }) => !file.endsWith('.py'));
    expect(found.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected);
  });
});

describe('--fix', () => {
  const fixed = (beside: Tree, text: string) =>
    applySafeFixes(named({ ...beside, 'templates/a.html': text }), '/w/templates/a.html');
  const LOOP = '{% for a in b %}{% empty %}{% endfor %}';

  it('rewrites a habit from Django in a Jinja project', () => {
    expect(fixed({ 'app.py': FLASK }, `${LOAD}\n${LOOP}`)).toBe('{% for a in b %}{% else %}{% endfor %}');
  });

  it.each<[string, Tree, string]>([
    ['a file that may be in another language', { 'main.go': '' }, LOOP],
    ['a tag that it cannot rewrite', { 'app.py': FLASK }, `${LOAD}{% static "a.css" %}`],
    ['a filter that it cannot rewrite', { 'app.py': FLASK }, `${LOOP}{{ a|floatformat:2 }}`],
    ['a loop variable that it cannot rewrite', { 'app.py': FLASK }, `${LOOP}{{ forloop.parentloop.counter }}`],
    ['Mako that it cannot rewrite', { 'app.py': FLASK }, '<%include file="b.html"/><% a = 1 %>'],
  ])('changes nothing for %s', (_name, beside, text) => expect(fixed(beside, text)).toBeUndefined());

  it('takes a declared tag for finished', () => {
    const beside = { 'app.py': FLASK, 'preen.json': '{"tags": ["static"]}' };
    expect(fixed(beside, `${LOAD}{% static "a.css" %}`)).toBe('{% static "a.css" %}');
  });
});

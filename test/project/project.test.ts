import { describe, expect, it } from 'vitest';
import schema from '../../schemas/preen.schema.json' with { type: 'json' };
import { diskFiles } from '../../server/src/core/disk.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { findSimpleTheme } from '../../server/src/frameworks/pelican/setup/python-environment.ts';
import { configKeys, readConfig } from '../../server/src/project/config.ts';
import { Project, readDataFile, Workspace } from '../../server/src/project/index.ts';
import { TemplateSet } from '../../server/src/project/template-set.ts';
import { PyDict, repr } from '../../server/src/python/index.ts';
import { hostAt } from '../support/host.ts';
import { siteIn } from '../support/pelican.ts';

function hostWith(tree, environment = {}, base?) {
  const files = new OverlayFiles(
    base,
    Object.fromEntries(
      Object.entries<string>(tree).map(([name, text]) => [name.startsWith('/') ? name : `/w/${name}`, text]),
    ),
  );
  return hostAt('/w', files, { environment: new Map(Object.entries(environment)), simpleTheme: undefined });
}

const BASE = '<title>{{ SITENAME }}</title>';
const POST = 'Title: A\nDate: 2024-01-01\n\nText';

describe('which project a file belongs to', () => {
  it.each([
    ['a lone theme', { 'templates/base.html': BASE }, 'templates/base.html', 'theme /w'],
    ['a theme known by its names', { 'a/templates/article.html': '' }, 'a/templates/article.html', 'theme /w/a'],
    [
      "a site's theme",
      { 'pelicanconf.py': 'THEME = "t"', 't/templates/base.html': '' },
      't/templates/base.html',
      'site /w',
    ],
    [
      'a theme that its site does not use',
      { 'pelicanconf.py': '', 't/templates/base.html': BASE },
      't/templates/base.html',
      'site /w',
    ],
    [
      'a theme beside its site',
      { 's/pelicanconf.py': 'THEME = "../t"', 't/templates/base.html': BASE },
      't/templates/base.html',
      'site /w/s',
    ],
    [
      'a theme with example settings',
      { 'pelicanconf.py': 'PATH = "content"', 'templates/base.html': BASE },
      'templates/base.html',
      'theme /w',
    ],
    [
      'a site that is its own theme',
      { 'pelicanconf.py': 'PATH = "content"\nTHEME = "."', 'content/a.md': POST, 'templates/base.html': BASE },
      'templates/base.html',
      'site /w',
    ],
    [
      'a Jinja file in a site',
      { 'pelicanconf.py': '', 'deploy/nginx.conf.j2': '' },
      'deploy/nginx.conf.j2',
      'plain /w/deploy',
    ],
    [
      'declared template roots',
      { 'preen.json': '{"templateRoots": ["views"]}', 'views/a.html': '' },
      'views/a.html',
      'plain /w',
    ],
    [
      'a Flask application',
      { 'app.py': '', 'templates/base.html': '', 'templates/article.html': '' },
      'templates/base.html',
      undefined,
    ],
    ['a Node project', { 'package.json': '{}', 'templates/index.html': '' }, 'templates/index.html', undefined],
    ["a site's built page", { 'pelicanconf.py': '', 'output/index.html': '' }, 'output/index.html', undefined],
  ])('%s', (_name, tree, file, expected) => {
    const workspace = new Workspace(hostWith(tree));
    const project = workspace.isTemplate(`/w/${file}`) ? workspace.projectFor(`/w/${file}`) : undefined;
    expect(project && `${project.location.kind} ${project.root}`).toBe(expected);
  });

  it('never searches dependencies or virtual environments', () => {
    const tree = {
      'node_modules/t/templates/base.html': BASE,
      'env/pyvenv.cfg': '',
      'env/t/templates/base.html': BASE,
      'mine/templates/base.html': BASE,
    };
    expect(new Workspace(hostWith(tree)).projects().map(({ root }) => root)).toEqual(['/w/mine']);
  });

  it('notices a site that appears around a theme', () => {
    const host = hostWith({ 't/templates/base.html': BASE });
    const workspace = new Workspace(host);
    expect(workspace.projectFor('/w/t/templates/base.html')?.location.kind).toBe('theme');
    host.files.set('/w/pelicanconf.py', 'THEME = "t"');
    workspace.fileChanged({ path: '/w/pelicanconf.py', kind: 'created' });
    expect(workspace.projectFor('/w/t/templates/base.html')?.location.kind).toBe('site');
  });
});

describe('sample settings', () => {
  const tree = {
    't/templates/index.html': '{{ SITENAME }}|{{ MOTTO }}',
    't/preen.json': '{"settings": {"MOTTO": {"sample": "Hi"}}}',
  };
  const front = (project) => siteIn(project).render(siteIn(project).route('index.html'));

  it('reach a lone theme', () => {
    expect(front(new Project(hostWith(tree, {}, diskFiles), { path: '/w/t', mode: 'strict' }))).toBe(
      'Saltmarsh Notes|Hi',
    );
  });

  it("never reach the user's own site", () => {
    const host = hostWith({ ...tree, 'pelicanconf.py': 'SITENAME = "Mine"\nTHEME = "t"' }, {}, diskFiles);
    const project = new Project(host, { path: '/w', mode: 'strict' });
    expect(front(project)).toBe('Mine|');
    expect(front(project.variant({ content: 'empty' }))).toBe('An Empty Site|Hi');
  });
});

describe('preen.json', () => {
  const read = (text) => readConfig(hostWith({ 'preen.json': text }).files, ['/w']);

  it('has the keys of its schema', () => expect(configKeys).toEqual(Object.keys(schema.properties)));

  it.each([
    ['{\n"rules": {\n"a": "loud"}}', 3, /one of error, warning/],
    ['{\n"filter": []}', 2, /not a key/],
    ['{\n\n"data": "gone.json"}', 3, /does not exist/],
    ['{"version": 2}', 1, /later Preen/],
    ['{\n"rules": }', 2, /./],
  ])('locates the fault in %j', (text, line, message) => {
    expect(read(text).notices).toMatchObject([
      { file: '/w/preen.json', line, message: expect.stringMatching(message) },
    ]);
  });

  it('keeps the good parts of a faulty file', () => {
    const config = read('{"nonsense": 1, "filters": ["shout"], "tags": {"cache": {"end": "endcache"}}}');
    expect([...config.filters.keys(), config.tags.get('cache')?.end]).toEqual(['shout', 'endcache']);
  });
});

describe('data files', () => {
  const read = (name, text) => repr(new PyDict(readDataFile(hostWith({ [name]: text }).files, `/w/${name}`)));

  it.each([
    ['a.json', '{"b": 1.0, "2": 12345678901234567890}', "{'b': 1.0, '2': 12345678901234567890}"],
    ['a.yaml', 'b: 1.0\nc: {2: x, 1: y}\nn: no', "{'b': 1.0, 'c': {2: 'x', 1: 'y'}, 'n': False}"],
    ['a.yml', 'day: 2024-02-29', "{'day': datetime.date(2024, 2, 29)}"],
    ['a.yml', 'a: &x {k: 1}\nb: {<<: *x, m: 2}', "{'a': {'k': 1}, 'b': {'k': 1, 'm': 2}}"],
    ['a.yml', 'a: 1\rb: 2', "{'a': 1, 'b': 2}"],
    ['a.yml', '# nothing yet', '{}'],
  ])('%s: %j', (name, text, expected) => expect(read(name, text)).toBe(expected));

  it.each([
    ['a.json', '{\n"a": 1,\n"b" 2}', 3],
    ['a.yaml', 'a: 1\nb: [\n', 3],
    ['a.yaml', '- 1', 1],
    ['a.yaml', 'a: &a [*a]', 1],
  ])('locates the fault in %s: %j', (name, text, line) => {
    expect(() => read(name, text)).toThrow(expect.objectContaining({ file: `/w/${name}`, line }));
  });
});

describe('template search', () => {
  const { files } = hostWith({
    'over/a.html': '',
    'theme/a.html': '',
    'theme/b.html': '',
    'simple/b.html': '',
    'secret.txt': '',
  });
  const templates = new TemplateSet({ files, frameworks: [] }, [
    { folder: '/w/over' },
    { folder: '/w/theme', prefix: '!theme/' },
    { folder: '/w/simple', prefix: '!simple/' },
  ]);

  it.each([
    ['a.html', '/w/over/a.html'],
    ['!theme/a.html', '/w/theme/a.html'],
    ['b.html', '/w/theme/b.html'],
    ['!simple/b.html', '/w/simple/b.html'],
  ])('%s is %s', (name, path) => {
    expect(templates.resolve(name)).toBe(path);
    expect(templates.nameOf(path)).toBe(name);
  });

  it.each(['../secret.txt', '!simple/../secret.txt', '..\\secret.txt', '/w/secret.txt'])('refuses %s', (name) => {
    expect(templates.resolve(name)).toBeUndefined();
  });
});

it('looks for the simple theme in the documented order', () => {
  const places = [
    '/named',
    '/active/lib/python3.12/site-packages/pelican/themes/simple',
    '/w/.venv/Lib/site-packages/pelican/themes/simple',
    '/usr/lib/python3/dist-packages/pelican/themes/simple',
  ];
  const found = places.map((_place, first) => {
    const tree = Object.fromEntries(places.slice(first).map((place) => [`${place}/templates/base.html`, '']));
    return findSimpleTheme(
      hostWith({ ...tree, '.venv/pyvenv.cfg': '' }, { PREEN_SIMPLE_THEME: '/named', VIRTUAL_ENV: '/active' }),
      '/w',
    );
  });
  expect(found).toEqual(places);
});

it.each([
  ['too large', 'a: 1\n'.repeat(300_000), /larger than the limit/],
  ['too deep', `a: ${'['.repeat(20_000)}`, /nests deeper than the limit/],
])('refuses YAML that is %s', (_name, text, message) => {
  expect(() => readDataFile(hostWith({ 'a.yaml': text }).files, '/w/a.yaml')).toThrow(message);
});

import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { Server } from 'node:http';
import { join } from 'pathe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { httpRequest, post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';

const SECRET = 'the-secret-words';

/** A site in `site/`, with files beside it that must never be served. */
function siteBesideSecrets(more: Record<string, string> = {}, trusted = true) {
  const site = Object.entries({ ...smallSite, ...more }).map(([name, text]) => [`site/${name}`, text]);
  const secrets = {
    'private/secret.txt': SECRET,
    'private/secret.md': post('Secret', SECRET),
    'private/templates/index.html': SECRET,
  };
  return previewOf({ ...Object.fromEntries(site), ...secrets }, { path: 'site', workspace: 'site', trusted });
}

test('the server listens on loopback only', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => listen.mockRestore());
  await previewOf(smallSite);
  expect((listen.mock.contexts[0] as Server).address()).toMatchObject({ address: '127.0.0.1' });
});

test.each([
  ['localhost:PORT', 200],
  ['[::1]:PORT', 200],
  ['127.0.0.1:1', 200],
  ['foreign.example', 403],
  ['foreign.example:PORT', 403],
  ['localhost.foreign.example:PORT', 403],
  ['127.0.0.1@foreign.example', 403],
  ['127.0.0.1.foreign.example', 403],
])('Host: %s gets %i', async (host, status) => {
  const preview = await previewOf(smallSite);
  for (const path of ['/', '/theme/site.css', '/__preen__/overview']) {
    expect((await preview.get(path, { host: host.replace('PORT', new URL(preview.url).port) })).status).toBe(status);
  }
});

test('the forwarded address is the one foreign Host that is answered', async () => {
  const preview = await previewOf(smallSite);
  preview.server().forwardAs('https://editor.example/proxy/1/');
  expect((await preview.get('/', { host: 'editor.example' })).status).toBe(200);
  expect((await preview.get('/', { host: 'other.example', 'x-forwarded-host': 'editor.example' })).status).toBe(403);
});

test('no spelling of a path leaves the routes', async () => {
  const preview = await siteBesideSecrets({ 'pelicanconf.py': `${SETTINGS}# ${SECRET}`, 'content/notes.txt': SECRET });
  const paths = [
    ...['..', '%2e%2e', '%2E.', '%252e%252e'].flatMap((up) => [
      `/${up}/private/secret.txt`,
      `/theme/${up}/${up}/${up}/private/secret.txt`,
      `/theme/${up}%2f${up}%2fpelicanconf.py`,
      `/theme/${up}%5c${up}%5cpelicanconf.py`,
      `/__preen__/${up}/pelicanconf.py`,
    ]),
    `/${preview.folder}/private/secret.txt`,
    `${preview.url}pelicanconf.py`,
    ...[
      '/pelicanconf.py',
      '/content/notes.txt',
      '/notes.txt',
      '/theme/templates/base.html',
      '/theme/site.css%00',
      '/%',
    ],
    ...['/__preen__/constructor', '/__preen__/shell.html', '/__proto__'],
  ];
  for (const path of paths) {
    const { status, text } = await preview.get(path);
    expect([400, 404], path).toContain(status);
    expect(text, path).not.toContain(SECRET);
  }
});

test('a link out of the site is not followed, and one inside it is', async () => {
  const preview = await siteBesideSecrets();
  const link = (target: string, name: string) =>
    symlinkSync(join(preview.folder, target), join(preview.folder, 'site', name));
  link('private/secret.txt', 'theme/static/file.txt');
  link('private', 'theme/static/folder');
  link('private/secret.md', 'content/linked.md');
  link('site/theme/static/site.css', 'theme/static/same.css');
  for (const path of ['/theme/file.txt', '/theme/folder/secret.txt', '/secret.html']) {
    expect([403, 404], path).toContain((await preview.get(path)).status);
  }
  for (const path of ['/', '/feeds/all.atom.xml']) expect((await preview.get(path)).text, path).not.toContain(SECRET);
  expect((await preview.get('/theme/same.css')).status).toBe(200);
});

test.each([
  ["STATIC_PATHS = ['../../private']", ['/private/secret.txt', '/secret.txt']],
  ["THEME_STATIC_PATHS = ['../../private']", ['/theme/secret.txt']],
  ["THEME = '../private'\nTHEME_STATIC_PATHS = ['.']", ['/theme/secret.txt', '/']],
  ["PATH = '../private'\nSTATIC_PATHS = ['secret.txt']", ['/secret.txt', '/secret.html', '/']],
  ["THEME_TEMPLATES_OVERRIDES = ['../private/templates']", ['/']],
  ["TEMPLATE_PAGES = {'../../private/secret.txt': 'x.html'}", ['/x.html']],
])("an untrusted workspace's %j serves nothing from outside it", async (setting, paths) => {
  const preview = await siteBesideSecrets({ 'pelicanconf.py': SETTINGS + setting }, false);
  for (const path of paths) expect((await preview.get(path)).text, path).not.toContain(SECRET);
});

test.each(['../../../private/secret.txt', 'FOLDER/private/secret.txt', 'linked.html'])(
  'a template cannot include %s',
  async (name) => {
    const preview = await siteBesideSecrets();
    symlinkSync(join(preview.folder, 'private/secret.txt'), join(preview.folder, 'site/theme/templates/linked.html'));
    preview.type('site/theme/templates/index.html', `{% include "${name.replace('FOLDER', preview.folder)}" %}`);
    const { status, text } = await preview.get('/');
    expect([status, text.includes('TemplateNotFound'), text.includes(SECRET)]).toEqual([500, true, false]);
  },
);

test('a plain project serves what a page can embed, and nothing else', async () => {
  const files = { 'a.html.j2': 'x', 'keys.json': SECRET, '.env': SECRET, '.git/x.js': SECRET, 'notes.txt': SECRET };
  const preview = await previewOf(files);
  for (const path of ['/keys.json', '/.env', '/.git/x.js', '/notes.txt'])
    expect((await preview.get(path)).status).toBe(404);
});

test('source, messages, titles and paths stay text in our own pages', async () => {
  const markup = '</pre></title><img src=x onerror="alert(1)">';
  const preview = await previewOf({ ...smallSite, 'content/odd.md': post(markup) });
  const missing = await preview.get(`/${encodeURIComponent(markup)}`);
  preview.type('theme/templates/<img src=x>".html', `${markup}{% include '${markup}' %}`);
  preview.type('theme/templates/index.html', `${markup}{% include '<img src=x>".html' %}`);
  const failing = await preview.get('/');
  expect([missing.status, failing.status]).toEqual([404, 500]);
  for (const { text } of [missing, failing]) {
    expect(text).toContain('&lt;img src=x');
    expect(text).not.toContain('<img');
  }
});

test('only an offered theme can be chosen, and only from our own origin', async () => {
  const preview = await siteBesideSecrets();
  await preview.choose({ theme: join(preview.folder, 'private') });
  expect((await preview.get('/')).text).toContain('Flood');
  for (const origin of ['https://foreign.example', 'http://127.0.0.1:1', 'null']) {
    expect((await preview.choose({ content: 'empty' }, { origin })).status).toBe(403);
  }
  expect((await preview.get('/__preen__/choose?content=empty')).status).toBe(404);
  expect((await preview.ask('overview')).choices.content).toBe('');
  expect((await httpRequest(preview.url, '/theme/site.css', {}, 'PUT')).status).toBe(405);
});

test('following a file outside the project finds no page', async () => {
  const preview = await siteBesideSecrets();
  expect(await preview.ask('follow', { file: join(preview.folder, 'private/templates/index.html') })).toBeNull();
});

test.each([{ origin: 'https://foreign.example' }, { host: 'foreign.example' }])(
  'live updates are refused to %j',
  async (headers) => {
    const preview = await previewOf(smallSite);
    const [error] = await once(new WebSocket(`${preview.url}__preen__/live`, { headers }), 'error');
    expect(error.message).toContain('403');
  },
);

test('no other origin may read an answer, and no service worker is installed', async () => {
  const preview = await previewOf({ ...smallSite, 'theme/static/worker.js': '' });
  for (const path of ['/', '/__preen__/source-map', '/__preen__/variables']) {
    expect((await preview.get(path, { origin: 'null' })).headers).not.toHaveProperty('access-control-allow-origin');
  }
  expect((await preview.get('/theme/worker.js', { 'service-worker': 'script' })).status).toBe(403);
});

test("on the editor's origin, every document of the site is sandboxed", async () => {
  const preview = await previewOf({ ...smallSite, 'theme/static/a.svg': '<svg/>', 'theme/templates/tags.html': '{{' });
  preview.server().forwardAs('http://127.0.0.1:1/proxy/2/');
  for (const path of ['/', '/theme/a.svg', '/nowhere', '/tags.html']) {
    expect((await preview.get(path)).headers['content-security-policy'], path).toMatch(/^sandbox (?!.*same-origin)/);
  }
});

test.each([
  '{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}',
  '{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}',
  '{% include "index.html" %}',
])('the runaway %s ends in a located error', async (template) => {
  const preview = await previewOf({ ...smallSite, 'theme/templates/index.html': `\n${template}` });
  expect((await preview.get('/')).text).toMatch(/index\.html:2:\d+: (Limit|Recursion)Error/);
  expect((await preview.get('/ebb.html')).status).toBe(200);
});

import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { siteIn } from '../support/pelican.ts';
import { post, previewOf, SETTINGS, smallSite, withoutOurScript } from '../support/preview.ts';
import { propertyRuns } from '../support/properties.ts';

async function listenTo({ url }: { url: string }) {
  const socket = new WebSocket(`${url}__preen__/live`);
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return async () => JSON.parse((await once(socket, 'message'))[0]);
}

test.each([
  ['theme/templates/base.html', []],
  ['content/ebb.md', []],
  ['theme/static/site.css', ['style']],
  ['theme/static/late.css', ['style']],
  ['theme/static/site.js', ['script']],
  ['theme/static/unused.js', []],
  ['theme/static/logo.svg', ['media']],
])('an edit to %s announces the assets %j', async (name, assets) => {
  const statics = { 'theme/static/site.js': '', 'theme/static/unused.js': '', 'theme/static/logo.svg': '' };
  const preview = await previewOf({ ...smallSite, ...statics });
  const next = await listenTo(preview);
  for (const path of ['', 'theme/site.css', 'theme/late.css', 'theme/site.js', 'theme/logo.svg'])
    await preview.get(`/${path}`);
  preview.type(name, 'changed');
  expect(await next()).toEqual({ type: 'changed', assets });
});

test('an edit costs one render, shared by the page, its inspector and its source map', async () => {
  const preview = await previewOf(smallSite);
  await preview.get('/ebb.html');
  const render = vi.spyOn(Site.prototype, 'render');
  onTestFinished(() => render.mockRestore());
  preview.type('theme/templates/parts/menu.html', 'new');
  await preview.get('/ebb.html');
  for (const name of ['inspection', 'source-map', 'variables']) await preview.ask(name, { address: 'ebb.html' });
  expect(render).toHaveBeenCalledOnce();
});

test('the watcher brings saved files in, also from a theme that a new setting names', async () => {
  const site = Object.entries(smallSite).map(([name, text]) => [`site/${name}`, text]);
  const preview = await previewOf(
    { ...Object.fromEntries(site), 'other/templates/index.html': 'Other' },
    { path: 'site', watch: true },
  );
  const eventually = (path: string) => expect.poll(async () => (await preview.get(path)).text, { timeout: 30_000 });
  await preview.get('/');
  preview.save('site/content/new/neap.md', post('Neap'));
  await eventually('/').toContain('Neap');
  rmSync(`${preview.folder}/site/content/new`, { recursive: true });
  await eventually('/').not.toContain('Neap');
  preview.save('site/pelicanconf.py', `${SETTINGS}THEME = '../other'`);
  await eventually('/').toContain('Other');
  preview.save('other/templates/index.html', 'Edited');
  await eventually('/').toContain('Edited');
});

/** What each file may hold; `undefined` deletes it. */
const VERSIONS: Record<string, (string | undefined)[]> = {
  'pelicanconf.py': [
    SETTINGS,
    `${SETTINGS}DEFAULT_PAGINATION = 1\nARTICLE_SAVE_AS = ARTICLE_URL = 'p/{slug}.html'`,
    `${SETTINGS}from more import *`,
    `${SETTINGS}PLUGINS = ['neighbors']\nTHEME_TEMPLATES_OVERRIDES = ['over']`,
  ],
  'more.py': [undefined, "SITENAME = 'More'", "SITENAME = 'Most'"],
  'content/ebb.md': [
    undefined,
    post('Ebb', '[on]({filename}flood.md) ![a]({attach}pic.png)'),
    post('Ebb', '![a]({static}pic.png)'),
    post('Ebb', 'Plain.'),
    post('Ebb', 'Tagged.', 'Tags: mud, sand\n'),
    post('Flood', 'A clash.'),
    'No header.',
  ],
  'content/flood.md': [
    undefined,
    post('Flood'),
    post('Flood', 'x', 'Slug: high\nTags: mud\n'),
    post('Flood', 'x', 'Status: draft\n'),
  ],
  'content/sea/flut.md': [undefined, post('Flut', 'x', 'Slug: flood\nLang: de\n'), post('Flut', '[t]({tag}mud)')],
  'content/pages/about.rst': [undefined, 'About\n#####\n\nUs.', 'About\n#####\n\n`Ebb <{filename}../ebb.md>`_'],
  'content/pic.png': [undefined, 'one', 'two'],
  'content/images/map.png': [undefined, 'map'],
  'theme/static/site.css': [undefined, 'a {}', 'b {}'],
  'theme/templates/parts/menu.html': [undefined, '{{ pages|length }} {{ tags|length }}', '{% if %}', 'menu'],
  'theme/templates/article.html': [
    undefined,
    '{{ article.content }} {{ article.prev_article.title if article.prev_article }}',
  ],
  'theme/templates/tag.html': [undefined, '{{ articles|map(attribute="summary")|join }}'],
  'over/index.html': [undefined, 'over {% include "parts/menu.html" ignore missing %}'],
};

function builtBy(site: Site) {
  const output = (route: any) => {
    if (route.type === 'file') return Buffer.from(site.setup.options.host.files.read(route.sourcePath)!).toString();
    try {
      return route.type === 'page' ? site.render(route) : route.generate();
    } catch {
      return 500;
    }
  };
  return new Map([...site.routes()].map(([path, route]) => [path, timeless(output(route))]));
}

/** A feed without entries is stamped with the present time. */
function timeless(output: string | number) {
  return typeof output === 'string' ? output.replace(/<updated>(?!2024)[^<]*/, '') : output;
}

test('after any edits, creations and deletions, the live preview equals a cold build', async () => {
  const preview = await previewOf(smallSite);
  const edit = fc.constantFrom(
    ...Object.entries(VERSIONS).flatMap(([name, texts]) => texts.map((text) => ({ name, text }))),
  );
  const apply = ({ name, text }: { name: string; text?: string }) => {
    const path = `${preview.folder}/${name}`;
    const existed = preview.files.stat(path) !== undefined;
    if (text === undefined) rmSync(path, { force: true });
    else preview.save(name, text);
    const written = existed ? 'changed' : 'created';
    const kind = text === undefined ? 'deleted' : written;
    preview.server().fileChanged({ path, kind });
  };
  const everBuilt = new Set<string>();
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
    edits.forEach(apply);
    const built = builtBy(siteIn(preview.openProject()));
    for (const path of built.keys()) everBuilt.add(path);
    for (const path of everBuilt) {
      const { status, text } = await preview.get(`/${path}`);
      expect(timeless(status === 200 ? withoutOurScript(text) : status), path).toBe(built.get(path) ?? 404);
    }
  });
  // The preview lives through all the runs, so a failing one cannot be replayed alone.
  await fc.assert(property, { ...propertyRuns(60), endOnFailure: true });
});

test('edits leave nothing behind in memory', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const preview = await previewOf(smallSite);
  // A leak of one version for each edit would show as 20 MB.
  const ballast = 'x'.repeat(50_000);
  const heapAfter = async (edits: number) => {
    for (let count = 0; count < edits; count++) {
      if (count % 2) preview.type('theme/templates/parts/menu.html', `${count} ${ballast}`);
      else preview.type('content/ebb.md', post('Ebb', `${count} ${ballast}`));
      await preview.get('/ebb.html');
    }
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(50);
  expect((await heapAfter(400)) - before).toBeLessThan(4 * 2 ** 20);
});

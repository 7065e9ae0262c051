import type { Frame } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { layout, previewOf, smallSite } from '../support/preview.ts';
import { inPage, openToolbar, wasReloaded } from './chromium.ts';
import { loadPanel, openPanel, startProxy } from './editor-stand-in.ts';

const MENU = 'theme/templates/parts/menu.html';
const outlines = (shell: Frame) => shell.locator('.outline');
const lastLabel = (sent: (type: string) => any[]) => expect.poll(() => sent('open').at(-1)?.place.label);

describe.each([undefined, 'open', 'login'] as const)('with proxy %s', (proxy) => {
  test('a click leads to its source, and the page is the same with inspect on or off', async () => {
    const preview = await previewOf(smallSite);
    const { shell, frame, sent } = await openPanel(preview, { proxy, view: { address: 'ebb.html' } });
    const snapshot = () =>
      frame.evaluate(() => [
        document.documentElement.outerHTML,
        [...document.querySelectorAll('*')].map((element) => JSON.stringify(element.getBoundingClientRect())),
      ]);
    const before = await snapshot();
    expect(before[0]).not.toMatch(/__preen__|data-preen/);
    await frame.getByText('shines').click({ modifiers: ['Alt'] });
    await lastLabel(sent).toBe('content/ebb.md:6');
    await shell.locator('#inspect').click();
    await frame.getByText('Home').click();
    await lastLabel(sent).toBe(`${MENU}:2`);
    await shell.locator('.outline-label').getByText(`${MENU}:2`).waitFor();
    expect(await snapshot()).toEqual(before);
  });

  test('styles, pictures, scripted requests, links and live updates all work', async () => {
    const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const preview = await previewOf({
      ...smallSite,
      'theme/static/site.css': '@import "/theme/more.css"; body { background: url(/theme/a.svg) }',
      'theme/static/more.css': 'body { margin: 1px }',
      'theme/static/a.svg': picture,
      [MENU]:
        '<img srcset="/theme/a.svg 1x"><script>fetch("/theme/more.css"); new Image().src = "/theme/a.svg?b"</script>',
    });
    const { frame, strays, root } = await openPanel(preview, { proxy });
    await inPage(frame, () => [getComputedStyle(document.body).margin, document.images[0].naturalWidth]).toEqual([
      '1px',
      9,
    ]);
    preview.type('theme/static/more.css', 'body { margin: 2px }');
    preview.type('content/ebb.md', smallSite['content/ebb.md'].replace('leaves', 'drains'));
    await frame.getByText('drains').waitFor();
    await inPage(frame, () => getComputedStyle(document.body).margin).toBe('2px');
    expect(await wasReloaded(frame)).toBe(false);
    await frame.getByRole('link', { name: 'Flood' }).click();
    await expect.poll(() => frame.url()).toBe(`${root}flood.html`);
    expect(strays).toEqual([]);
  });

  test("a theme's script can neither reach the editor's window nor leave its frame", async () => {
    const script = `<script>
      const can = (action) => { try { return Boolean(action()); } catch { return false; } };
      localStorage.setItem('scheme', 'dark');
      document.title = JSON.stringify({
        reach: can(() => top.acquireVsCodeApi), open: can(() => open('/')), steer: can(() => (top.location = '/steered')),
      });
    </script>`;
    const preview = await previewOf({ ...smallSite, [MENU]: script });
    const { tab, shell, frame, strays } = await openPanel(preview, { proxy });
    // Where a login rules out isolation, the script does not run at all, and the status bar says so.
    expect(await frame.title()).toBe(proxy === 'login' ? 'Tides' : '{"reach":false,"open":false,"steer":false}');
    expect(await shell.getByText('Scripts are off').isVisible()).toBe(proxy === 'login');
    await frame.evaluate((editor) => location.assign(`${editor}elsewhere`), tab.url());
    await expect.poll(() => frame.url()).toMatch(/^chrome-error:/);
    expect(strays).toEqual([]);
  });
});

test('what a script sends on its own, with no click or key press, never reaches the extension', async () => {
  const forged = { type: 'open', place: { file: '/forged', line: 1, column: 1 } };
  const script = `<script>
    parent.postMessage(${JSON.stringify(forged)}, '*');
    top.postMessage(${JSON.stringify(forged)}, '*');
    parent.postMessage({ type: 'moved', address: 'last' }, '*');
  </script>`;
  const preview = await previewOf({ ...smallSite, [MENU]: script });
  // Looking into a frame counts as a user's action, so this test does not.
  const { sent } = await loadPanel(preview);
  await expect.poll(() => sent('state').map(({ state }) => state.address)).toContain('last');
  expect(sent('open')).toEqual([]);
});

test("the cursor's line outlines what it produced, also after an edit", async () => {
  const preview = await previewOf(smallSite);
  const { shell, frame, tell } = await openPanel(preview);
  await tell({ type: 'cursor', cursor: { file: `${preview.folder}/theme/templates/index.html`, line: 4 } });
  await expect.poll(() => outlines(shell).count()).toBe(2);
  preview.type(MENU, '<nav style="height: 77px"></nav>');
  await frame.locator('nav[style]').waitFor();
  const heading = await frame.locator('h2').first().boundingBox();
  await expect.poll(async () => (await outlines(shell).first().boundingBox())?.y).toBeCloseTo(heading!.y, 0);
  await tell({ type: 'cursor', cursor: { file: `${preview.folder}/pelicanconf.py`, line: 4 } });
  await expect.poll(() => outlines(shell).count()).toBe(0);
});

test('the line of an include, a loop, a block or a macro call outlines what that ran', async () => {
  const index = `{% extends "base.html" %}
{% macro row() %}<hr><hr><hr>{% endmacro %}
{% block content %}
{% for i in range(2) %}
<p>{{ i }}</p>
{% endfor %}
{{ row() }}
{% endblock %}`;
  const preview = await previewOf({ ...smallSite, 'theme/templates/index.html': index });
  const { shell, tell } = await openPanel(preview);
  for (const [name, line, count] of [
    ['base', 5, 1],
    ['index', 4, 2],
    ['index', 7, 3],
    ['base', 6, 5],
  ] as const) {
    await tell({ type: 'cursor', cursor: { file: `${preview.folder}/theme/templates/${name}.html`, line } });
    await expect.poll(() => outlines(shell).count()).toBe(count);
  }
});

test('the panel follows the active file unless it is pinned', async () => {
  const preview = await previewOf(smallSite);
  const { shell, frame, tell, sent } = await openPanel(preview);
  const follow = (name: string) => tell({ type: 'follow', file: `${preview.folder}/content/${name}.md` });
  await follow('flood');
  await inPage(frame, () => location.pathname).toBe('/flood.html');
  await shell.locator('#pin').click();
  await follow('ebb');
  preview.type(MENU, 'Edited since');
  await frame.getByText('Edited since').waitFor();
  expect(sent('state').at(-1).state).toMatchObject({ address: 'flood.html', pinned: true });
});

test('a panel comes back with its page, width and content', async () => {
  const view = { address: 'archives.html', width: 375, choices: { content: 'sample', theme: '', language: '' } };
  const { frame } = await openPanel(await previewOf(smallSite), { view });
  await inPage(frame, () => [location.pathname, innerWidth, document.title]).toEqual([
    '/archives.html',
    375,
    'Saltmarsh Notes',
  ]);
});

test("an error's places and external links go to the extension, and the editor's colours to the toolbar", async () => {
  const preview = await previewOf({
    ...smallSite,
    'theme/templates/index.html': layout('<a href="https://away.example/">away</a>'),
  });
  const { tab, shell, frame, sent } = await openPanel(preview);
  await frame.getByText('away').click();
  await expect.poll(() => sent('external')).toEqual([{ type: 'external', url: 'https://away.example/' }]);
  preview.type('theme/templates/index.html', '\n\n{% if %}');
  await frame.getByRole('link', { name: 'TemplateSyntaxError' }).click();
  await lastLabel(sent).toBe('theme/templates/index.html:3');
  await tab.evaluate(() => document.documentElement.style.setProperty('--vscode-editor-background', 'rgb(4, 5, 6)'));
  await inPage(shell, () => getComputedStyle(document.body).backgroundColor).toBe('rgb(4, 5, 6)');
});

test('`preen preview` works behind a proxy that it was never told of', async () => {
  const preview = await previewOf(smallSite);
  const { root, strays } = await startProxy(preview.url);
  const { frame } = await openToolbar(`${root}__preen__/#/category/misc.html`);
  expect(await frame.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(1, 2, 3)');
  preview.type(MENU, 'Live');
  await frame.getByText('Live').waitFor();
  expect(strays).toEqual([]);
});

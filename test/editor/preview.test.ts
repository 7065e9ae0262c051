// The preview's panel in a real VS Code. Under code-server, all of this also passes through its path-prefixing proxy.
import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { post, smallSite } from '../support/preview.ts';
import { startEditor } from './harness/index.ts';
import { serverProcesses } from './harness/language.ts';

const MENU = 'theme/templates/parts/menu.html';
const editor = await startEditor({
  files: { ...smallSite, 'mail/note.txt.j2': 'Dear <{{ name }}>', 'mail/note.yaml': 'name: Ada' },
});
const { previewPage: site, previewShell: shell } = editor;

const heading = () => expect.poll(() => site.locator('h1').textContent());
const styleOf = (frame: typeof site, property: string) =>
  expect.poll(() =>
    frame.locator('body').evaluate((body, name) => getComputedStyle(body).getPropertyValue(name), property),
  );
const cursor = () =>
  editor.run(({ window: { activeTextEditor: active }, workspace }) =>
    active ? `${workspace.asRelativePath(active.document.uri)}:${active.selection.active.line + 1}` : '',
  );
const tabs = () =>
  editor.run(({ window }) => window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label)));

test('it opens beside the editor on a page that uses the file, styled', async () => {
  await editor.open('content/flood.md');
  await editor.palette('Preen: Open Preview');
  await heading().toBe('Flood');
  await styleOf(site, 'color').toBe('rgb(1, 2, 3)');
  expect(await tabs()).toEqual(['flood.md', 'Preview: site']);
});

test('unsaved edits to a post, a template, the settings and a stylesheet patch the page in place', async () => {
  await site.locator('body').evaluate((body) => body.setAttribute('data-kept', ''));
  await editor.open('content/flood.md', post('Flood', 'Not yet saved.'));
  await site.getByText('Not yet saved.').waitFor();
  await editor.open(MENU, '<nav>\n<a href="/ebb.html">{{ SITENAME }}</a>\n</nav>');
  await editor.open('pelicanconf.py', `${smallSite['pelicanconf.py']}SITENAME = 'Currents'`);
  await site.getByRole('link', { name: 'Currents' }).waitFor();
  await editor.open('theme/static/site.css', 'body { color: rgb(4, 5, 6) }');
  await styleOf(site, 'color').toBe('rgb(4, 5, 6)');
  expect(await site.locator('body[data-kept]').count()).toBe(1);
});

test('root-absolute links, Back and the page picker stay inside the panel', async () => {
  await site.getByRole('link', { name: 'Currents' }).click();
  await heading().toBe('Ebb');
  await shell.getByRole('button', { name: 'Back' }).click();
  await heading().toBe('Flood');
  await shell.locator('#location').click();
  await editor.page.keyboard.type('ebb\n');
  await heading().toBe('Ebb');
});

test('an element leads to its source, and the cursor to its elements', async () => {
  await site.getByText('shines').click({ modifiers: ['Alt'] });
  await expect.poll(cursor).toBe('content/ebb.md:6');
  await shell.locator('#inspect').click();
  await site.getByRole('link', { name: 'Currents' }).click();
  await expect.poll(cursor).toBe(`${MENU}:2`);
  await shell.locator('#inspect').click();
  await editor.open(
    'theme/templates/article.html',
    smallSite['theme/templates/article.html'].replace('<article>', '‸<article>'),
  );
  const top = (await site.locator('article').boundingBox())!.y;
  await expect.poll(async () => (await shell.locator('.outline').first().boundingBox())?.y).toBeCloseTo(top, 0);
});

test('an error lies over the last good page, links into the editor and goes when it is mended', async () => {
  await editor.open(MENU, '\n{{ missing.name }}');
  await site.getByRole('link', { name: /menu\.html:2:\d+: UndefinedError/ }).waitFor();
  expect(await site.locator('body h1').textContent()).toBe('Ebb');
  await site.getByRole('link', { name: 'theme/templates/base.html:5' }).click();
  await expect.poll(cursor).toBe('theme/templates/base.html:5');
  await editor.open(MENU, '{{ _("Mended") }}');
  await site.getByText('Mended').waitFor();
  expect(await site.getByRole('alert').count()).toBe(0);
  await shell.getByRole('status').getByText('Pelican would fail here').waitFor();
});

test('it follows the active editor unless it is pinned, and sees files come and go on disk', async () => {
  await editor.open('content/flood.md');
  await heading().toBe('Flood');
  await shell.locator('#location').click();
  await editor.page.keyboard.type('/neap.html\n');
  await shell.locator('#pin').click();
  await editor.open('content/ebb.md');
  editor.write({ 'content/branch/neap.md': post('Neap') });
  await heading().toBe('Neap');
  rmSync(editor.path('content/branch'), { recursive: true });
  await heading().toBe('There is no page at /neap.html');
  await shell.locator('#pin').click();
  await editor.open('theme/templates/article.html');
  await editor.open('content/ebb.md');
  await heading().toBe('Ebb');
});

test("a theme's script opens no file outside the workspace and runs no command", async () => {
  writeFileSync(`${editor.home}/secret.txt`, '');
  const messages = [
    { type: 'command', command: 'workbench.action.closeAllEditors' },
    { type: 'external', url: 'command:workbench.action.closeAllEditors' },
    { type: 'open', place: { file: `${editor.folder}/../secret.txt`, line: 1, column: 1 } },
  ];
  const script = `for (let to = parent; ; to = to.parent) {
    for (const message of ${JSON.stringify(messages)}) to.postMessage(message, '*');
    if (to === top) break;
  }
  try { button.textContent = top.document.title } catch { button.textContent = 'Kept out' }`;
  await editor.open(MENU, `<button id="button">Try</button><script>button.onclick = () => { ${script} }</script>`);
  const before = await tabs();
  await site.getByRole('button', { name: 'Try' }).click();
  await site.getByText('Kept out').waitFor();
  await editor.page.getByText('secret.txt lies outside the workspace').waitFor();
  expect(await tabs()).toEqual(before);
});

test("the toolbar wears the editor's colours", async () => {
  for (const [theme, background] of [
    ['Default High Contrast', 'rgb(0, 0, 0)'],
    ['Solarized Light', 'rgb(253, 246, 227)'],
  ]) {
    await editor.run(
      ({ workspace }, name) => workspace.getConfiguration().update('workbench.colorTheme', name, true),
      theme,
    );
    await styleOf(shell, 'background-color').toBe(background);
  }
});

// The server's process is found through /proc.
test.runIf(process.platform === 'linux')('it comes back, with unsaved text, after the server is killed', async () => {
  await editor.open(MENU, 'Before the crash');
  await site.getByText('Before the crash').waitFor();
  const [server] = await serverProcesses(editor);
  process.kill(server, 'SIGKILL');
  await editor.open('theme/static/site.css', 'body { color: rgb(7, 8, 9) }');
  await styleOf(site, 'color').toBe('rgb(7, 8, 9)');
  await site.getByText('Before the crash').waitFor();
  await heading().toBe('Ebb');
});

test('it comes back after a window reload, with its content and width', async () => {
  await editor.command('workbench.action.files.saveAll');
  await shell.getByLabel('Content').selectOption('Sample blog');
  await heading().not.toBe('Ebb');
  await shell.getByRole('button', { name: 'Phone width' }).click();
  const title = await site.locator('h1').first().textContent();
  await editor.page.waitForTimeout(2000); // A webview hands its state over in its own time.
  await editor.reloading();
  await heading().toBe(title);
  expect(await site.locator('body').evaluate(() => innerWidth)).toBe(375);
});

test('a plain template gets a panel of its own, and shows as text against its data', async () => {
  await editor.open('mail/note.txt.j2');
  await editor.command('preen.openPreview');
  await expect.poll(tabs).toEqual(expect.arrayContaining(['Preview: site', 'Preview: mail']));
  const texts = () =>
    Promise.all(
      editor.page
        .frames()
        .filter((frame) => frame.name() === 'preen-page')
        .map((frame) => frame.innerText('body')),
    );
  await expect.poll(texts).toContain('Dear <Ada>');
});

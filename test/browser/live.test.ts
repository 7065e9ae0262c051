import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layout, post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';
import { propertyRuns } from '../support/properties.ts';
import { inPage, mark, newTab, wasReloaded } from './chromium.ts';

const INDEX = 'theme/templates/index.html';

async function open(files: Record<string, string>, address = '', watch = false) {
  const preview = await previewOf({ ...smallSite, ...files }, { watch });
  const tab = await newTab();
  await tab.goto(preview.url + address);
  await mark(tab);
  return { preview, tab };
}

test('an edit keeps scroll position, focus, typed text and open details', async () => {
  const body = (added: string) => `<p style="height: 900px">top</p>${added}
    <div><details><summary>Tides</summary>twice a day</details></div><div><input></div><p style="height: 900px">end</p>`;
  const { preview, tab } = await open({ [INDEX]: layout(body('')) });
  await tab.getByText('Tides', { exact: true }).click();
  await tab.locator('input').fill('typed');
  await tab.evaluate(() => scrollTo(0, 700));
  preview.type(INDEX, layout(body('<div><details><summary>Winds</summary>westerly</details></div>')));
  await tab.getByText('Winds').waitFor();
  expect(
    await tab.evaluate(() => ({
      open: [...document.querySelectorAll('details')].map(({ open }) => open),
      focus: (document.activeElement as HTMLInputElement).value,
      scroll: scrollY,
    })),
  ).toEqual({ open: [false, true], focus: 'typed', scroll: 700 });
  expect(await wasReloaded(tab)).toBe(false);
});

test("an edit keeps what the theme's script built, wrapped and switched", async () => {
  const script = `<script>
    document.body.prepend(Object.assign(document.createElement('div'), { id: 'built' }));
    document.body.classList.replace('no-js', 'js');
    const table = document.querySelector('table'), wrapper = document.createElement('figure');
    table.replaceWith(wrapper); wrapper.append(table);
    document.querySelector('code').innerHTML = '<b>let</b> a';
  </script>`;
  const page = (word: string) =>
    `<!doctype html><body class="no-js ${word}"><div>${word}</div><table><tr><td>${word}</table><code>let a</code>${script}`;
  const { preview, tab } = await open({ [INDEX]: page('ebb') });
  preview.type(INDEX, page('flood'));
  await inPage(tab, () => document.body.innerHTML.split('<script>')[0]).toBe(
    '<div id="built"></div><div>flood</div><figure><table><tbody><tr><td>flood</td></tr></tbody></table></figure><code><b>let</b> a</code>',
  );
  expect(await tab.evaluate(() => document.body.className)).toBe('flood js');
  preview.type(INDEX, page('flood').replace('<code>let a', '<code>let b'));
  await inPage(tab, () => document.querySelector('code')?.textContent).toBe('let b');
  expect(await wasReloaded(tab)).toBe(false);
});

test('after any edit, the patched DOM equals a fresh one', async () => {
  const parts = [
    '<div>',
    '</div>',
    '<p class="a">',
    '<p id="b" @click="c">',
    '<ul><li>',
    '</ul>',
    '<table><td>',
    '</table>',
    'x',
    'y',
    ' ',
    '<!--z-->',
    '<svg><g/></svg>',
    '<template>t</template>',
    '<template>u</template>',
    '<b>',
    '</b>',
  ];
  const { preview, tab } = await open({ [INDEX]: '<!doctype html><body>' });
  const body = fc
    .array(fc.constantFrom(...parts), { maxLength: 16, size: 'max' })
    .map((chosen) => `<!doctype html><body>${chosen.join('')}`);
  const property = fc.asyncProperty(body, async (html) => {
    preview.type(INDEX, html);
    const fresh = await tab.evaluate((text) => new DOMParser().parseFromString(text, 'text/html').body.innerHTML, html);
    await inPage(tab, () => document.body.innerHTML).toBe(fresh);
  });
  await fc.assert(property, { ...propertyRuns(80), endOnFailure: true });
  expect(await wasReloaded(tab)).toBe(false);
});

test('edits to a post and to the settings patch the page, which follows its post to a new address', async () => {
  const { preview, tab } = await open({}, 'ebb.html');
  preview.type('content/ebb.md', post('Low water', 'Rewritten.'));
  await tab.getByText('Rewritten.').waitFor();
  preview.type('pelicanconf.py', `${SETTINGS}SITENAME = 'Currents'`);
  await expect.poll(() => tab.title()).toBe('Currents');
  expect([tab.url(), await wasReloaded(tab)]).toEqual([`${preview.url}low-water.html`, false]);
});

test('a stylesheet is swapped with no unstyled moment, also one that is imported', async () => {
  const { preview, tab } = await open({
    'theme/static/site.css': '@import "more.css"; body { color: rgb(1, 1, 1) }',
    'theme/static/more.css': 'body { margin: 1px }',
  });
  await tab.evaluate(() => {
    const seen = new Set();
    Object.assign(window, { seen });
    const look = () => seen.add(getComputedStyle(document.body).color);
    setInterval(look);
    new MutationObserver(look).observe(document.head, { childList: true, attributes: true, subtree: true });
  });
  preview.type('theme/static/site.css', '@import "more.css"; body { color: rgb(2, 2, 2) }');
  await inPage(tab, () => [...(window as any).seen]).toEqual(['rgb(1, 1, 1)', 'rgb(2, 2, 2)']);
  preview.type('theme/static/more.css', 'body { margin: 2px }');
  await inPage(tab, () => [getComputedStyle(document.body).margin, document.querySelectorAll('link').length]).toEqual([
    '2px',
    1,
  ]);
  expect(await wasReloaded(tab)).toBe(false);
});

test('an edit to part of a bundle swaps the bundle', async () => {
  const link = '{% assets output="all.css", "a.css" %}<link rel="stylesheet" href="/{{ ASSET_URL }}">{% endassets %}';
  const { preview, tab } = await open({ [INDEX]: layout('', link), 'theme/static/a.css': 'body { margin: 1px }' });
  for (const margin of ['2px', '3px']) {
    preview.type('theme/static/a.css', `body { margin: ${margin} }`);
    await inPage(tab, () => [getComputedStyle(document.body).margin, document.querySelectorAll('link').length]).toEqual(
      [margin, 2],
    );
  }
  expect(await wasReloaded(tab)).toBe(false);
});

test('a changed script reloads, in a file or in the page', async () => {
  const page = (inline: number) =>
    layout(`<script src="/theme/a.js"></script><script>document.title += ${inline}</script>`);
  const { preview, tab } = await open({ [INDEX]: page(1), 'theme/static/a.js': 'document.title = "a"' });
  preview.type('theme/static/a.js', 'document.title = "b"');
  await inPage(tab, () => document.title).toBe('b1');
  await mark(tab);
  preview.type(INDEX, page(2));
  await inPage(tab, () => document.title).toBe('b2');
});

test('the last good page stays under an error that can be dismissed, until the fault is mended', async () => {
  const { preview, tab } = await open({}, 'ebb.html');
  preview.type('theme/templates/parts/menu.html', '\n<img src=x onerror="document.title=1">{{ a.b }}');
  const error = tab.getByRole('alert');
  await error.getByRole('link', { name: /parts\/menu\.html:2:\d+: UndefinedError/ }).waitFor();
  expect(await error.getByRole('link', { name: 'theme/templates/base.html:5' }).getAttribute('href')).toMatch(
    /^vscode:\/\/file\/.*base\.html:5:/,
  );
  expect([await error.locator('img').count(), await tab.locator('body h1').textContent()]).toEqual([0, 'Ebb']);
  await error.getByRole('button', { name: 'Dismiss' }).click();
  await error.waitFor({ state: 'detached' });
  preview.type('theme/templates/parts/menu.html', '{% if %}');
  await error.getByText('TemplateSyntaxError').waitFor();
  preview.type('theme/templates/parts/menu.html', 'Mended');
  await tab.getByText('Mended').waitFor();
  expect([await error.count(), await wasReloaded(tab)]).toEqual([0, false]);
});

test('a page that was broken when it was opened recovers', async () => {
  const { preview, tab } = await open({ [INDEX]: '{% if %}' });
  preview.type(INDEX, '{{ a.b }}');
  await tab.getByRole('heading', { name: 'UndefinedError' }).waitFor();
  preview.type(INDEX, 'Mended');
  await tab.getByText('Mended').waitFor();
});

test('files that appear and vanish on disk are picked up', async () => {
  const { preview, tab } = await open({}, 'neap.html', true);
  preview.save('content/branch/neap.md', post('Neap'));
  await tab.getByRole('heading', { name: 'Neap', exact: true }).waitFor();
  rmSync(`${preview.folder}/content/branch`, { recursive: true });
  await tab.getByText('There is no page at').waitFor();
});

test('a page reconnects when the server comes back', async () => {
  const { preview, tab } = await open({});
  await preview.stop();
  preview.save(INDEX, 'While away');
  await preview.resume();
  await tab.getByText('While away').waitFor();
  await mark(tab);
  preview.type(INDEX, 'And live again');
  await tab.getByText('And live again').waitFor();
});

test('more tabs than a browser allows connections all stay live', async () => {
  const { preview, tab } = await open({ [INDEX]: 'before' });
  for (let count = 0; count < 7; count++) await (await tab.context().newPage()).goto(preview.url);
  preview.type(INDEX, 'after');
  for (const each of tab.context().pages()) await each.getByText('after').waitFor();
  expect(tab.context().pages()).toHaveLength(8);
});

test('without the toolbar too, a stand-in is announced', async () => {
  const { tab } = await open({ [INDEX]: '{{ "a"|shout }}' });
  expect(await tab.getByRole('alert').textContent()).toContain(
    "Pelican would fail here: there is no filter named 'shout'",
  );
});

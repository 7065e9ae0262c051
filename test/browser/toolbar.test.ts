import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { layout, post, previewOf, SETTINGS, smallSite } from '../support/preview.ts';
import { inPage, mark, openToolbar, wasReloaded } from './chromium.ts';

const press = (tab: Page, name: string) => tab.getByRole('button', { name, exact: true }).click();
const shownPath = (tab: Page) => expect.poll(() => tab.locator('#path').textContent());

test('links stay inside despite a production SITEURL, and back and forward restore the place', async () => {
  const preview = await previewOf({
    ...smallSite,
    'pelicanconf.py': `${SETTINGS}SITEURL = 'https://tides.example'`,
    'theme/static/site.css': 'nav { height: 900px } body { height: 3000px }',
  });
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  await frame.evaluate(() => scrollTo(0, 800));
  await frame.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await frame.getByRole('link', { name: 'Ebb' }).click();
  await frame.getByRole('heading', { name: 'Ebb', level: 1 }).waitFor();
  expect(tab.url()).toBe(`${preview.toolbarUrl}#/ebb.html`);
  await press(tab, 'Back');
  await inPage(frame, () => [location.pathname, scrollY]).toEqual(['/', 800]);
  await press(tab, 'Forward');
  await inPage(frame, () => location.pathname).toBe('/ebb.html');
  await tab.reload();
  await shownPath(tab).toBe('/ebb.html');
});

test('an external link opens outside; an internal one never does', async () => {
  const [preview, other] = [await previewOf(smallSite), await previewOf(smallSite)];
  const links = `<a href="${other.url}flood.html">away</a> <a href="/ebb.html" target="_blank">near</a> <a href="">home</a>`;
  preview.type('theme/templates/parts/menu.html', links);
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  await frame.getByText('away').click();
  await expect.poll(() => tab.context().pages()[1]?.url()).toBe(`${other.url}flood.html`);
  await frame.getByText('near').click();
  await inPage(frame, () => [location.pathname, document.readyState]).toEqual(['/ebb.html', 'complete']);
  await press(tab, 'Open in browser');
  await expect.poll(() => tab.context().pages()[2]?.url()).toBe(`${preview.url}ebb.html`);
  await frame.getByText('home').click();
  await inPage(frame, () => location.pathname).toBe('/');
});

test('the toolbar and the page picker work by keyboard alone', async () => {
  const preview = await previewOf({
    ...smallSite,
    'content/later.md': post('<b>Later</b>', 'x', 'Status: draft\nSlug: later\n'),
  });
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter']) await tab.keyboard.press(key);
  await tab.keyboard.type('draft');
  await expect
    .poll(() => tab.getByRole('option').filter({ visible: true }).allTextContents())
    .toContain('<b>Later</b>/drafts/later.html');
  await tab.keyboard.press('Enter');
  await inPage(frame, () => location.pathname).toBe('/drafts/later.html');
  await tab.keyboard.press('Enter');
  await tab.keyboard.type('/nowhere');
  await tab.keyboard.press('Enter');
  await frame.getByText('There is no page at').waitFor();
});

test('the page lays itself out at each width, even one wider than the window', async () => {
  const { tab, frame } = await openToolbar((await previewOf(smallSite)).toolbarUrl);
  for (const [name, width] of [
    ['Phone', 375],
    ['Tablet', 768],
    ['Desktop', 1280],
    ['Desktop', 1000],
  ] as const) {
    await press(tab, `${name} width`);
    await inPage(frame, () => innerWidth).toBe(width);
  }
});

test('switching content stays on the same kind of page; switching theme restyles it', async () => {
  const preview = await previewOf({ ...smallSite, 'themes/sand/templates/article.html': 'Sand: {{ SITENAME }}' });
  const { tab, frame } = await openToolbar(`${preview.toolbarUrl}#/ebb.html`);
  await tab.getByLabel('Content').selectOption('Sample blog');
  await inPage(frame, () => [document.title, document.querySelectorAll('article').length]).toEqual([
    'Saltmarsh Notes',
    1,
  ]);
  await tab.getByLabel('Theme').selectOption('sand');
  await frame.getByText('Sand: Saltmarsh Notes').waitFor();
});

test('the language switch uses a catalog, and an unsaved edit to it patches the page', async () => {
  const name = 'translations/fr/LC_MESSAGES/messages.po';
  const catalog = (word: string) => `msgid "Tide"\nmsgstr "${word}"\n`;
  const preview = await previewOf({
    'templates/index.html': '<h1>{{ _("Tide") }}</h1>{{ SITENAME }}',
    [name]: catalog('Flot'),
  });
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  await tab.getByLabel('Language').selectOption('fr');
  await frame.getByText('Flot').waitFor();
  await mark(frame);
  preview.type(name, catalog('Marée'));
  await frame.getByText('Marée').waitFor();
  expect(await wasReloaded(frame)).toBe(false);
});

test('the inspector shows stand-ins, templates and variables, and keeps its open branches through an edit', async () => {
  const preview = await previewOf({ ...smallSite, 'theme/templates/parts/menu.html': '{{ LOGO }}{{ _("Menu") }}' });
  const { tab } = await openToolbar(`${preview.toolbarUrl}#/ebb.html`);
  await tab
    .getByRole('status')
    .getByText(/Pelican would fail here.*gettext/)
    .waitFor();
  await press(tab, 'Details');
  await tab.getByText('Undefined names').click();
  await tab.locator('#undefinedNames li', { hasText: 'LOGO' }).getByRole('link', { name: 'menu.html:1' }).waitFor();
  expect(await tab.locator('#templates a').allTextContents()).toEqual(
    ['article.html', 'base.html', 'parts/menu.html'].map((name) => `theme/templates/${name}`),
  );
  expect(await tab.locator('#time').textContent()).toMatch(/^Rendered in [\d.]+ ms$/);
  await tab.locator('#variable-tree summary').first().waitFor();
  expect(await tab.getByText('locale_date').count()).toBe(0);
  await tab.locator('#variable-tree summary b').getByText('article', { exact: true }).click();
  await tab.getByText('locale_date').waitFor();
  preview.type('content/ebb.md', post('Ebb', 'x', 'Mood: <i>calm</i>\n'));
  await tab.getByText("'<i>calm</i>'").first().waitFor();
});

test('gemtext is drawn with working links, and has a raw view', async () => {
  const preview = await previewOf({
    'gemicanconf.py': SETTINGS,
    'content/ebb.gmi': post('Ebb', '## Low water'),
    'theme/templates/index.gmi': '=> {{ SITEURL }}/{{ articles[0].url }} Read on',
  });
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  await frame.getByRole('link', { name: 'Read on' }).click();
  await frame.getByRole('heading', { name: 'Low water' }).waitFor();
  await press(tab, 'Raw gemtext');
  await frame.getByText('## Low water').waitFor();
});

test('the toolbar says when the server is away, and carries on when it is back', async () => {
  const preview = await previewOf(smallSite);
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  await preview.stop();
  await tab.getByText('Reconnecting').waitFor();
  preview.save('theme/templates/index.html', layout('Back again'));
  await preview.resume();
  await frame.getByText('Back again').waitFor();
  expect(await tab.getByText('Reconnecting').isVisible()).toBe(false);
});

test.each(['light', 'dark'] as const)('the shell has no accessibility violation in %s', async (colorScheme) => {
  const preview = await previewOf({ ...smallSite, 'theme/templates/parts/menu.html': '{{ _("Menu") }}' });
  const { tab } = await openToolbar(preview.toolbarUrl, { colorScheme });
  const violations = async () => {
    const results = await tab.evaluate(`${axe.source}; axe.run({ iframes: false, runOnly: ['wcag2a', 'wcag2aa'] })`);
    return (results as axe.AxeResults).violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  };
  await press(tab, 'Inspector');
  await tab.locator('#variable-tree summary').first().waitFor();
  expect(await violations()).toEqual([]);
  await tab.locator('#location').click();
  await tab.locator('#pages [aria-selected]').waitFor();
  expect(await violations()).toEqual([]);
});

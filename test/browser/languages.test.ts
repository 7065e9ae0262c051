import { expect, test } from 'vitest';
import { writeTheme } from '../../server/src/scaffold/theme.ts';
import { temporaryFolder } from '../support/cli.ts';
import { previewOf } from '../support/preview.ts';
import { inPage, openToolbar } from './chromium.ts';

test("a new translatable theme changes language with its own buttons and with the toolbar's switch", async () => {
  const theme = temporaryFolder();
  writeTheme(theme, { kind: 'full', translatable: true });
  const preview = await previewOf({}, { request: { path: theme } });
  const { tab, frame } = await openToolbar(preview.toolbarUrl);
  const shown = () => inPage(frame, () => `${location.pathname} ${document.querySelector('body > a')?.textContent}`);
  await frame.getByRole('link', { name: 'FR', exact: true }).click();
  await shown().toBe('/fr/ Aller au contenu');
  await frame.getByRole('link', { name: 'EN', exact: true }).click();
  await shown().toBe('/ Skip to the content');
  await tab.locator('#language').selectOption('fr');
  await shown().toMatch(/^\/fr\/(index\.html)? Aller au contenu$/);
  await tab.locator('#language').selectOption('pseudo');
  await shown().toContain('[Šķîþ ţö ţĥé çöñţéñţ ~');
  expect(await tab.locator('#language').inputValue()).toBe('pseudo');
});

// A new user's first minutes, by keyboard and mouse, starting from an empty window.
import { expect, test } from 'vitest';
import { startEditor } from './harness/index.ts';
import { problems } from './harness/language.ts';

const editor = await startEditor();
const { page } = editor;
const input = page.locator('.quick-input-widget input');

test('the walkthrough leads to New Theme', async () => {
  await editor.command('workbench.action.openWalkthrough', 'preen.preen#start');
  await page.getByText('See it as you type').first().waitFor();
  await page.locator('.getting-started-step').getByText('New Theme', { exact: true }).click();
  await expect.poll(() => page.locator('.quick-input-title').textContent()).toBe('Folder to create the theme in');
});

test('New Theme asks, then opens the theme and its preview', async () => {
  await expect.poll(() => input.inputValue()).not.toBe('');
  await input.fill(`${editor.folder}/`);
  await page.getByRole('button', { name: 'Create Theme Here' }).click();
  await page.getByText('The name of the theme').waitFor();
  await input.fill('a/b');
  await page.getByText('Type a folder name').first().waitFor();
  await input.fill('heron');
  await page.getByText('The name of the theme').waitFor();
  await input.press('Enter');
  await editor.pick('A complete theme');
  await editor.reloading(() => editor.pick('One language'));

  await editor.previewPage.locator('.site-name').waitFor();
  expect(
    await editor.run((vscode) => vscode.window.visibleTextEditors.map(({ document }) => document.uri.fsPath)),
  ).toEqual([editor.path('heron/templates/base.html')]);
  await expect.poll(() => editor.language()).toBe('jinja-html');
  await expect.poll(() => page.locator('.statusbar').textContent()).toContain('sample site · heron');
});

test('an accepted completion shows in the preview, unsaved', async () => {
  await editor.open(
    'heron/templates/article.html',
    '{% extends "base.html" %}\n{% block content %}\n<p id="mine">‸</p>\n{% endblock %}\n',
  );
  await expect.poll(() => editor.language()).toBe('jinja-html');
  await page.keyboard.type('{{ article.locale_d');
  await expect
    .poll(() => page.locator('.suggest-widget .monaco-list-row.focused').textContent())
    .toContain('locale_date');
  await page.keyboard.press('Enter');
  await expect.poll(() => editor.text()).toContain('<p id="mine">{{ article.locale_date}}</p>');
  await expect.poll(() => editor.previewPage.locator('#mine').textContent()).toMatch(/\b20\d\d$/);
});

test('a mistake is marked, and the preview recovers when it is mended', async () => {
  await page.keyboard.type(' + ');
  await page.locator('.squiggly-error').first().waitFor({ state: 'attached' });
  await expect.poll(() => problems(editor)).toEqual([expect.stringMatching(/^3: /)]);
  await editor.previewPage.getByText('TemplateSyntaxError').first().waitFor();
  await editor.open(
    'heron/templates/article.html',
    '{% extends "base.html" %}\n{% block content %}<p id="mine">{{ 6 * 7 }}</p>{% endblock %}',
  );
  await expect.poll(() => problems(editor)).toEqual([]);
  await expect.poll(() => editor.previewPage.locator('#mine').textContent()).toBe('42');
});

// Makes the README's screenshot in a real VS Code: a template with a completion list, beside the live preview.
import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { packageRoot } from '../server/src/core/assets.ts';
import { appears, Editor, until } from '../test/editor/harness/editor.ts';
import { findVSCode } from '../test/editor/harness/installation.ts';
import { packageExtension } from './package/vsix.ts';

const TEMPLATE = 'heron/templates/article.html';
const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.wordWrap': 'on',
  'editor.fontSize': 13,
};

const vsix = join(packageRoot, '.cache/screenshot.vsix');
await packageExtension(vsix);
const viewport = { width: 1600, height: 800 };
const editor = await Editor.launch(await findVSCode(), vsix, {
  files: {},
  folderName: 'themes',
  settings: SETTINGS,
  viewport,
  scale: 1.25,
});
try {
  const { page } = editor;
  await editor.command('workbench.action.closeSidebar');
  await editor.command('preen.newTheme', { name: 'heron', kind: 'full', translatable: false });
  await editor.previewPage.locator('.site-name').waitFor();
  const text = readFileSync(editor.path(TEMPLATE), 'utf8');
  await editor.open(TEMPLATE, text.replace('plain(article.title) }}</h1>', 'plain(article.‸title) }}</h1>'));
  await editor.previewPage.locator('article .article-footer').waitFor({ state: 'attached' });
  await page.locator('.codelens-decoration').first().waitFor();
  await editor.command('notifications.clearAll');
  await until('the completion list is open', async () => {
    await editor.command('workbench.action.focusFirstEditorGroup');
    await editor.command('editor.action.triggerSuggest');
    return appears(page.locator('.suggest-widget .monaco-list-row.focused'));
  });
  await page.screenshot({ path: join(packageRoot, 'media/screenshot.png') });
} finally {
  await editor.close();
}

// The catalog commands, from an unsaved template to a .mo file.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SITE, startEditor } from './harness/index.ts';

const editor = await startEditor({ files: SITE });
const CATALOG = 'theme/translations/de/LC_MESSAGES/messages.po';

test('Add Language saves the template, opens the new catalog, and Compile Catalogs compiles it', async () => {
  await editor.open('theme/templates/base.html');
  await editor.run((vscode) =>
    vscode.window.activeTextEditor!.edit((edit) => edit.insert(new vscode.Position(0, 0), '{{ _("Unsaved") }}')),
  );
  await editor.command('preen.addLanguage', { name: 'de' });
  await expect.poll(() => editor.run((vscode) => vscode.window.activeTextEditor?.document.fileName)).toContain(CATALOG);
  expect(readFileSync(editor.path(CATALOG), 'utf8')).toContain('msgid "Unsaved"');
  await editor.command('preen.compileCatalogs');
  await expect.poll(() => existsSync(editor.path(CATALOG.replace(/po$/, 'mo')))).toBe(true);
});

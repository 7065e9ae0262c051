// The commands, the status item and the server's life, in a site.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SITE, startEditor } from './harness/index.ts';
import { completions, problems, serverProcesses } from './harness/language.ts';

// In Windows-1252 and with mixed line ends, both of which an editor's own save would change.
const settings = (theme: string) =>
  Buffer.from(
    `# coding: cp1252\r\nSITENAME = 'Caf\xe9'\nTHEME = '${theme}'  # ours\r\nPATH = 'content'\r\nTIMEZONE = 'UTC'\r\n`,
    'latin1',
  );
const editor = await startEditor({
  files: {
    ...SITE,
    'pelicanconf.py': settings('theme'),
    'theme/preen.json': '{ "rules": 1 }',
    'theme/templates/page.html': '{% extends "base.html" %}\n',
  },
});
const { page } = editor;
const saved = (name: string) => readFileSync(editor.path(name), 'utf8');
const status = () => page.locator('.statusbar').textContent();

async function offeredCommands() {
  await editor.command('workbench.action.quickOpen', '>Preen: ');
  await page.locator('.quick-input-list').getByText('New Theme').waitFor();
  const titles = await page.locator('.quick-input-list .label-name').allTextContents();
  await page.keyboard.press('Escape');
  return titles;
}

async function select(text: string) {
  await editor.run((vscode, text) => {
    const editor = vscode.window.activeTextEditor!;
    const start = editor.document.getText().indexOf(text);
    editor.selection = new vscode.Selection(
      editor.document.positionAt(start),
      editor.document.positionAt(start + text.length),
    );
  }, text);
}

test('the status item names the site and theme before a file is open', async () => {
  await expect.poll(status).toContain('site · theme');
});

test('commands are offered where they apply', async () => {
  await editor.open('content/wren.md');
  await expect.poll(offeredCommands).toContain('Preen: New Article');
  expect(await offeredCommands()).not.toContain('Preen: Override Block');
  await editor.open('theme/templates/page.html');
  await expect.poll(offeredCommands).toContain('Preen: Override Block');
  expect(await offeredCommands()).not.toContain('Preen: Extract to Macro');
});

test('preen.json is checked against its schema', async () => {
  await editor.open('theme/preen.json');
  await expect.poll(() => problems(editor)).toContain('1: Incorrect type. Expected "object".');
  await editor.open('theme/preen.json', '{}');
});

test('Format Document tidies a template, and other files keep their own formatter', async () => {
  await editor.open('theme/preen.json', '{"rules":{}}');
  await editor.command('editor.action.formatDocument');
  await expect.poll(() => editor.text()).toMatch(/^\{\s+"rules": \{\}\s+\}$/);
  await editor.open('theme/templates/base.html', '{{SITENAME}}');
  await expect
    .poll(() => editor.command('editor.action.formatDocument').then(() => editor.text()))
    .toBe('{{ SITENAME }}');
  await editor.command('workbench.action.files.revert');
});

test('Override Block adds the chosen block and puts the cursor in it', async () => {
  await editor.open('theme/templates/page.html');
  await editor.palette('Preen: Override Block');
  await editor.pick('content');
  await expect.poll(() => editor.run((vscode) => vscode.window.activeTextEditor?.selection.active.character)).toBe(32);
  await editor.command('type', { text: '!' });
  expect(await editor.text()).toBe('{% extends "base.html" %}\n\n{% block content %}{{ super() }}!{% endblock %}\n');
});

test("a block's lens leads to the parent's block", async () => {
  await page.locator('.codelens-decoration').getByText('overrides base.html').click();
  await expect
    .poll(() => editor.run((vscode) => vscode.window.activeTextEditor?.document.uri.fsPath))
    .toBe(editor.path('theme/templates/base.html'));
});

test('a selection is extracted to a partial or a macro, but never over a file', async () => {
  await editor.open('theme/templates/article.html');
  await select('<h1>{{ article.title }}</h1>');
  await editor.command('preen.extractPartial', { name: 'base.html' });
  await page.locator('.notification-toast').getByText('base.html already exists').waitFor();
  expect(saved('theme/templates/base.html')).toBe(SITE['theme/templates/base.html']);

  await editor.command('preen.extractPartial', { name: 'partials/heading' });
  expect(await editor.text()).toContain('{% include "partials/heading.html" %}');
  await expect.poll(() => saved('theme/templates/partials/heading.html')).toBe('<h1>{{ article.title }}</h1>');

  await editor.open('theme/templates/partials/heading.html');
  await select('{{ article.title }}');
  await editor.command('preen.extractMacro', { name: 'heading' });
  expect(await editor.text()).toContain('<h1>{{ heading(article) }}</h1>');
});

test('Add Standard Template writes the one that is picked', async () => {
  await editor.palette('Preen: Add Standard Template');
  await editor.pick('tags.html');
  await expect.poll(() => editor.text()).toContain('in tags|sort');
  expect(saved('theme/templates/tags.html')).toMatch(/^\{% extends "base.html" %\}/);
  await expect.poll(() => editor.language()).toBe('jinja-html');
});

test('New Article and New Page write a header, beside a namesake', async () => {
  await editor.command('preen.newArticle', { title: 'Wren' });
  expect(saved('content/wren-2.md')).toMatch(/^Title: Wren\nDate: \d{4}-.*\nSlug: wren-2\n\n$/);
  expect(saved('content/wren.md')).toBe(SITE['content/wren.md']);
  await editor.palette('Preen: New Page');
  await page.getByText('Title of the new page').waitFor();
  await page.locator('.quick-input-widget input').fill('Q & A');
  await page.keyboard.press('Enter');
  await expect.poll(() => editor.text()).toBe('Title: Q &amp; A\nSlug: q-a\n\n');
});

test.runIf(process.platform === 'linux')('a killed server starts again', async () => {
  const [killed] = await serverProcesses(editor);
  process.kill(killed, 'SIGKILL');
  await expect.poll(() => serverProcesses(editor)).toEqual([expect.toSatisfy((id) => id !== killed)]);
  await editor.open('theme/templates/article.html', '{{ article.‸ }}');
  await expect.poll(() => completions(editor)).toContain('locale_date');
});

test('a change to preen.simpleTheme takes effect', async () => {
  editor.write({ '.simple/templates/only-here.html': '', '.simple/templates/base.html': '' });
  await editor.open('theme/templates/article.html', '{% include "only-here.html" %}');
  await expect.poll(() => problems(editor)).toEqual([expect.stringContaining('only-here.html')]);
  const set = (value?: string) =>
    editor.run(
      (vscode, value) => vscode.workspace.getConfiguration('preen').update('simpleTheme', value, false),
      value,
    );
  await set(editor.path('.simple'));
  await editor.open('theme/templates/article.html', '{% include "only-here.html" %}\n{{ 1|shout }}');
  await expect.poll(() => problems(editor)).toEqual([expect.stringMatching(/^2: .*shout/)]);
  await set();
  await expect.poll(() => problems(editor)).toContainEqual(expect.stringContaining('only-here.html'));
});

test('New Theme sets THEME, and changes no other byte', async () => {
  await editor.open('pelicanconf.py');
  const address = await editor.command<string>('preen.newTheme', {
    name: 'egret',
    kind: 'full',
    translatable: false,
    setTheme: true,
  });
  expect(readFileSync(editor.path('pelicanconf.py'))).toEqual(settings('themes/egret'));
  expect(await (await fetch(`${address}wren.html`)).text()).toContain('<h1 dir="auto">Wren</h1>');
  await expect.poll(status).toContain('site · egret');
});

test('New Theme keeps unsaved settings, and refuses a folder that holds files', async () => {
  await editor.open('pelicanconf.py', "PATH = 'content'\nTHEME = 'theme'\nUNSAVED = 1\n");
  await editor.command('preen.newTheme', { name: 'stilt', kind: 'minimal', translatable: false, setTheme: true });
  await editor.open('pelicanconf.py');
  expect(await editor.text()).toBe("PATH = 'content'\r\nTHEME = 'themes/stilt'\r\nUNSAVED = 1\r\n");

  await editor.command('preen.newTheme', { name: 'stilt', kind: 'full', translatable: false, setTheme: false });
  await page.locator('.notification-toast').getByText('stilt already exists').waitFor();
  expect(existsSync(editor.path('themes/stilt/templates/article.html'))).toBe(false);
});

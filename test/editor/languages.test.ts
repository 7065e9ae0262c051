// Which files become Jinja, in a workspace of several projects that is open in Restricted Mode.
import { expect, test } from 'vitest';
import { SITE, startEditor } from './harness/index.ts';
import { completions, problems, serverProcesses } from './harness/language.ts';

const THEME = 'projects/blog/theme/templates';
/** Declares what Better Jinja does: our two language ids, more of its own, and VS Code's HTML help. */
const OTHER_JINJA = {
  name: 'jinja',
  publisher: 'other',
  version: '1.0.0',
  engines: { vscode: '*' },
  contributes: {
    htmlLanguageParticipants: [{ languageId: 'jinja-html', autoInsert: true }],
    languages: [
      { id: 'jinja-html', extensions: ['.html.j2'] },
      { id: 'jinja', aliases: ['Jinja Raw'] },
      { id: 'jinja-yaml', extensions: ['.yml.j2'] },
    ],
  },
};

const editor = await startEditor({
  trusted: false,
  environment: { PREEN_TEST_SECRET: 'secret' },
  settings: { 'files.associations': { 'associated.html': 'html' } },
  extensions: { 'other.jinja-1.0.0/package.json': JSON.stringify(OTHER_JINJA) },
  files: {
    ...Object.fromEntries(Object.entries(SITE).map(([name, text]) => [`projects/blog/${name}`, text])),
    'projects/blog/pelicanconf.py': `${SITE['pelicanconf.py']}import os\nSITENAME = os.environ.get('PREEN_TEST_SECRET', 'hidden')\n`,
    'projects/blog/content/pages/plain.html': '<title>Plain</title>',
    [`${THEME}/associated.html`]: '{{ 1|shout }}',
    [`${THEME}/chosen.html`]: '{{ 1|shout }}',
    'projects/flask/app.py': '',
    'projects/flask/templates/index.html': '{{ user }}',
    'projects/capsule/templates/article.gmi': '# {{ SITENAME }}',
    'loose/mail.html.j2': '',
    'loose/card.jinja': '<p>{{ a }}</p>',
    'loose/nginx.conf.j2': '<a></a>',
    'loose/play.yml.j2': '{{ a',
  },
});

async function titleInPreview() {
  await editor.open(`${THEME}/article.html`);
  const address = await editor.command<string>('preen.openPreview');
  return /<title>(.*?)</.exec(await (await fetch(`${address}wren.html`)).text())?.[1];
}

test.runIf(process.platform === 'linux')("another project's HTML is left alone, and starts no server", async () => {
  const isActive = () => editor.run((vscode) => vscode.extensions.getExtension('preen.preen')?.isActive);
  await editor.open('projects/flask/app.py');
  expect(await isActive()).toBe(false);
  await editor.open('projects/flask/templates/index.html');
  await expect.poll(isActive).toBe(true);
  expect(await editor.language()).toBe('html');
  expect(await serverProcesses(editor)).toEqual([]);
});

test.each([
  [`${THEME}/article.html`, 'jinja-html'],
  ['projects/capsule/templates/article.gmi', 'jinja-gemtext'],
  ['loose/mail.html.j2', 'jinja-html'],
  ['loose/card.jinja', 'jinja-html'],
  ['loose/nginx.conf.j2', 'jinja'],
])('%s is %s', async (name, language) => {
  await editor.open(name);
  await expect.poll(() => editor.language()).toBe(language);
});

test("a site's HTML content stays HTML", async () => {
  await editor.open('projects/blog/content/pages/plain.html');
  // Files are decided on in order, so this one's change comes after any to the first.
  await editor.open(`${THEME}/base.html`);
  await expect.poll(() => editor.language()).toBe('jinja-html');
  await editor.open('projects/blog/content/pages/plain.html');
  expect(await editor.language()).toBe('html');
});

test("another extension's Jinja language stays, and gets diagnostics", async () => {
  await editor.open('loose/play.yml.j2');
  await expect.poll(() => problems(editor)).toHaveLength(1);
  expect(await editor.language()).toBe('jinja-yaml');
});

test('beside that extension, an element is still closed', async () => {
  await editor.open('loose/mail.html.j2', '<blockq‸');
  // Both HTML helpers are up when both offer the element.
  await expect
    .poll(async () => (await completions(editor)).filter((label) => label === 'blockquote').length)
    .toBeGreaterThan(1);
  await editor.open('loose/mail.html.j2', '<div‸');
  await editor.page.keyboard.type('>');
  await expect.poll(() => editor.text()).toBe('<div></div>');
});

test('a language from files.associations stays', async () => {
  await editor.open(`${THEME}/associated.html`);
  await expect.poll(() => problems(editor)).toHaveLength(1);
  expect(await editor.language()).toBe('html');
});

test('in Restricted Mode completion and the preview work, and settings see no environment until it ends', async () => {
  expect(await editor.run((vscode) => vscode.workspace.isTrusted)).toBe(false);
  await editor.open(`${THEME}/base.html`, `${SITE['theme/templates/base.html']}{{ SITEN‸ }}`);
  await expect.poll(() => completions(editor)).toContain('SITENAME');
  expect(await titleInPreview()).toBe('hidden');
  await editor.command('workbench.action.closeEditorsInOtherGroups');
  await editor.command('workbench.trust.manage');
  await editor.page
    .getByRole('button', { name: /^Trust/ })
    .first()
    .click();
  await expect.poll(() => editor.run((vscode) => vscode.workspace.isTrusted)).toBe(true);
  await editor.page.keyboard.press('Escape');
  await expect.poll(titleInPreview).toBe('secret');
});

test('a language chosen by hand stays, also after a reload', async () => {
  await editor.open(`${THEME}/chosen.html`);
  await expect.poll(() => editor.language()).toBe('jinja-html');
  await editor.run((vscode) =>
    vscode.languages.setTextDocumentLanguage(vscode.window.activeTextEditor!.document, 'html').then(() => {}),
  );
  await editor.command('workbench.action.files.saveFiles');
  await editor.reloading();
  await editor.open(`${THEME}/chosen.html`);
  await editor.open(`${THEME}/article.html`);
  await expect.poll(() => editor.language()).toBe('jinja-html');
  await editor.open(`${THEME}/chosen.html`);
  await expect.poll(() => problems(editor)).toHaveLength(1);
  expect(await editor.language()).toBe('html');
});

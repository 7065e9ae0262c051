// Projects whose templates/ folder is not Pelican's.
import { expect, test } from 'vitest';
import { startEditor } from './harness/index.ts';
import { problems } from './harness/language.ts';

const SUM = '{% load static %}\n{% with total=frogs|length %}{{total}}{% endwith %}\n';

const editor = await startEditor({
  settings: { 'files.associations': { 'sum.html': 'jinja-html' } },
  files: {
    'shop/manage.py': 'import django\n',
    'shop/templates/sum.html': SUM,
    'pond/__init__.py': 'from flask import Flask\n',
    'pond/templates/categories.html': '<a href="{{ url_for("home") }}">{{ request.path }}</a>\n',
  },
});

test('a Django template keeps its text under Format Document, and its project gets one note', async () => {
  await editor.open('shop/templates/sum.html');
  const codes = () =>
    editor.run((vscode) => vscode.languages.getDiagnostics().flatMap(([, found]) => found.map(({ code }) => code)));
  await expect.poll(codes).toEqual(['django-project']);
  await editor.page.getByText('Django · shop').waitFor();
  await editor.command('editor.action.formatDocument');
  expect(await editor.text()).toBe(SUM);
});

test("a Flask package with Pelican's file names stays HTML, with no problems", async () => {
  await editor.open('pond/templates/categories.html');
  // The server has answered about the file once the status bar lets go of the Django project.
  await editor.page.getByText('Django · shop').waitFor({ state: 'hidden' });
  expect(await editor.language()).toBe('html');
  expect(await problems(editor)).toEqual([]);
});

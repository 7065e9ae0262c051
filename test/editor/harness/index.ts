import { join } from 'pathe';
import { afterAll, afterEach, inject } from 'vitest';
import { packageRoot } from '../../../server/src/core/assets.ts';
import { Editor, type EditorOptions } from './editor.ts';
import type { Installation } from './installation.ts';

declare module 'vitest' {
  interface ProvidedContext {
    vsix: string;
    installation: Installation;
  }
}

/** One VS Code for a test file: `const editor = await startEditor(…)` at its top. A failed test leaves a screenshot. */
export async function startEditor(options: EditorOptions = {}) {
  const editor = await Editor.launch(inject('installation'), inject('vsix'), options);
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    await editor.page.screenshot({
      path: join(packageRoot, '.cache/failures', `${task.name.replace(/\W+/g, '-')}.png`),
    });
  });
  afterAll(() => editor.close());
  return editor;
}

/** A small site whose theme is in theme/. */
export const SITE = {
  'pelicanconf.py': "SITENAME = 'Birds'\nPATH = 'content'\nTHEME = 'theme'\nTIMEZONE = 'UTC'\n",
  'content/wren.md': 'Title: Wren\nDate: 2024-03-01\nTags: small\n\nA wren.\n',
  'theme/static/css/main.css': 'h1 { color: rgb(0, 128, 0); }\n',
  'theme/templates/base.html': `<!doctype html>
<title>{% block title %}{{ SITENAME }}{% endblock %}</title>
<link rel="stylesheet" href="{{ SITEURL }}/theme/css/main.css">
{% block content %}{% endblock %}
`,
  'theme/templates/article.html':
    '{% extends "base.html" %}\n{% block content %}<h1>{{ article.title }}</h1>{% endblock %}\n',
};

import { join } from 'pathe';
import { describe, expect, test } from 'vitest';
import { memoryProject, renderPage } from '../scaffold/support.ts';

describe.each(['part.txt', '../part.txt'])('a reST post that includes %s', (name) => {
  const path = join('/site/content', name);
  const TITLE = 'A\n=\n\n';
  const HEADER = `${TITLE}:date: 2024-05-06\n\nText\n\n`;

  test.each([
    ['an edit to its body', HEADER, 'Before', 'After', '2024 Text After'],
    ['an edit to its header', TITLE, ':date: 2024-05-06\n\nText', ':date: 2025-05-06\n\nText', '2025 Text'],
    ['the file appearing', HEADER, undefined, 'After', '2024 Text After'],
  ])('follows %s', (_, opening, before, after, expected) => {
    const project = memoryProject({
      'pelicanconf.py': '',
      'content/a.rst': `${opening}.. include:: ${name}\n`,
      'theme/templates/article.html': '{{ article.date.year }} {{ article.content|striptags }}',
    });
    const { files } = project.host;
    if (before) files.set(path, before);
    expect(renderPage(project, 'a.html')).not.toBe(expected);
    files.set(path, after);
    expect(project.fileChanged({ path, kind: before ? 'changed' : 'created' })).toBe(true);
    expect(renderPage(project, 'a.html')).toBe(expected);
  });
});

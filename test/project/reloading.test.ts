import { join } from 'pathe';
import { expect, test } from 'vitest';
import { type Files, memoryProject, renderPage } from '../scaffold/support.ts';
import { siteIn } from '../support/pelican.ts';

function liveProject(files: Files) {
  const project = memoryProject({ 'content/.keep': '', 'theme/templates/index.html': '{{ SITENAME }}', ...files });
  const change = (name: string, content: string) => {
    const path = join('/site', name);
    const kind = project.host.files.stat(path) ? 'changed' : 'created';
    project.host.files.set(path, content);
    return project.fileChanged({ path, kind });
  };
  return { project, change, page: (outputPath = 'index.html') => renderPage(project, outputPath) };
}

test.each([
  ['local.py', 'try:\n    from local import *\nexcept ImportError:\n    pass'],
  ['local.py', 'from local import *'],
  ['conf/local.py', 'try:\n    from conf.local import SITENAME\nexcept ImportError:\n    pass'],
])('the settings are read again when %s appears for %j', (name, statement) => {
  const { page, change } = liveProject({ 'pelicanconf.py': `SITENAME = 'Before'\n${statement}` });
  expect(page()).toBe('Before');
  expect(change(name, "SITENAME = 'After'")).toBe(true);
  expect(page()).toBe('After');
});

test.each(['notes.txt', '../elsewhere/local.py'])('a new %s costs no reload', (name) => {
  const { project, change } = liveProject({ 'pelicanconf.py': '' });
  const site = siteIn(project);
  expect(change(name, '')).toBe(false);
  expect(siteIn(project)).toBe(site);
});

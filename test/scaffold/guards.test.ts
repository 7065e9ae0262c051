import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Analysis } from '../../server/src/analysis/index.ts';
import { assetPath } from '../../server/src/core/assets.ts';
import { applyEdits } from '../../server/src/core/edits.ts';
import { newContent } from '../../server/src/scaffold/content.ts';
import { newTemplate } from '../../server/src/scaffold/template.ts';
import { writeTheme } from '../../server/src/scaffold/theme.ts';
import { themeSetting } from '../../server/src/scaffold/theme-setting.ts';
import { temporaryFolder } from '../support/cli.ts';
import { memoryProject } from './support.ts';

const THEME = { 'theme/templates/base.html': '{% block content %}{% endblock %}' };
const SITE = { ...THEME, 'pelicanconf.py': '', 'content/.keep': '' };

function loneTheme() {
  return memoryProject(THEME).variant({ path: '/site/theme', theme: '/site/theme' });
}

test('a new theme does not take the place of a file', () => {
  const path = `${temporaryFolder({ taken: 'kept' })}/taken`;
  expect(() => writeTheme(path, { kind: 'minimal', translatable: false })).toThrow(/not an empty folder/);
  expect(readFileSync(path, 'utf8')).toBe('kept');
});

test("no template is added to one of Preen's own themes", () => {
  const project = memoryProject(SITE).variant({ theme: assetPath('fallback/pelican') });
  expect(() => newTemplate(new Analysis(project), 'tags')).toThrow(/no theme of your own/);
});

test.each([
  ['a post', () => newContent(loneTheme(), 'article', 'Wren'), /Only a site has content/],
  ['THEME', () => themeSetting(loneTheme(), '/site'), /no settings file/],
])('%s is not written into the sample site of a lone theme', (_, write, message) => {
  expect(write).toThrow(message);
});

test.each([
  ['a file that the site ignores', 'Wren', 'wren-2.md'],
  ['a name too long for a file', 'a'.repeat(300), `${'a'.repeat(80)}.md`],
])('a new post avoids %s', (_, title, name) => {
  const project = memoryProject({
    ...SITE,
    'pelicanconf.py': "IGNORE_FILES = ['wren.md']",
    'content/wren.md': 'Notes',
  });
  expect(newContent(project, 'article', title).path).toBe(`/site/content/${name}`);
});

test('a THEME that another file sets is overridden at the end, and no line is cut', () => {
  const settings = "THEME = 'earlier'\nfrom base import *\n";
  const project = memoryProject({ ...SITE, 'pelicanconf.py': settings, 'base.py': "THEME = 'theme'" }, '');
  const { file, edit } = themeSetting(project, '/site/other');
  expect(applyEdits(file.text, [edit])).toBe(`${settings}THEME = 'other'\n`);
});

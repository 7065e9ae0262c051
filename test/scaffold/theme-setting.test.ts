import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import { themeSetting } from '../../server/src/scaffold/theme-setting.ts';
import { memoryProject } from './support.ts';

function withTheme(settings: string, theme = 'themes/new') {
  const files = { 'common.py': "THEME = 'shared'\n", [`${theme}/templates/base.html`]: '' };
  const { file, edit } = themeSetting(memoryProject({ ...files, 'pelicanconf.py': settings }, ''), `/site/${theme}`);
  const text = applyEdits(file.text, [edit]);
  expect(memoryProject({ ...files, 'pelicanconf.py': text }, '').model.folders.theme).toBe(`/site/${theme}`);
  return text;
}

test.each([
  ["A = 1\nTHEME = 'old'  # why\nB = 2\n", "A = 1\nTHEME = 'themes/new'  # why\nB = 2\n"],
  ['A = "é😀"\r\nTHEME="old"\r\nB = 2\n', 'A = "é😀"\r\nTHEME="themes/new"\r\nB = 2\n'],
  ["THEME: str = 'old'; A = 1", "THEME: str = 'themes/new'; A = 1"],
  ["THEME = (\n  'a'\n  'b'\n)\nA = 1\n", "THEME = 'themes/new'\nA = 1\n"],
  ["THEME = 'a'\nTHEME = 'b'\n", "THEME = 'a'\nTHEME = 'themes/new'\n"],
  ["if True:\n    THEME = 'a'\n", "if True:\n    THEME = 'themes/new'\n"],
  ['import missing\nTHEME = missing.path()\n', "import missing\nTHEME = 'themes/new'\n"],
  ["# THEME = 'a'\r\nMY_THEME = 'b'", "# THEME = 'a'\r\nMY_THEME = 'b'\r\nTHEME = 'themes/new'\r\n"],
  ["'''\nTHEME = 'a'\n'''\n", "'''\nTHEME = 'a'\n'''\nTHEME = 'themes/new'\n"],
  ["THEME = OTHER = 'a'\n", "THEME = OTHER = 'a'\nTHEME = 'themes/new'\n"],
  ["THEME, B = 'a', 1\n", "THEME, B = 'a', 1\nTHEME = 'themes/new'\n"],
  ['from common import *\n', "from common import *\nTHEME = 'themes/new'\n"],
  ['', "THEME = 'themes/new'\n"],
])('%j', (before, after) => {
  expect(withTheme(before)).toBe(after);
});

test("a folder's name stays text", () => {
  expect(withTheme('', "it's é 😀 {x}")).toBe('THEME = "it\'s \\u00e9 \\U0001f600 {x}"\n');
});

test('a settings file with a syntax error is refused at its line', () => {
  expect(() => withTheme('A = 1\nB = (]\n')).toThrow(
    expect.objectContaining({ file: '/site/pelicanconf.py', line: 2 }),
  );
});

import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize } from 'pathe';
import { afterAll, expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { evaluateSiteSettings } from '../../server/src/frameworks/pelican/settings/modules/index.ts';
import { UnknownValue } from '../../server/src/python/interpreter/index.ts';
import { evaluateSource } from '../support/settings.ts';

const IMPORTS = 'import glob, json, os; from pathlib import Path\n';
const FILES = {
  '/site/data.json': '{"a": 1.0}',
  '/site/extra/robots.txt': 'x\r\ny',
  '/site/extra/deep/.keep': '',
  '/private/note.txt': 'private',
};

test.each([
  ["json.load(open('data.json'))", "{'a': 1.0}"],
  ["(Path(__file__).parent / 'extra/robots.txt').read_text()", "'x\\ny'"],
  ["os.listdir('extra')", "['deep', 'robots.txt']"],
  ["[str(path) for path in Path('extra').rglob('*') if path.is_file()]", "['extra/robots.txt', 'extra/deep/.keep']"],
  ["glob.glob('*/*.tx?')", "['extra/robots.txt']"],
  ["[folder for folder, _, _ in os.walk('extra')]", "['extra', 'extra/deep']"],
  ["os.path.exists('missing')", 'False'],
])('inside the workspace: %s', (expression, value) => {
  const { shown, notices } = evaluateSource(`${IMPORTS}A = ${expression}`, FILES);
  expect([shown().A, notices]).toEqual([value, []]);
});

const root = normalize(mkdtempSync(join(tmpdir(), 'preen-sandbox-')));
const site = join(root, 'site');
mkdirSync(site);
mkdirSync(join(root, 'site-private'));
writeFileSync(join(root, 'site-private/note.py'), "A = 'private'");
symlinkSync(join(root, 'site-private'), join(site, 'link'), 'junction');
afterAll(() => rmSync(root, { recursive: true }));

test.each([
  "A = open('../site-private/note.py').read()",
  `A = Path('${root}/site-private/note.py').read_text()`,
  "A = open('link/note.py').read()",
  "A = os.listdir('link')",
  "A = os.path.exists('../site-private/note.py')",
  "A = list(Path('..').iterdir())",
  'from link.note import A',
  "import sys; sys.path.append('../site-private'); from note import A",
  "A = open('new.txt', 'w').write('x')",
  "A = Path('new.txt').write_text('x')",
  "A = os.makedirs('new')",
])('refused: %s', (statement) => {
  const path = join(site, 'pelicanconf.py');
  const files = new OverlayFiles(diskFiles, { [path]: IMPORTS + statement });
  const { values, notices } = evaluateSiteSettings(path, { files, readableRoots: [site], workingDirectory: site });
  expect(values.get('A')).toBeInstanceOf(UnknownValue);
  expect(notices).toMatchObject([{ line: 2, code: 'settings-unknown' }]);
  expect(readdirSync(site)).toEqual(['link']);
});

const USES_ENVIRONMENT = "import os\nA = os.getenv('URL', 'default')\nB = os.environ['URL']\nC = 'URL' in os.environ";

test('environment variables are read when they are given', () => {
  const { shown, notices } = evaluateSource(USES_ENVIRONMENT, {}, { environment: new Map([['URL', 'x']]) });
  expect([shown(), notices]).toEqual([{ A: "'x'", B: "'x'", C: 'True' }, []]);
});

test('hidden environment variables look unset, with a notice', () => {
  const { shown, places } = evaluateSource(USES_ENVIRONMENT);
  expect(shown()).toEqual({ A: "'default'", B: '?', C: 'False' });
  expect(places).toEqual(['2 settings-environment', '3 settings-unknown', '4 settings-environment']);
});

test('a missing settings file is a notice', () => {
  const options = { files: new OverlayFiles(), readableRoots: [], workingDirectory: '/' };
  expect(evaluateSiteSettings('/none.py', options).notices).toMatchObject([{ severity: 'error', file: '/none.py' }]);
});

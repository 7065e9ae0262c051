import { expect, test } from 'vitest';
import { readMo } from '../../server/src/catalogs/mo.ts';
import { assetPath } from '../../server/src/core/assets.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { catalogJob } from '../../server/src/frameworks/pelican/project/catalog-job.ts';
import { memoryProject } from '../scaffold/support.ts';
import { entry, mo, parsed, po, refusalOf } from './support.ts';

const SITE = { 'content/.keep': '', 'theme/templates/base.html': '', 'simple/templates/base.html': '' };

test.each([
  ['settings with a syntax error', "THEME = 'theme'\nI18N_GETTEXT_DOMAIN = = 'site'", /SyntaxError/],
  ["one of Preen's own themes", `THEME = '${assetPath('fallback/pelican')}'`, /no theme here/],
  ['an installed theme that the site does not name', '', /no theme here/],
])('no catalog is written for %s', (_, settings, message) => {
  const project = memoryProject({ ...SITE, 'pelicanconf.py': `PATH = 'content'\n${settings}` }, '');
  Object.assign(project.host, { simpleTheme: '/site/simple' });
  expect(() => catalogJob(project.variant({}))).toThrow(message);
});

const forms = (count: number) => Array.from({ length: count }, (_, form) => `msgstr[${form}] "a"`).join('\n');

test.each([
  [20, 20, /^no refusal$/],
  [21, 2, /^x\.po:\d+: .*nplurals must be from 1 to 20/],
  [20, 21, /^x\.po:\d+: This entry has more than the limit of 20 plural forms/],
])('a catalog that declares %i plural forms and gives %i', (declared, given, expected) => {
  const text = po(`msgid "a"\nmsgid_plural "b"\n${forms(given)}`, `nplurals=${declared}; plural=n;`);
  expect(refusalOf(() => parsed(text))).toMatch(expected);
});

/** Points the second entry's original at the third one's long translation. A row of a table is 8 bytes. */
function withSharedString(bytes: Buffer) {
  const [originals, translations] = [bytes.readUInt32LE(12), bytes.readUInt32LE(16)];
  bytes.copy(bytes, originals + 8, translations + 16, translations + 24);
  return bytes;
}

test.each([
  ['is cut inside its last string', (bytes: Buffer) => bytes.subarray(0, -2)],
  ['holds more text than bytes', withSharedString],
])('a .mo file that %s is refused', (_, damage) => {
  const whole = Buffer.from(mo(`${entry('a', 'b')}\n${entry('c', 'd'.repeat(1000))}`));
  const outcome = (bytes: Buffer) => refusalOf(() => readMo(new OverlayFiles(undefined, { '/x.mo': bytes }), '/x.mo'));
  expect(outcome(whole)).toBe('no refusal');
  expect(outcome(damage(whole))).toContain('not a whole .mo file');
});

import { expect, test } from 'vitest';
import { assetPath } from '../../server/src/core/assets.ts';
import { catalogJob } from '../../server/src/frameworks/pelican/project/catalog-job.ts';
import { memoryProject } from '../scaffold/support.ts';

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

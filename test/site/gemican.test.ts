import { expect, test } from 'vitest';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import type { PageRoute } from '../../server/src/frameworks/pelican/description/routes.ts';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { hostAt } from '../support/host.ts';
import { setUpSite } from '../support/pelican.ts';
import { post } from './support.ts';

function capsule(template: string, settings = '', body = 'Text.') {
  const files = new OverlayFiles(undefined, {
    '/site/gemicanconf.py': `PATH = 'content'; THEME = 'theme'\n${settings}`,
    '/site/publishconf.py': 'from gemicanconf import *',
    '/site/content/a.md': post('A', '', body),
    '/site/theme/templates/article.gmi': template,
  });
  const host = hostAt('/site', files, { simpleTheme: undefined });
  const site = new Site(setUpSite({ host, settingsFile: '/site/publishconf.py', mode: 'strict' }));
  return { site, render: () => site.render(site.route('a.gmi') as PageRoute) };
}

test('striptags fails on an undefined value, and gives way to a filter of the site', () => {
  expect(capsule('{{ nothing|striptags }}').render).toThrow("'nothing' is undefined");
  expect(capsule('{{ "# a"|striptags }}', "JINJA_FILTERS = {'striptags': lambda text: text * 2}").render()).toBe(
    '# a# a',
  );
});

test("Pelican's MARKDOWN setting gets a warning", () => {
  const { notices } = capsule('', "MARKDOWN = {'extensions': []}").site.setup;
  expect(notices).toMatchObject([{ line: 2, message: expect.stringContaining("'extensions'") }]);
});

test('an image with a marker is shown, with a warning that Gemican breaks it', () => {
  const { site, render } = capsule('{{ article.content }}', '', 'Text.\n\n![Up]({index})');
  expect(render()).toContain('=> /index.gmi Up [IMG]');
  expect(site.notices()).toMatchObject([{ line: 6, code: 'broken-link' }]);
});

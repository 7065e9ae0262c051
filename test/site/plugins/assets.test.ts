import { expect, test } from 'vitest';
import type { OverlayFiles } from '../../../server/src/core/overlay.ts';
import { addPelicanStandIns, standInsFor } from '../../../server/src/frameworks/pelican/project/stand-ins.ts';
import { type Files, memorySite } from '../support.ts';

function withTag(tag: string, files: Files = {}, settings = '') {
  const made = memorySite(
    {
      'theme/templates/index.html': `\n{% assets ${tag} %}{{ ASSET_URL }} {% endassets %}`,
      'theme/static/a.css': 'a {}',
      'theme/static/b.css': 'b {}\r\n',
      ...files,
    },
    `PLUGINS = ['assets']\n${settings}`,
  );
  return { ...made, urls: () => made.page('index.html')?.trim().split(' ') ?? [] };
}

test('a bundle is served once a page has asked for it, and follows an edit', () => {
  const { urls, page, change, site } = withTag('"a.css", "b.css", output="all.%(version)s.css"');
  const [before] = urls();
  expect(page(before)).toBe('a {}\nb {}\n');
  change('theme/static/a.css', 'i {}');
  const [after] = urls();
  expect(page(after)).toBe('i {}\nb {}\n');
  expect(site.requestedRoutes().map(({ outputPath }) => outputPath)).toEqual([after]);
  expect(after).not.toBe(before);
});

test('a file of the theme wins over a bundle of its name', () => {
  const { urls, page, site } = withTag('"a.scss", filters="libsass", output="b.css"', {
    'theme/static/a.scss': '$a: 1',
  });
  urls();
  expect(page('theme/b.css')).toBe('copy of theme/static/b.css');
  expect(site.requestedRoutes()).toEqual([]);
});

test.each([
  ['cssmin', 'info'],
  ['libsass', 'warning'],
])('the filter %s is named at its tag', (filter, severity) => {
  const { urls, site } = withTag(`"a.css", filters="${filter}, cssrewrite", output="all.css"`);
  urls();
  urls();
  const place = { file: '/site/theme/templates/index.html', line: 2 };
  expect(site.notices()).toMatchObject([{ ...place, severity, message: expect.stringContaining(filter) }]);
});

test.each([
  ['True', '', [/^theme\/webassets-external\/\w{32}_a\.css$/, /_b\.css$/]],
  ['True', ', debug=False', [/^theme\/all\.css\?\w{8}$/]],
  ['True', ', filters="less"', [/^theme\/all\.css/]],
  ['False', ', debug=True', [/^theme\/all\.css/]],
])('ASSET_DEBUG = %s%s', (debug, option, expected) => {
  const { urls } = withTag(`"a.css", "b.css", output="all.css"${option}`, {}, `ASSET_DEBUG = ${debug}`);
  expect(urls()).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('an address is linked, not fetched', () => {
  const { urls, problems } = withTag('"https://example.org/x.css", "a.css", output="all.css"');
  expect(urls()).toEqual(['https://example.org/x.css', expect.stringMatching(/^theme\/all/)]);
  expect(problems()).toEqual(['theme/templates/index.html:2 remote-asset']);
});

test.each([
  ['"c.css", output="all.css"', '', "'c.css' is no file"],
  ['"../../../secret.css", output="all.css"', '', 'is no file'],
  ['"/secret.css", output="all.css"', '', 'is no file'],
  ['"secret.css", output="all.css"', 'ASSET_SOURCE_PATHS = ["/"]', 'is no file'],
  ['"../../../*.css", output="all.css"', '', 'has no files'],
  ['"a.css", output="../../all.css"', '', 'outside the output folder'],
  ['"a.css", output="/all.css"', '', 'outside the output folder'],
  ['"a.css", filters="cssmin"', '', 'needs an output'],
  ['"a.css", outptu="all.css"', '', "no option 'outptu'"],
])('%s fails at its line', (tag, settings, message) => {
  const { urls, site } = withTag(tag, {}, settings);
  (site.setup.options.host.files as OverlayFiles).set('/secret.css', 'secret');
  expect(urls).toThrow(
    expect.objectContaining({ className: 'BundleError', line: 2, message: expect.stringContaining(message) }),
  );
});

test('without the plugin, the preview leaves out a bundle that only a site could define', () => {
  const { site, page } = withTag('"main_css"', {}, 'PLUGINS = []');
  addPelicanStandIns(site.setup.environment, standInsFor(site.setup));
  expect(page('index.html')).toBe('\n');
});

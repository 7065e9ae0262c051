import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { Project } from '../../server/src/site/project/index.ts';
import { temporaryFolder } from '../support/cli.ts';
import { hostAt } from '../support/host.ts';
import { textOf } from './support.ts';

const SECRET = 'the-secret-words';

/** A site in work/site. work-private/ lies outside the workspace, and content/link leads there. */
function siteBesideSecrets(files: Record<string, string>, settings = '') {
  const own = {
    'pelicanconf.py': `PATH = 'content'; THEME = 'theme'; TIMEZONE = 'UTC'\n${settings}`,
    'content/near.txt': 'near',
    'theme/templates/article.html': '{{ article.content }}',
    ...files,
  };
  const folder = temporaryFolder({
    ...Object.fromEntries(Object.entries(own).map(([name, text]) => [`work/site/${name}`, text])),
    'work/shared.txt': 'shared',
    'work-private/secret.txt': SECRET,
  });
  symlinkSync(`${folder}/work-private`, `${folder}/work/site/content/link`);
  symlinkSync(`${folder}/work-private/secret.txt`, `${folder}/work/site/content/link.txt`);
  const site = new Project(hostAt(`${folder}/work`, diskFiles), { path: `${folder}/work/site`, mode: 'strict' }).site!;
  return { site, page: (outputPath: string) => textOf(site, site.route(outputPath)!) };
}

describe.each([
  '.. include:: PATH',
  '.. include:: PATH\n   :literal:',
  '.. raw:: html\n   :file: PATH',
  '.. csv-table::\n   :file: PATH',
])('the reST directive %j', (directive) => {
  const article = (path: string) => `A\n=\n\n:date: 2024-05-06\n\nText\n\n${directive.replace('PATH', path)}\n`;

  test.each([
    ['near.txt', 'near'],
    ['../../shared.txt', 'shared'],
  ])('reads %s, which is in the workspace', (path, text) => {
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).toContain(text);
    expect(site.notices()).toEqual([]);
  });

  test.each(['../../../work-private/secret.txt', 'link/secret.txt', 'link.txt'])('does not read %s', (path) => {
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).not.toContain(SECRET);
    expect(site.notices()).toMatchObject([{ line: 8, message: expect.stringContaining('outside the site') }]);
  });

  test('does not read an absolute path outside the workspace', () => {
    const path = `${temporaryFolder({ 'secret.txt': SECRET })}/secret.txt`;
    const { site, page } = siteBesideSecrets({ 'content/a.rst': article(path) });
    expect(page('a.html')).not.toContain(SECRET);
    expect(site.notices()).toMatchObject([{ line: 8, message: expect.stringContaining('outside the site') }]);
  });
});

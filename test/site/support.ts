import type { FileChange } from '../../server/src/core/files.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import type { Route } from '../../server/src/frameworks/pelican/description/routes.ts';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { hostAt } from '../support/host.ts';
import { setUpSite } from '../support/pelican.ts';

export type Files = Record<string, string | Uint8Array>;

export const post = (title: string, header = '', body = 'Text.') =>
  `Title: ${title}\nDate: 2024-05-06\n${header && `${header}\n`}\n${body}\n`;

export function textOf(site: Site, route: Route) {
  if (route.type === 'file') return `copy of ${route.sourcePath.slice(site.setup.root.length + 1)}`;
  return route.type === 'page' ? site.render(route) : route.generate();
}

/** A site in memory at /site, with content/ and theme/. Its pages show their body unless `files` says otherwise. */
export function memorySite(given: Files, settings = '') {
  const all = {
    'pelicanconf.py': `PATH = 'content'; THEME = 'theme'; SITEURL = 'https://example.org'\n${settings}\n`,
    'content/.keep': '',
    'theme/templates/article.html': '{{ article.content }}',
    'theme/templates/page.html': '{{ page.content }}',
    ...given,
  };
  const files = new OverlayFiles(
    undefined,
    Object.fromEntries(Object.entries(all).map(([name, content]) => [`/site/${name}`, content])),
  );
  const reads: string[] = [];
  const read = files.read.bind(files);
  files.read = (path) => {
    if (path.startsWith('/site/content/')) reads.push(path.slice('/site/content/'.length));
    return read(path);
  };
  const host = hostAt('/site', files, { simpleTheme: undefined });
  const open = () => new Site(setUpSite({ host, settingsFile: '/site/pelicanconf.py', mode: 'strict' }));
  const site = open();
  return {
    site,
    open,
    /** The content files that have been read, in order. */
    reads,
    page(outputPath: string) {
      const route = site.route(outputPath);
      return route && textOf(site, route);
    },
    /** Without `content`, deletes the file. */
    change(name: string, content?: string) {
      const path = `/site/${name}`;
      const written: FileChange['kind'] = files.stat(path) ? 'changed' : 'created';
      if (content === undefined) files.delete(path);
      else files.set(path, content);
      site.fileChanged({ path, kind: content === undefined ? 'deleted' : written });
    },
    /** Each as `file:line code`. */
    problems: () =>
      [...site.setup.notices, ...site.notices()].map(
        ({ file, line, code }) => `${file?.replace(/^\/site\/(content\/)?/, '')}:${line} ${code}`,
      ),
  };
}

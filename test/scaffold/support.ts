import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { Project } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';
import { siteIn } from '../support/pelican.ts';

export type Files = Record<string, string | Uint8Array>;

/** A project in memory at /site, on our fallback theme. A settings file given as text gets PATH and THEME first. */
export function memoryProject(given: Files, lead = "PATH = 'content'; THEME = 'theme'\n") {
  const files = new OverlayFiles(diskFiles);
  for (const [name, content] of Object.entries(given)) {
    files.set(`/site/${name}`, /canconf\.py$/.test(name) && typeof content === 'string' ? lead + content : content);
  }
  const simpleTheme = assetPath('fallback', 'gemicanconf.py' in given ? 'gemican' : 'pelican');
  const host = hostAt('/site', files, { simpleTheme });
  return new Project(host, { path: '/site', mode: 'strict' });
}

export function renderPage(project: Project, outputPath: string) {
  const site = siteIn(project);
  const route = site!.route(outputPath);
  if (route?.type !== 'page') throw new Error(`No page ${outputPath} among ${[...site!.routes().keys()]}`);
  return site!.render(route);
}

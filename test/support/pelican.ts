import { PLUGINS } from '../../server/src/frameworks/pelican/plugins/index.ts';
import { asPelican } from '../../server/src/frameworks/pelican/project/pelican-project.ts';
import { type SetupOptions, SiteSetup } from '../../server/src/frameworks/pelican/setup/setup.ts';
import type { Project } from '../../server/src/project/index.ts';

export const siteIn = (project: Project) => asPelican(project)!.site;

export const setUpSite = (options: Omit<SetupOptions, 'plugins'>) => new SiteSetup({ ...options, plugins: PLUGINS });

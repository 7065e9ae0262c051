import { basename, dirname } from 'pathe';
import type { Framework } from '../../project/index.ts';
import { contentCompletions } from './completion/content-links.ts';
import { siteFilePaths } from './completion/site-files.ts';
import { SETTINGS_FILE_NAMES, settingsFileIn } from './description/evidence.ts';
import { locateProject } from './project/locate.ts';
import { findOwner, findSitesAndThemes } from './project/owners.ts';
import { PelicanProject } from './project/pelican-project.ts';
import { pelicanRules } from './rules/index.ts';
import { pluginAndGettextNeeds } from './rules/needs.ts';
import { staticReferencesIn } from './rules/static-references.ts';
import { reviseVerdict } from './rules/verdict.ts';

/** Pelican, and its fork Gemican. */
export const pelican: Framework = {
  name: 'Pelican',
  markerFiles: SETTINGS_FILE_NAMES,
  locate: locateProject,
  ownerOf(path, isJinja, workspace) {
    const owner = findOwner(path, workspace);
    // Other Jinja files in a site, such as a server's configuration, are not Pelican's.
    return isJinja && !owner?.isTemplate(path) ? undefined : owner;
  },
  findProjects: findSitesAndThemes,
  isOutputFolder: (files, folder) =>
    basename(folder) === 'output' && settingsFileIn(files, dirname(folder)) !== undefined,
  load: (host, request, location) => new PelicanProject(host, request, location),

  rules: pelicanRules,
  needsIn: pluginAndGettextNeeds,
  reviseVerdict,
  staticReferencesIn,
  completeInText: siteFilePaths,
  completeInContent: contentCompletions,
};

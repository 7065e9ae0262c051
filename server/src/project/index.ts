export { catalogJob } from '../frameworks/pelican/project/catalog-job.ts';
export { CONFIG_FILE_NAME } from './config.ts';
export { readDataFile } from './data.ts';
export { settingsFileIn } from '../frameworks/pelican/description/evidence.ts';
export { isIgnoredFolder } from './ignored.ts';
export { BUNDLED_SITES, enclosingSite, type ProjectRequest } from '../frameworks/pelican/project/locate.ts';
export { dataFileBeside } from '../frameworks/plain/model.ts';
export { Project } from './project.ts';
export { Workspace } from './workspace.ts';

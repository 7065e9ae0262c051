export { catalogJob } from './catalog-job.ts';
export { CONFIG_FILE_NAME } from './config.ts';
export { readDataFile } from './data.ts';
export { settingsFileIn } from './detect.ts';
export { isIgnoredFolder } from './ignored.ts';
export { BUNDLED_SITES, enclosingSite, type ProjectRequest } from './locate.ts';
export { dataFileBeside } from './plain.ts';
export { Project } from './project.ts';
export { Workspace } from './workspace.ts';

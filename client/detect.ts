// A quick look at the disk, so that other projects never start the server. The server has the last word.

import { basename, dirname, join } from 'pathe';
import { diskFiles } from '../server/src/core/disk.ts';
import { isFile } from '../server/src/core/files.ts';
import { selfAndAncestors } from '../server/src/core/paths.ts';
import { settingsFileIn, themeEvidence } from '../server/src/frameworks/pelican/description/evidence.ts';

function isConfigured(folder: string): boolean {
  return settingsFileIn(diskFiles, folder) !== undefined || isFile(diskFiles, join(folder, 'preen.json'));
}

/** As generous as the server ever is. */
function isTheme(folder: string): boolean {
  return ['words', 'file-names'].includes(themeEvidence(diskFiles, folder, true));
}

/** Whether the folder is a site or a theme, or has a site directly below it. */
export function holdsProject(folder: string): boolean {
  if (isConfigured(folder) || isTheme(folder)) return true;
  const below = diskFiles.list(folder).filter(({ kind }) => kind === 'directory');
  return below.some(({ name }) => settingsFileIn(diskFiles, join(folder, name)));
}

export function mayBelongToProject(file: string): boolean {
  return [...selfAndAncestors(dirname(file))].some(
    (folder) => isConfigured(folder) || (basename(folder) === 'templates' && isTheme(dirname(folder))),
  );
}

import { basename, join } from 'pathe';
import { diskFiles } from '../../server/src/core/disk.ts';
import { isDirectory } from '../../server/src/core/files.ts';
import { type Build, filesOf } from './builds.ts';
import { differingFiles } from './differences.ts';

export interface Verdict {
  readonly outcome: 'identical' | 'same failure' | 'different';
  readonly summary: string;
  readonly differences: readonly string[];
}

/** The folder itself when it is a theme, and otherwise the themes in it. */
export function themesIn(folder: string): string[] {
  const isTheme = (path: string): boolean => isDirectory(diskFiles, join(path, 'templates'));
  const inside = diskFiles.list(folder).map(({ name }) => join(folder, name));
  return isTheme(folder) ? [folder] : inside.filter(isTheme);
}

function describe({ failure }: Build): string {
  return failure ? `fails at ${basename(failure.place ?? 'no template')}: ${failure.message}` : 'builds';
}

export function judgeBuilds(pelican: Build, preen: Build): Verdict {
  if (pelican.failure?.place && pelican.failure.place === preen.failure?.place) {
    return { outcome: 'same failure', summary: describe(preen), differences: [] };
  }
  if (pelican.failure || preen.failure) {
    const differences = [`Pelican ${describe(pelican)}`, `Preen ${describe(preen)}`];
    return { outcome: 'different', summary: 'in whether or where it fails', differences };
  }
  const differences = differingFiles(pelican, preen);
  const total = `${filesOf(pelican).length} files`;
  return differences.length === 0
    ? { outcome: 'identical', summary: total, differences }
    : { outcome: 'different', summary: `${differences.length} of ${total}`, differences };
}

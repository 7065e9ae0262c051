import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { dirname, join } from 'pathe';

/** This code runs from dist/ when bundled and from server/src/ in tests, so the package is found by looking up. */
function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'server/assets'))) {
    if (dirname(folder) === folder) throw new Error('Preen is incomplete: server/assets is missing. Install it again.');
    folder = dirname(folder);
  }
  return folder;
}

export const packageRoot = findPackageRoot();

/** The absolute path of something under server/assets. */
export function assetPath(...segments: string[]): string {
  return join(packageRoot, 'server/assets', ...segments);
}

import { assetPath } from '../../server/src/core/assets.ts';
import type { FileSystem } from '../../server/src/core/files.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import type { Host } from '../../server/src/project/host.ts';

/** An untrusted workspace at `root`, on our fallback theme, so that an installed Pelican changes nothing. */
export function hostAt<Files extends FileSystem>(root: string, files: Files, others: Partial<Host> = {}) {
  return {
    environment: new Map<string, string>(),
    frameworks,
    trusted: false,
    workspaceRoots: [root],
    workingDirectory: root,
    simpleTheme: assetPath('fallback/pelican'),
    ...others,
    files,
  };
}

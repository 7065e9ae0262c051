import { basename, join } from 'pathe';
import { isDirectory } from '../../core/files.ts';
import type { Host, PreenConfig, TemplateRoot } from '../../project/index.ts';
import { hasJinjaEnding, isLeftAlone } from '../../project/index.ts';

/** A folder that is meant for templates holds nothing else, apart from their sample data. */
function isNoData(path: string): boolean {
  return hasJinjaEnding(path) || !/\.(json|ya?ml)$/.test(path);
}

function isJinjaOrHtml(path: string): boolean {
  return hasJinjaEnding(path) || /\.html?$/.test(path);
}

/** The roots that `preen.json` names, or else `templates/` and the folder itself. */
export function templateRootsOf(host: Host, root: string, config: PreenConfig): TemplateRoot[] {
  const label = 'template';
  if (config.templateRoots.length > 0) {
    const isShared = (folder: string): boolean => folder === root && basename(folder) !== 'templates';
    return config.templateRoots.map((folder) => ({
      folder,
      label,
      holds: isShared(folder) ? isJinjaOrHtml : isNoData,
    }));
  }
  const conventional = [join(root, 'templates')].filter((folder) => isDirectory(host.files, folder));
  return [...conventional, root].map((folder) => {
    const isForJinja = basename(folder) === 'templates' && !isLeftAlone(host, folder);
    return { folder, label, holds: isForJinja ? isNoData : hasJinjaEnding };
  });
}

import type { Host } from '../../project/index.ts';
import { isIgnoredFolder } from '../../project/index.ts';

/** A plain template's folder can be a whole home folder, and a request must not walk all of that. */
const MOST_ENTRIES = 3000;

/** The names of files below a folder, relative to it, the shallowest first. */
export function namesBelow(host: Host, folder: string): string[] {
  const names: string[] = [];
  const pending = [''];
  for (const prefix of pending) {
    if (names.length + pending.length > MOST_ENTRIES) break;
    if (prefix !== '' && isIgnoredFolder(host, `${folder}/${prefix.slice(0, -1)}`)) continue;
    for (const { name, kind } of host.files.list(`${folder}/${prefix}`)) {
      if (name.startsWith('.')) continue;
      if (kind === 'file') names.push(prefix + name);
      else pending.push(`${prefix}${name}/`);
    }
  }
  return names;
}

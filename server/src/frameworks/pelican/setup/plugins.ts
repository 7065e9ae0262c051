import type { Value } from '../../../python/index.ts';
import { str } from '../../../python/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';
import type { Settings } from '../settings/settings.ts';
import type { SiteSetup } from './setup.ts';

export const PLUGIN_NAMESPACE = 'pelican.plugins.';

/** The part of a built-in plugin that needs no content. */
export interface PluginSetup {
  /** As PLUGINS names it, without `pelican.plugins.`. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Adds tags, filters and default settings. */
  setUp?(setup: SiteSetup): void;
  /** Further folders that it reads, for watchers. */
  sourceFolders?(setup: SiteSetup): string[];
}

/** PLUGINS may hold an imported module instead of its name. */
function nameOf(entry: Value): string {
  return entry instanceof UnknownValue ? (entry.qualifiedName ?? 'an unknown plugin') : str(entry);
}

/** Sorts PLUGINS into those that are built in and those that get a notice. */
export function choosePlugins(
  settings: Settings,
  builtIn: readonly PluginSetup[],
): { enabled: PluginSetup[]; missing: string[] } {
  const names = settings.list('PLUGINS').map(nameOf);
  settings.set('PLUGINS', names);
  const enabled = new Set<PluginSetup>();
  const missing: string[] = [];
  for (const name of new Set(names)) {
    const short = name.replace(PLUGIN_NAMESPACE, '');
    const plugin = builtIn.find((known) => known.name === short || known.aliases?.includes(short));
    if (plugin) enabled.add(plugin);
    else missing.push(name);
  }
  for (const name of missing) {
    const message = `Preen does not have the plugin ${name}, so what it adds to the site is missing.`;
    settings.report('PLUGINS', 'warning', 'missing-plugin', message);
  }
  return { enabled: [...enabled], missing };
}

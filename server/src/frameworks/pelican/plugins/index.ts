import { str, type Value } from '../../../python/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';
import type { Settings } from '../settings/settings.ts';
import { webassets } from './assets/index.ts';
import { extractToc } from './extract-toc.ts';
import { i18nSubsites } from './i18n-subsites.ts';
import { neighbors } from './neighbors.ts';
import type { Plugin } from '../model/plugin.ts';
import { readtime } from './readtime.ts';
import { relatedPosts } from './related-posts.ts';
import { series } from './series.ts';
import { sharePost } from './share-post.ts';
import { postStats, statistics } from './statistics.ts';
import { tagCloud } from './tag-cloud.ts';

export const PLUGIN_NAMESPACE = 'pelican.plugins.';

const PLUGINS: readonly Plugin[] = [
  extractToc,
  i18nSubsites,
  neighbors,
  postStats,
  readtime,
  relatedPosts,
  series,
  sharePost,
  statistics,
  tagCloud,
  webassets,
];

/** PLUGINS may hold an imported module instead of its name. */
function nameOf(entry: Value): string {
  return entry instanceof UnknownValue ? (entry.qualifiedName ?? 'an unknown plugin') : str(entry);
}

/** Sorts PLUGINS into those that are built in and those that get a notice. */
export function choosePlugins(settings: Settings): { enabled: Plugin[]; missing: string[] } {
  const names = settings.list('PLUGINS').map(nameOf);
  settings.set('PLUGINS', names);
  const enabled = new Set<Plugin>();
  const missing: string[] = [];
  for (const name of new Set(names)) {
    const short = name.replace(PLUGIN_NAMESPACE, '');
    const plugin = PLUGINS.find((known) => known.name === short || known.aliases?.includes(short));
    if (plugin) enabled.add(plugin);
    else missing.push(name);
  }
  for (const name of missing) {
    const message = `Preen does not have the plugin ${name}, so what it adds to the site is missing.`;
    settings.report('PLUGINS', 'warning', 'missing-plugin', message);
  }
  return { enabled: [...enabled], missing };
}

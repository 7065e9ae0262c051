import type { Plugin } from '../model/plugin.ts';
import { webassets } from './assets/index.ts';
import { extractToc } from './extract-toc.ts';
import { i18nSubsites } from './i18n-subsites.ts';
import { neighbors } from './neighbors.ts';
import { readtime } from './readtime.ts';
import { relatedPosts } from './related-posts.ts';
import { series } from './series.ts';
import { sharePost } from './share-post.ts';
import { postStats, statistics } from './statistics.ts';
import { tagCloud } from './tag-cloud.ts';

export const PLUGINS: readonly Plugin[] = [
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

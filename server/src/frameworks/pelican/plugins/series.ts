import { groupBy } from '../../../core/maps.ts';
import { PyDict, type Value } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import type { SiteModel } from '../model/model.ts';
import { oncePerModel } from '../model/model.ts';
import type { Plugin } from '../model/plugin.ts';

type Series = Map<string, Content[]>;

/** Parts without a number follow those that have one. */
function rankOf(part: Content): number {
  const written = part.text('series_index')?.trim() ?? '';
  return (/^[+-]?\d+$/.test(written) && Number(written)) || Number.MAX_SAFE_INTEGER;
}

function inReadingOrder(left: Content, right: Content): number {
  const [leftRank, rightRank] = [rankOf(left), rankOf(right)];
  if (leftRank !== Number.MAX_SAFE_INTEGER || rightRank !== leftRank) return leftRank - rightRank;
  return left.typeName === 'Article' ? left.time - right.time : left.title.localeCompare(right.title);
}

function seriesAmong(contents: readonly Content[]): Series {
  const parts = contents.filter(({ metadata }) => metadata.has('series'));
  const series = groupBy(parts, (part) => part.text('series') ?? '');
  for (const members of series.values()) members.sort(inReadingOrder);
  return series;
}

const ofArticles = oncePerModel(({ articles }) => seriesAmong(articles.published.originals));
const ofPages = oncePerModel(({ pages }) => seriesAmong(pages.published.originals));

const places = oncePerModel(
  (model) =>
    new Map(
      [...ofArticles(model), ...ofPages(model)].flatMap(([name, all]) =>
        all.map((part, position) => [part, { name, all, position }] as const),
      ),
    ),
);

function placeInSeries(content: Content, model: SiteModel): Value | undefined {
  const place = places(model).get(content);
  if (!place) return undefined;
  const { name, all, position } = place;
  return new PyDict(
    Object.entries<Value>({
      name,
      index: position + 1,
      all,
      all_previous: all.slice(0, position),
      all_next: all.slice(position + 1),
      previous: all[position - 1] ?? null,
      next: all[position + 1] ?? null,
    }),
  );
}

export const series: Plugin = {
  name: 'series',
  attributes: { series: placeInSeries },
  variables: {
    article_series: (model) => new PyDict(ofArticles(model)),
    page_series: (model) => new PyDict(ofPages(model)),
    // The plugin fills this for articles and then again for pages, so only those remain.
    series: (model) => new PyDict(ofPages(model)),
  },
};

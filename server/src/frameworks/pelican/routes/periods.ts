import { groupBy } from '../../../core/maps.ts';
import { PyDict, PyTuple, strftime, type Value, withLocale } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import type { SiteModel } from '../model/model.ts';
import { fillPattern } from '../settings/address.ts';

export const GRANULARITIES = ['year', 'month', 'day'] as const;
export type Granularity = (typeof GRANULARITIES)[number];

/** The articles of one year, month or day. Its keys are the ones that `period_archives` shows. */
export interface Period {
  readonly dates: Content[];
  readonly articles: Content[];
  readonly save_as: string;
  readonly url: string;
  readonly period: PyTuple;
  readonly period_num: PyTuple;
}

/** Empty unless that kind of archive is switched on. */
export function periodsOf(model: SiteModel, granularity: Granularity): Period[] {
  const { settings, ambientLocale } = model.setup;
  const prefix = `${granularity.toUpperCase()}_ARCHIVE`;
  if (!settings.flag(`${prefix}_SAVE_AS`)) return [];
  const parts = GRANULARITIES.slice(0, GRANULARITIES.indexOf(granularity) + 1);
  const keyOf = ({ date }: Content): string => parts.map((part) => date?.[part]).join('-');
  const articles = groupBy(model.articles.published.originals, keyOf);
  return [...groupBy(model.dates, keyOf)].flatMap(([key, dates]) => {
    const { date } = dates[0];
    if (!date) return [];
    const fill = (setting: string): string =>
      withLocale(ambientLocale, () =>
        fillPattern(setting, settings.text(setting), (name) => (name === 'date' ? date : undefined)),
      );
    return {
      dates,
      articles: articles.get(key) ?? [],
      save_as: fill(`${prefix}_SAVE_AS`),
      url: fill(`${prefix}_URL`),
      period: new PyTuple(parts.map((part) => (part === 'month' ? strftime(date, '%B', ambientLocale) : date[part]))),
      period_num: new PyTuple(parts.map((part) => date[part])),
    };
  });
}

/** Python's `defaultdict(list)`: a granularity that is switched off is an empty list, not undefined. */
export class PeriodArchives extends PyDict {
  constructor(model: SiteModel) {
    super();
    for (const granularity of GRANULARITIES) {
      const periods = periodsOf(model, granularity).map((period) => new PyDict(Object.entries(period)));
      if (periods.length > 0) this.set(granularity, periods);
    }
  }

  override getItem(key: Value): Value {
    return this.get(key) ?? [];
  }
}

import { createHash } from '../../../core/hash.ts';
import { PyFloat, PyTuple, round, sorted, type Value } from '../../../python/index.ts';
import type { Label } from '../content/label.ts';
import type { SiteModel } from '../model/model.ts';
import type { Plugin } from '../model/plugin.ts';

const DEFAULTS = { TAG_CLOUD_STEPS: 4, TAG_CLOUD_MAX_ITEMS: 100, TAG_CLOUD_SORTING: 'random', TAG_CLOUD_BADGE: false };

type SortKey = (entry: PyTuple) => Value;

const nameOf: SortKey = ({ items }) => (items[0] as Label).name;
const sizeOf: SortKey = ({ items }) => items[1];
/** Looks random, but stays put while a theme is edited. */
const shuffled: SortKey = (entry) =>
  createHash('sha1')
    .update(String(nameOf(entry)))
    .digest('hex');

const ORDERS = new Map<string, { key: SortKey; reverse?: boolean }>([
  ['alphabetically', { key: nameOf }],
  ['alphabetically-rev', { key: nameOf, reverse: true }],
  ['size', { key: sizeOf }],
  ['size-rev', { key: sizeOf, reverse: true }],
  ['random', { key: shuffled }],
]);

/** Sizes run from 1 for the commonest tag to TAG_CLOUD_STEPS for the rarest, on a logarithmic scale. */
function cloudOf({ tags, setup: { settings } }: SiteModel): Value {
  const shown = tags
    .map(({ label, articles }) => ({ label, count: articles.length }))
    .filter(({ count }) => count > 0)
    .sort((left, right) => right.count - left.count)
    .slice(0, settings.integer('TAG_CLOUD_MAX_ITEMS'));
  const steps = settings.integer('TAG_CLOUD_STEPS') ?? DEFAULTS.TAG_CLOUD_STEPS;
  const weightOf = (count = 0): number => Math.log(count - (shown.at(-1)?.count ?? 0) + 1);
  const heaviest = weightOf(shown[0]?.count) || 1;
  const entries = shown.map(({ label, count }) => {
    const size = round(new PyFloat(steps - ((steps - 1) * weightOf(count)) / heaviest));
    return new PyTuple(settings.flag('TAG_CLOUD_BADGE') ? [label, size, count] : [label, size]);
  });
  const { key = shuffled, reverse } = ORDERS.get(settings.text('TAG_CLOUD_SORTING')) ?? {};
  return sorted(entries, (entry) => key(entry as PyTuple), reverse);
}

export const tagCloud: Plugin = {
  name: 'tag_cloud',
  setUp({ settings }) {
    for (const [name, value] of Object.entries(DEFAULTS)) if (!settings.has(name)) settings.set(name, value);
    if (ORDERS.has(settings.text('TAG_CLOUD_SORTING'))) return;
    const message = `TAG_CLOUD_SORTING is none of ${[...ORDERS.keys()].join(', ')}, so the order is random.`;
    settings.report('TAG_CLOUD_SORTING', 'warning', 'invalid-setting', message);
  },
  variables: { tag_cloud: cloudOf },
};

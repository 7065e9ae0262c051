import { asString, PyDict, str, type Value } from '../../../../python/index.ts';
import { itemsOf, type Settings } from '../../settings/settings.ts';

/** Files that are joined into one, as the `assets` tag or a setting describes them. */
export interface Bundle {
  /** File names, patterns, addresses and further bundles. */
  readonly contents: readonly (string | Bundle)[];
  readonly filters: readonly string[];
  readonly output?: string;
  /** `true`, `false` or `'merge'`; `null` leaves it to the site. */
  readonly debug: Value;
  readonly extra: PyDict;
}

/** Each setting has a present and an older name. */
export function assetSetting(settings: Settings, suffix: string): string {
  return settings.has(`WEBASSETS_${suffix}`) ? `WEBASSETS_${suffix}` : `ASSET_${suffix}`;
}

/** One name, or a list of them. */
export function namesIn(value: Value): string[] {
  return (itemsOf(value) ?? [value]).map(str);
}

export function makeBundle(contents: Bundle['contents'], options: Pick<PyDict, 'get'>): Bundle {
  const filters = options.get('filters') ?? options.get('filter') ?? [];
  const extra = options.get('extra');
  return {
    contents,
    filters: namesIn(filters).flatMap((names) => names.match(/[^\s,]+/g) ?? []),
    output: asString(options.get('output') ?? null) || undefined,
    debug: options.get('debug') ?? null,
    extra: extra instanceof PyDict ? extra : new PyDict(),
  };
}

export function namedBundles(settings: Settings): Map<string, Bundle> {
  const setting = assetSetting(settings, 'BUNDLES');
  const bundles = new Map<string, Bundle>();
  for (const row of settings.list(setting)) {
    const [name, files, options] = itemsOf(row) ?? [];
    if (options instanceof PyDict) bundles.set(str(name), makeBundle(namesIn(files), options));
    else settings.report(setting, 'warning', 'invalid-setting', `${setting} must hold (name, files, options) tuples.`);
  }
  return bundles;
}

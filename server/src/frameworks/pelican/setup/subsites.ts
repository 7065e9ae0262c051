import { join, normalize, relative, resolve } from 'pathe';
import { isInside } from '../../../core/files.ts';
import { PyDict, str, type Value } from '../../../python/index.ts';
import { splitAddress } from '../settings/address.ts';
import { normalizeSettings } from '../settings/normalize.ts';
import { upgradeRetiredSettings } from '../settings/retired.ts';
import { Settings } from '../settings/settings.ts';
import type { SiteSetup } from './setup.ts';

const THEME_SETTINGS = ['THEME', 'THEME_STATIC_DIR', 'THEME_STATIC_PATHS'];

/** Joins like Python's `posixpath.join`, which tidies nothing. */
export function below(base: string, path: string): string {
  return path.startsWith('/') ? path : `${base.replace(/\/$/, '')}/${path}`;
}

/** The way from one site's root to another's. Only the paths of their addresses count. */
export function pathBetween(fromSiteUrl: string, toSiteUrl: string): string {
  const [from, to] = [fromSiteUrl, toSiteUrl].map((url) => normalize(`/${splitAddress(url).path}`));
  return relative(from, to) || '.';
}

function warn({ settings }: SiteSetup, message: string): void {
  settings.report('I18N_SUBSITES', 'warning', 'invalid-setting', message);
}

/** One entry of I18N_SUBSITES, with what it leaves out filled in. */
export interface SubsitePlan {
  readonly language: string;
  /** As written, which is how `lang_siteurls` shows it. */
  readonly siteUrl: string;
  readonly overrides: ReadonlyMap<string, Value>;
}

/** All sites are one table of routes, so each lies in the main output folder. */
function outputRootOf(main: SiteSetup, language: string, given: Value | undefined): string {
  const usual = join(main.outputRoot, language);
  const folder = given === undefined ? usual : resolve(main.root, str(given));
  if (isInside(main.outputRoot, folder)) return folder;
  warn(main, `The OUTPUT_PATH of '${language}' lies outside the main output folder, so ${language}/ in it is used.`);
  return usual;
}

function planOf(main: SiteSetup, language: string, given: PyDict, mainUrl: string): SubsitePlan {
  const { settings } = main;
  const overrides = new Map([...given.entries()].map(([name, value]) => [str(name), value]));
  const siteUrl = str(overrides.get('SITEURL') ?? below(settings.text('SITEURL'), language));
  if (!THEME_SETTINGS.some((name) => overrides.has(name))) {
    const toMain = pathBetween(siteUrl, language === settings.text('DEFAULT_LANG') ? siteUrl : mainUrl);
    overrides.set('THEME_STATIC_DIR', below(toMain, settings.text('THEME_STATIC_DIR'))).set('THEME_STATIC_PATHS', []);
  }
  overrides
    .set('STATIC_PATHS', overrides.get('STATIC_PATHS') ?? [])
    .set('OUTPUT_PATH', outputRootOf(main, language, overrides.get('OUTPUT_PATH')))
    .set('SITEURL', siteUrl)
    .set('DEFAULT_LANG', language);
  return { language, siteUrl, overrides };
}

export function planSubsites(main: SiteSetup): SubsitePlan[] {
  const { settings } = main;
  const plans: SubsitePlan[] = [];
  for (const [name, given] of settings.named('I18N_SUBSITES')) {
    if (!(given instanceof PyDict) || !/^\w[\w.@-]*$/.test(name)) {
      warn(main, `I18N_SUBSITES must map language codes to dicts of settings, so '${name}' is left out.`);
      continue;
    }
    if (name !== name.toLowerCase()) warn(main, `The plugin fails on '${name}'. Write it in lower case.`);
    // A sub-site in the main language takes the main site's place as the target of links.
    const twin = plans.find(({ language }) => language === settings.text('DEFAULT_LANG'));
    plans.push(planOf(main, name.toLowerCase(), given, twin?.siteUrl ?? settings.text('SITEURL')));
  }
  return plans;
}

/** The main site's settings under a plan's. Problems with what the plan overrides are placed at I18N_SUBSITES. */
export function subsiteSettings(main: SiteSetup, { overrides }: SubsitePlan): Settings {
  const settings = new Settings([...main.settings, ...overrides]);
  const place = main.definitions.get('I18N_SUBSITES');
  settings.definitions = new Map(main.definitions);
  for (const name of overrides.keys()) if (place) settings.definitions.set(name, place);
  const defaults = main.flavour.defaults();
  upgradeRetiredSettings(settings, defaults);
  normalizeSettings(settings, defaults);
  return settings;
}

import { dirname, join, resolve } from 'pathe';
import {
  CatalogStore,
  catalogPath,
  DEFAULT_DOMAIN,
  DEFAULT_FOLDER,
  findLayout,
  foldersFor,
  readable,
  translationsFrom,
} from '../../../catalogs/index.ts';
import { type FileChange, isFile, isInside } from '../../../core/files.ts';
import { remember } from '../../../core/maps.ts';
import { InputError } from '../../../core/notice.ts';
import { installTranslations, nullTranslations, type Translations } from '../../../jinja/index.ts';
import type { SiteSetup } from './setup.ts';

const stores = new WeakMap<SiteSetup, CatalogStore>();

export function isNewStyle({ settings }: SiteSetup): boolean {
  return !settings.has('I18N_GETTEXT_NEWSTYLE') || settings.flag('I18N_GETTEXT_NEWSTYLE');
}

/** The language that the templates are written in, which needs no catalog. */
export function templatesLanguage(setup: SiteSetup): string {
  return setup.settings.text('I18N_TEMPLATES_LANG') || (setup.main ?? setup).language;
}

/** I18N_GETTEXT_LOCALEDIR, where it is set. */
export function configuredCatalogFolder({ settings, root }: SiteSetup): string | undefined {
  return settings.flag('I18N_GETTEXT_LOCALEDIR') ? resolve(root, settings.text('I18N_GETTEXT_LOCALEDIR')) : undefined;
}

/** The theme's catalogs, wherever it keeps them, unless the settings say where. */
export function catalogsOf(setup: SiteSetup): CatalogStore {
  const { files } = setup.options.host;
  const given = {
    folder: configuredCatalogFolder(setup),
    domain: setup.settings.text('I18N_GETTEXT_DOMAIN') || undefined,
  };
  return remember(stores, setup, () => new CatalogStore(files, findLayout(files, setup.themeRoot, given)));
}

function sitesHolding(setup: SiteSetup, path: string): SiteSetup[] {
  return [setup, ...setup.subsites].filter((each) =>
    [each.themeRoot, configuredCatalogFolder(each)].some((folder) => folder && isInside(folder, path)),
  );
}

/** Whether a catalog came, went or was compiled, so that the site must be set up again. */
export function replacesCatalogs(setup: SiteSetup, { path, kind }: FileChange): boolean {
  if (kind === 'changed' && !path.endsWith('.mo')) return false;
  if (/\.[pm]o$/.test(path)) return sitesHolding(setup, path).length > 0;
  // A folder that is moved comes as one change.
  return [setup, ...setup.subsites].some((each) => {
    const { folder } = catalogsOf(each).layout;
    return isInside(path, folder) || dirname(path) === folder || dirname(dirname(path)) === folder;
  });
}

/** Passes on an edit to a .po file, and says whether it was one of the site's. */
export function catalogEdited(setup: SiteSetup, path: string): boolean {
  const sites = path.endsWith('.po') ? sitesHolding(setup, path) : [];
  for (const each of sites) stores.get(each)?.poChanged(path);
  return sites.length > 0;
}

/** Translations that follow edits to the .po files. */
export function liveTranslations(setup: SiteSetup): Translations {
  const current = (): Translations => catalogsOf(setup).liveTranslations(setup.language);
  return {
    gettext: (...given) => current().gettext(...given),
    ngettext: (...given) => current().ngettext(...given),
  };
}

/** What Pelican would use: only .mo files, and only where the plugin looks. Without one it carries on untranslated. */
function compiledTranslations(setup: SiteSetup): Translations {
  const { settings, themeRoot, language } = setup;
  const { files } = setup.options.host;
  const folder = configuredCatalogFolder(setup) ?? join(themeRoot, DEFAULT_FOLDER);
  const layout = findLayout(files, themeRoot, {
    folder,
    domain: settings.text('I18N_GETTEXT_DOMAIN') || DEFAULT_DOMAIN,
  });
  const store = new CatalogStore(files, layout);
  const readings = store.serving(language).flatMap((name) => store.mo(name) ?? []);
  const damaged = readings.find((reading) => reading instanceof InputError);
  if (damaged) settings.notices.push({ ...damaged.toNotice('unreadable-catalog'), severity: 'warning' });
  if (readings.length === 0) {
    const source = foldersFor(language).find((name) => isFile(files, catalogPath(layout, name, 'po')));
    const remedy = source ? 'Write it with: preen i18n compile' : `Start one with: preen i18n init ${language}`;
    const message = `There is no ${catalogPath(layout, source ?? language, 'mo')}, so the theme stays untranslated. ${remedy}`;
    settings.report('DEFAULT_LANG', 'warning', 'missing-catalog', message);
  }
  return damaged ? nullTranslations : translationsFrom(readings.flatMap((reading) => readable(reading) ?? []));
}

function translationsOf(setup: SiteSetup): Translations {
  if (setup.language === templatesLanguage(setup)) return nullTranslations;
  return setup.options.mode === 'strict' ? compiledTranslations(setup) : liveTranslations(setup);
}

/** Gives a site's templates their gettext functions, when the i18n extension is on. */
export function installSiteTranslations(setup: SiteSetup): void {
  const { environment } = setup;
  if (environment.tags.has('trans')) installTranslations(environment, translationsOf(setup), isNewStyle(setup));
}

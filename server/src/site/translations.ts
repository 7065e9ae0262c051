import { installTranslations, nullTranslations } from '../jinja/index.ts';
import type { SiteSetup } from './setup.ts';

/** Gives a site's templates their gettext functions, when the i18n extension is on. */
export function installSiteTranslations({ environment, settings }: SiteSetup): void {
  const newstyle = !settings.has('I18N_GETTEXT_NEWSTYLE') || settings.flag('I18N_GETTEXT_NEWSTYLE');
  if (environment.tags.has('trans')) installTranslations(environment, nullTranslations, newstyle);
}

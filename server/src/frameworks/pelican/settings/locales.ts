import { isKnownLocale, str } from '../../../python/index.ts';
import { itemsOf, type Settings } from './settings.ts';

export interface DateFormat {
  readonly format: string;
  readonly locale?: string;
}

/** The first of LOCALE's names that is known. An empty name asks the environment, as it does in C. */
export function configuredLocale(settings: Settings, environment: ReadonlyMap<string, string>): string {
  const inherited = ['LC_ALL', 'LC_TIME', 'LANG'].map((name) => environment.get(name)).find(Boolean) ?? 'C';
  const names = settings.texts('LOCALE');
  const known = names.map((name) => name || inherited).find(isKnownLocale);
  if (!known && names.some(Boolean)) {
    const message = `None of LOCALE's names is known (${names.join(', ')}), so dates are in English.`;
    settings.report('LOCALE', 'warning', 'invalid-setting', message);
  }
  return known ?? 'C';
}

/** How `locale_date` is written for content in a language. */
export function dateFormatFor(settings: Settings, language: string): DateFormat {
  const entry = settings.dict('DATE_FORMATS').get(language) ?? settings.known('DEFAULT_DATE_FORMAT') ?? '';
  const pair = itemsOf(entry);
  if (!pair) return { format: str(entry) };
  const locale = str(pair[0] ?? '');
  return { format: str(pair[1] ?? ''), locale: isKnownLocale(locale) ? locale : undefined };
}

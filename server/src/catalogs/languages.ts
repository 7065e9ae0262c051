import { InputError } from '../core/notice.ts';
import { type PluralRule, parsePluralRule } from './plural-rule.ts';

interface PluralTable {
  getAvailLangs(): string[];
  getPluralFormsHeader(language: string): string;
}

/** As in `pt_BR`, `zh_Hans_CN`, `pt-br` or `sr@latin`. Nothing else may become a folder's name. */
const LANGUAGE_CODE = /^[a-z]{2,3}([_-][a-z\d]{2,8}){0,3}(@[a-z]{2,12})?$/i;

/** Where the table's rule is JavaScript rather than C, or is that of another country. */
const OWN_RULES = new Map([
  ['fr', 'nplurals=2; plural=(n > 1);'],
  ['jv', 'nplurals=2; plural=(n != 0);'],
  ['pt_br', 'nplurals=2; plural=(n > 1);'],
]);

/** Where Python's gettext does not look in the folder of the language's likeliest country. */
const PYTHON_ALIASES = new Map([
  ['ar', 'ar_AA'],
  ['cz', 'cs_CZ'],
  ['pt', 'pt_PT'],
]);

export function requireLanguageCode(text: string): void {
  if (!LANGUAGE_CODE.test(text))
    throw new InputError(`'${text}' is not a language code such as de, pt_BR or sr@latin.`);
}

export function baseLanguage(code: string): string {
  return code.split(/[_.@-]/)[0].toLowerCase();
}

/** Undefined for a language whose rule is not known. */
export function pluralRuleFor(code: string): PluralRule | undefined {
  const table: PluralTable = require('plural-forms');
  const base = baseLanguage(code);
  const own = OWN_RULES.get(code.toLowerCase().replace('-', '_')) ?? OWN_RULES.get(base);
  const text = own ?? (table.getAvailLangs().includes(base) ? table.getPluralFormsHeader(base) : undefined);
  return text === undefined ? undefined : parsePluralRule(text);
}

/** The code with its country, as in `nl_NL` for `nl`. */
export function localeOf(code: string): string {
  const [, language, country] = /^([a-z]{2,3})(?:_([a-z]{2}))?$/.exec(code.toLowerCase()) ?? [];
  if (language === undefined) return code;
  if (country) return `${language}_${country.toUpperCase()}`;
  const { region } = new Intl.Locale(language).maximize();
  return PYTHON_ALIASES.get(language) ?? (region ? `${language}_${region}` : language);
}

/** The folders in which Python's gettext looks for a language, in its order. */
export function foldersFor(code: string): string[] {
  const [name, modifier] = code.split('@');
  const locale = localeOf(name.split('.')[0]);
  const plain = [locale, locale.split('_')[0]];
  return [...new Set([...(modifier ? plain.map((folder) => `${folder}@${modifier}`) : []), ...plain])];
}

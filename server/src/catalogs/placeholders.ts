import type { Notice } from '../core/notice.ts';
import { type CatalogEntry, isInUse, type Message } from './catalog.ts';
import type { PoFile } from './po-reader.ts';

/** Python's `%` formats. The flag "space" is left out, as `50 % de` is a slip far more often than a format. */
const PERCENT = /%(?:%|(?:\(([^()%]*)\))?[-#0+]{0,5}\d{0,9}(?:\.\d+)?[diouxXeEfFgGcrsa])?/g;
const BRACES = /\{\{|\}\}|\{(\w*)(?:[!:][^{}]*)?\}/g;
/** Jinja gives these to every message with a plural or a context. */
const ALWAYS_GIVEN = ['%(num)s', '%(context)s'];
/** Nobody reads more about one file. */
const MOST_NOTICES = 200;

interface Placeholders {
  /** Each spelt as `%(name)s` or `{name}`. */
  readonly named: string[];
  readonly unnamed: number;
  readonly hasStrayPercent: boolean;
}

function placeholdersOf(text: string): Placeholders {
  const percents = [...text.matchAll(PERCENT)].filter(([whole]) => whole !== '%%');
  const braces = [...text.matchAll(BRACES)].flatMap(([, name]) => (name === undefined ? [] : `{${name}}`));
  return {
    named: [...percents.flatMap(([, name]) => (name === undefined ? [] : `%(${name})s`)), ...braces],
    unnamed: percents.filter(([whole, name]) => whole !== '%' && name === undefined).length,
    hasStrayPercent: percents.some(([whole]) => whole === '%'),
  };
}

/** Whether the message gets the flag `python-format`, which has gettext's tools check its translations. */
export function isPercentFormat({ singular, plural = '' }: Message): boolean {
  const text = `${singular}\n${plural}`;
  return text.includes('%') && !placeholdersOf(text).hasStrayPercent;
}

function faultOf(entry: CatalogEntry, translation: string, newstyle: boolean): string | undefined {
  const isCounted = entry.plural !== undefined;
  const originals = [entry.singular, entry.plural ?? entry.singular].map(placeholdersOf);
  // Such as a date format, which a translator is meant to change.
  if (originals.some(({ hasStrayPercent }) => hasStrayPercent) || entry.flags.includes('no-python-format'))
    return undefined;
  const [wanted, found] = [new Set(originals.flatMap(({ named }) => named)), placeholdersOf(translation)];
  const usesPercent = newstyle || `${entry.singular}${entry.plural}`.includes('%');
  const usesBraces = [...wanted].some((name) => name.startsWith('{'));
  const given = ALWAYS_GIVEN.filter((_, index) => newstyle && [isCounted, entry.context !== undefined][index]);
  if (usesPercent && found.hasStrayPercent) return 'has a % that starts no placeholder; a percent sign is written %%';
  const unknown = found.named.find(
    (name) => !wanted.has(name) && !given.includes(name) && (name.startsWith('{') ? usesBraces : usesPercent),
  );
  if (unknown) return `has ${unknown}, which the original lacks`;
  const kept = new Set(found.named);
  const missing = [...wanted].filter((name) => !kept.has(name));
  // A plural form may spell its number out.
  if (missing.length > Number(isCounted)) return `lacks ${missing.slice(0, 5).join(' and ')}`;
  const fits = !usesPercent || originals.some(({ unnamed }) => unnamed === found.unnamed);
  return fits ? undefined : `has ${found.unnamed} unnamed placeholders, and the original ${originals[1].unnamed}`;
}

interface PlaceholderFault {
  /** Which of the entry's translations. */
  readonly form: number;
  /** Goes on from "The translation …". */
  readonly complaint: string;
}

/** In the new style of gettext every message is formatted, so a stray `%` breaks even one without placeholders. */
export function placeholderFault(entry: CatalogEntry, newstyle: boolean): PlaceholderFault | undefined {
  for (const [form, translation] of entry.translations.entries()) {
    const complaint = translation && faultOf(entry, translation, newstyle);
    if (complaint) return { form, complaint };
  }
  return undefined;
}

/** One for each translation in use that does not fit its original. */
export function placeholderNotices({ path, entries, lines }: PoFile, newstyle: boolean): Notice[] {
  const notices = entries.filter(isInUse).flatMap((entry): Notice[] => {
    const fault = placeholderFault(entry, newstyle);
    if (!fault) return [];
    const place = { file: path, ...lines.positionAt(entry.spans?.[fault.form].start ?? 0) };
    return [
      {
        code: 'translation-placeholders',
        severity: 'warning',
        message: `This translation ${fault.complaint}.`,
        ...place,
      },
    ];
  });
  return notices.slice(0, MOST_NOTICES);
}

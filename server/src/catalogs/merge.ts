import editDistance from 'damerau-levenshtein';
import { groupBy } from '../core/maps.ts';
import { type Catalog, type CatalogEntry, hasTranslation, isFuzzy, keyOf } from './catalog.ts';
import { ruleOf } from './plural-rule.ts';
import { messageLines } from './po-writer.ts';

const LEAST_SIMILARITY = 0.6;
/** Pairs of characters compared in one update. Past that, new messages start untranslated. */
const SIMILARITY_WORK = 20_000_000;
/** What a comparison costs apart from its characters. */
const PAIR_WORK = 200;

/** A translation that has no place left in its entry stays there as a comment. */
function asComments(translations: readonly string[]): string[] {
  return translations.filter(Boolean).map((text) => `Earlier translation: ${JSON.stringify(text)}`);
}

/** gettext refuses two entries for one message, even when one is obsolete, though Babel can write them. */
function folded(twins: readonly CatalogEntry[]): CatalogEntry {
  const ranked = twins.toSorted((left, right) => Number(left.isObsolete) - Number(right.isObsolete));
  const main = ranked.find(hasTranslation) ?? ranked[0];
  const displaced = ranked.flatMap(({ translations }) =>
    translations.filter((text) => !main.translations.includes(text)),
  );
  return {
    ...main,
    comments: [...ranked.flatMap(({ comments }) => comments), ...asComments(displaced)],
    notes: ranked.flatMap(({ notes }) => notes),
  };
}

function byKey(entries: readonly CatalogEntry[]): Map<string, CatalogEntry> {
  const groups = groupBy(entries, keyOf);
  return new Map([...groups].map(([key, twins]) => [key, twins.length === 1 ? twins[0] : folded(twins)]));
}

/** The template's entry with the translator's work from `old`. It is fuzzy when that was done for other words. */
function carriedOver(wanted: CatalogEntry, old: CatalogEntry | undefined, formCount: number): CatalogEntry {
  const blanks = Array<string>(wanted.plural === undefined ? 1 : formCount).fill('');
  if (!old) return { ...wanted, translations: blanks };
  const isReworded = hasTranslation(old) && (keyOf(old) !== keyOf(wanted) || old.plural !== wanted.plural);
  const ownFlags = old.flags.filter((flag) => flag !== 'python-format' || !isReworded);
  const newFlags = wanted.flags.filter((flag) => !old.flags.includes(`no-${flag}`));
  return {
    ...wanted,
    translations: blanks.map((blank, form) => old.translations[form] ?? blank),
    comments: [...old.comments, ...asComments(old.translations.slice(blanks.length))],
    notes: wanted.notes.length > 0 ? wanted.notes : old.notes,
    flags: [...new Set([...(isReworded ? ['fuzzy'] : []), ...ownFlags, ...newFlags])],
    previous: isReworded && !(isFuzzy(old) && old.previous.length > 0) ? messageLines(old) : old.previous,
  };
}

/** Finds the entry that a new message is most likely a rewording of. */
function nearestAmong(candidates: readonly CatalogEntry[]): (wanted: CatalogEntry) => CatalogEntry | undefined {
  let workLeft = SIMILARITY_WORK;
  return ({ singular }) => {
    let best: { entry?: CatalogEntry; similarity: number } = { similarity: LEAST_SIMILARITY };
    for (const entry of workLeft > 0 ? candidates : []) {
      const work = singular.length * entry.singular.length;
      workLeft -= PAIR_WORK;
      if (work > workLeft / 10) continue;
      workLeft -= work;
      const { similarity } = editDistance(singular.toLowerCase(), entry.singular.toLowerCase());
      if (similarity > best.similarity) best = { entry, similarity };
    }
    return best.entry;
  };
}

/** The catalog with the template's messages. What was written for a message that is gone stays, as obsolete. */
export function merged(catalog: Catalog, template: readonly CatalogEntry[]): Catalog {
  const { formCount } = ruleOf(catalog.header);
  const known = byKey(catalog.entries);
  const wantedKeys = new Set(template.map(keyOf));
  const gone = [...known.values()].filter((entry) => !wantedKeys.has(keyOf(entry)));
  const nearest = nearestAmong(gone.filter(hasTranslation));
  const current = template.map((wanted) => carriedOver(wanted, known.get(keyOf(wanted)) ?? nearest(wanted), formCount));
  const obsolete = gone
    .filter((entry) => hasTranslation(entry) || entry.comments.length + entry.notes.length > 0)
    .map((entry) => ({ ...entry, references: [], isObsolete: true }));
  return { ...catalog, entries: [...current, ...obsolete] };
}

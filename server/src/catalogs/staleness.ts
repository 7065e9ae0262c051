import { type Catalog, type CatalogEntry, entryFor, formsOf, isInUse } from './catalog.ts';
import { ruleOf } from './plural-rule.ts';

/** Enough to tell any two real plural rules apart. */
const SAMPLE_COUNTS = [...Array.from({ length: 230 }, (_, count) => count), 1_000_000];

/** Some compilers store the original for a message that has no translation. */
function translatesNothing(entry: CatalogEntry): boolean {
  return formsOf(entry).every((text) => text === entry.singular || text === entry.plural);
}

function haveSameForms(left: CatalogEntry, right: CatalogEntry): boolean {
  return formsOf(left).join('\0') === formsOf(right).join('\0');
}

/**
 * The messages whose translation in a .mo file is not that of its .po file. A checkout changes files' times, and a
 * compiler may be told to keep fuzzy entries, so neither counts.
 */
export function outdatedMessages(source: Catalog, compiled: Catalog): CatalogEntry[] {
  const [sourceRule, compiledRule] = [source, compiled].map(({ header }) => ruleOf(header));
  const countAlike = SAMPLE_COUNTS.every((count) => sourceRule.formFor(count) === compiledRule.formFor(count));
  const isOutdated = (entry: CatalogEntry): boolean => {
    const stored = entryFor(compiled, entry);
    if (stored && haveSameForms(entry, stored)) return isInUse(entry) && entry.plural !== undefined && !countAlike;
    return (isInUse(entry) && !translatesNothing(entry)) || (stored !== undefined && !translatesNothing(stored));
  };
  return [
    ...source.entries.filter((entry) => !entry.isObsolete && isOutdated(entry)),
    ...compiled.entries.filter((entry) => !entryFor(source, entry) && !translatesNothing(entry)),
  ];
}

import type { Span } from '../core/lines.ts';

/** What a template asks to have translated. */
export interface Message {
  readonly context?: string;
  readonly singular: string;
  readonly plural?: string;
}

export interface CatalogEntry extends Message {
  /** One text, or one for each plural form. Empty where there is no translation yet. */
  readonly translations: readonly string[];
  /** The translator's, after `#`. */
  readonly comments: readonly string[];
  /** The theme author's, after `#.`. */
  readonly notes: readonly string[];
  /** Each as `file:line`. */
  readonly references: readonly string[];
  readonly flags: readonly string[];
  /** The lines after `#|`: the message that a fuzzy translation was made for. */
  readonly previous: readonly string[];
  readonly isObsolete: boolean;
  /** Where each of `translations` stands, for an entry that was read from a .po file. */
  readonly spans?: readonly Span[];
}

export interface Catalog {
  /** The entry of the empty message, whose translation holds the header fields. */
  readonly header: CatalogEntry;
  readonly entries: readonly CatalogEntry[];
  /** Comment lines that no entry follows. */
  readonly closingLines: readonly string[];
}

/** Stands between a context and its message in a .mo file. */
export const CONTEXT_END = '\x04';

export function keyOf({ context, singular }: Message): string {
  return context === undefined ? singular : context + CONTEXT_END + singular;
}

export function newEntry({ context, singular, plural }: Message, parts: Partial<CatalogEntry> = {}): CatalogEntry {
  const translations = plural === undefined ? [''] : ['', ''];
  const annotations = { comments: [], notes: [], references: [], flags: [], previous: [] };
  return { context, singular, plural, translations, ...annotations, isObsolete: false, ...parts };
}

export function isFuzzy({ flags }: CatalogEntry): boolean {
  return flags.includes('fuzzy');
}

export function hasTranslation({ translations }: CatalogEntry): boolean {
  return translations.some(Boolean);
}

/** Whether a .mo file gets the entry. */
export function isInUse(entry: CatalogEntry): boolean {
  return !entry.isObsolete && !isFuzzy(entry) && hasTranslation(entry);
}

/** The translations, with the original in place of each empty one. */
export function formsOf({ singular, plural = singular, translations }: CatalogEntry): string[] {
  return translations.map((text, index) => text || (index === 0 ? singular : plural));
}

const indexes = new WeakMap<Catalog, Map<string, CatalogEntry>>();

/** The message's entry, unless that is obsolete. */
export function entryFor(catalog: Catalog, message: Message): CatalogEntry | undefined {
  const index =
    indexes.get(catalog) ??
    new Map(catalog.entries.filter(({ isObsolete }) => !isObsolete).map((entry) => [keyOf(entry), entry]));
  indexes.set(catalog, index);
  return index.get(keyOf(message));
}

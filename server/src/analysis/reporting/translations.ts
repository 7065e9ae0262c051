import {
  baseLanguage,
  type CatalogEntry,
  entryFor,
  keyOf,
  type MessageUse,
  type PoFile,
  readable,
  usesIn,
} from '../../catalogs/index.ts';
import type { Project } from '../../project/index.ts';
import type { RuleContext, Visitors } from '../rule.ts';

/** What one language's catalog says of a message. */
export interface Translated {
  readonly language: string;
  readonly catalog: PoFile;
  readonly entry?: CatalogEntry;
}

const MOST_NAMED = 8;

export function usesNewStyle({ model }: Project): boolean {
  return model.translations?.isNewStyle ?? true;
}

/** One for each .po file that can be read. */
export function translationsOf({ model }: Project, { message }: MessageUse): Translated[] {
  const store = model.translations?.catalogs;
  return (store?.languages ?? []).flatMap((language) => {
    const catalog = readable(store?.po(language));
    return catalog ? [{ language, catalog, entry: entryFor(catalog, message) }] : [];
  });
}

export function listLanguages(found: readonly Translated[]): string {
  const names = found.slice(0, MOST_NAMED).map(({ language }) => language);
  return names.join(', ') + (found.length > MOST_NAMED ? ` and ${found.length - MOST_NAMED} more` : '');
}

/** Visits each message of a template once, with its translations. The templates' own language needs none. */
export function eachMessage(
  { project, document }: RuleContext,
  check: (use: MessageUse, found: Translated[]) => void,
): Visitors {
  const { translations } = project.model;
  if (!translations || translations.catalogs.languages.length === 0) return {};
  const isForeign = ({ language }: Translated): boolean =>
    baseLanguage(language) !== baseLanguage(translations.sourceLanguage);
  return {
    Template() {
      const seen = new Set<string>();
      for (const use of usesIn(document.tree, usesNewStyle(project))) {
        if (seen.size < seen.add(keyOf(use.message)).size) check(use, translationsOf(project, use).filter(isForeign));
      }
    },
  };
}

import { basename } from 'pathe';
import {
  type CatalogStore,
  catalogPath,
  isInUse,
  outdatedMessages,
  type PoFile,
  placeholderNotices,
} from '../../catalogs/index.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import type { Project } from '../../project/index.ts';
import { usesNewStyle } from '../reporting/translations.ts';
import type { RuleDescription } from '../rule.ts';

export const unreadableCatalog: RuleDescription = {
  code: 'unreadable-catalog',
  severity: 'warning',
  summary: 'A .po file cannot be parsed, or a .mo file is damaged.',
  details: 'It is no error, because pages render without it. `preen i18n update` and `compile` refuse such a .po file.',
};

export const staleCatalog: RuleDescription = {
  code: 'stale-catalog',
  severity: 'warning',
  summary:
    'A .mo file does not hold the translations of its .po file, so the published pages show other text than the preview.',
  details:
    'Contents are compared, not times. A .mo file that is missing is only an info, as many themes do not commit it.',
};

function staleNotices({ framework }: Project, store: CatalogStore, language: string, source: PoFile): Notice[] {
  const compiled = store.mo(language);
  const name = basename(catalogPath(store.layout, language, 'mo'));
  const notice = (fault: string, offset = 0, severity = staleCatalog.severity): Notice[] => {
    const message = `${name}, which ${framework.name} reads, ${fault}. Write it with: preen i18n compile`;
    return [{ code: staleCatalog.code, severity, message, file: source.path, ...source.lines.positionAt(offset) }];
  };
  if (!compiled) return source.entries.some(isInUse) ? notice('does not exist', 0, 'info') : [];
  if (compiled instanceof InputError) return notice('is damaged');
  const outdated = outdatedMessages(source, compiled);
  const amount = outdated.length === 1 ? 'one message' : `${outdated.length} messages`;
  return outdated.length > 0 ? notice(`differs from this file in ${amount}`, outdated[0].spans?.[0].start) : [];
}

/** The problems of the theme's .po files, each placed in its file. */
export function catalogNotices(project: Project): Notice[] {
  const store = project.model.translations?.catalogs;
  if (!store) return [];
  return store.languages.flatMap((language) => {
    const source = store.po(language);
    if (source instanceof InputError)
      return [{ ...source.toNotice(unreadableCatalog.code), severity: unreadableCatalog.severity }];
    return source
      ? [...placeholderNotices(source, usesNewStyle(project)), ...staleNotices(project, store, language, source)]
      : [];
  });
}

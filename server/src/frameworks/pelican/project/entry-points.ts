import type { EntryPoint } from '../../../project/index.ts';
import { asString, isIterable, str, toList, type Value } from '../../../python/index.ts';
import { pageKinds } from '../description/index.ts';
import type { PageKind } from '../description/routes.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { SiteFacts } from '../site/facts.ts';
import type { SiteVocabulary } from './vocabulary.ts';

/** The items of a list setting, or the keys of a dict setting. */
export function namesInSetting(value: Value | undefined): string[] {
  return value !== undefined && asString(value) === undefined && isIterable(value) ? toList(value).map(str) : [];
}

const ONE_PAGE_KINDS: readonly PageKind[] = ['index', 'archives', 'categories', 'tags', 'authors', 'direct'];

/** The template of each kind of page, also of kinds that these settings turn off. */
export function siteEntryPoints(
  setup: SiteSetup,
  vocabulary: SiteVocabulary,
  resolve: (name: string) => string | undefined,
  facts: SiteFacts | undefined,
): EntryPoint[] {
  const { settings } = setup;
  const standard = Object.entries(pageKinds).flatMap(([kind, { template }]) =>
    template ? [{ kind: kind as PageKind, template }] : [],
  );
  const directTemplates = namesInSetting(settings.get('DIRECT_TEMPLATES'));
  const direct = directTemplates
    .filter((name) => !standard.some(({ template }) => template === name))
    .map((template) => ({ kind: 'direct' as const, template }));
  const pages = namesInSetting(settings.get('TEMPLATE_PAGES')).map((template) => ({
    kind: 'template_page' as const,
    template,
  }));
  const endings = [...namesInSetting(settings.get('TEMPLATE_EXTENSIONS')), ''];
  const paginated = namesInSetting(settings.get('PAGINATED_TEMPLATES'));
  return [...standard, ...direct, ...pages, ...(facts?.customTemplates ?? [])].flatMap(({ kind, template }) => {
    const path = endings.map((ending) => resolve(template + ending)).find((found) => found !== undefined);
    if (!path) return [];
    const saveAs = settings.get(`${template.toUpperCase()}_SAVE_AS`) ?? `${template}.html`;
    const pageName = ONE_PAGE_KINDS.includes(kind) ? asString(saveAs)?.replace(/\.\w+$/, '') : undefined;
    const isWritten = pageName ? directTemplates.includes(template) : kind === 'article' || kind === 'page';
    const variables = vocabulary.variablesOn(kind, paginated.includes(template), pageName);
    return [{ path, kind, variables, reach: isWritten ? 'always' : 'usually' }];
  });
}

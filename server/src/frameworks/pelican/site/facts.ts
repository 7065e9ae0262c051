import { remember, uniqueBy } from '../../../core/maps.ts';
import type { Collection } from '../content/collection.ts';
import type { PageKind, PageRoute } from '../description/routes.ts';
import type { SiteModel } from '../model/model.ts';
import { routeTableOf } from '../routes/routing.ts';

/** What editor features need to know about the content, as plain data. */
export interface SiteFacts {
  /** Custom metadata. */
  readonly articleFields: string[];
  readonly pageFields: string[];
  /** Relative to the content folder, like `staticFiles`. */
  readonly documents: string[];
  readonly staticFiles: string[];
  readonly staticOutputs: string[];
  readonly customTemplates: { template: string; kind: PageKind }[];
}

const STANDARD_FIELDS = new Set(
  'title date modified category tags author authors slug summary lang status template url save_as reader'.split(' '),
);

function customFields(collection: Collection): string[] {
  const names = new Set<string>();
  for (const { originals, translations } of Object.values(collection)) {
    for (const { metadata } of [...originals, ...translations]) for (const name of metadata.keys()) names.add(name);
  }
  return [...names].map((name) => name.toLowerCase()).filter((name) => !STANDARD_FIELDS.has(name));
}

/** What takes a pass over all documents, and is asked for again after every edit of a template. */
interface Survey extends Pick<SiteFacts, 'articleFields' | 'pageFields' | 'documents'> {
  readonly pagesWithOwnTemplate: readonly PageRoute[];
}

const surveys = new WeakMap<SiteModel, Survey>();

function survey(model: SiteModel): Survey {
  const documents = model.allDocuments();
  return {
    articleFields: customFields(model.articles),
    pageFields: customFields(model.pages),
    documents: [...documents, ...(model.selection?.removed ?? [])].map(({ relativePath }) => relativePath),
    pagesWithOwnTemplate: documents
      .filter(({ fields }) => fields.has('template'))
      .map((content) => routeTableOf(model).routes.get(content.address('save_as')))
      .filter((route) => route?.type === 'page'),
  };
}

export function factsOf(model: SiteModel): SiteFacts {
  const { pagesWithOwnTemplate, ...surveyed } = remember(surveys, model, () => survey(model));
  const customTemplates = pagesWithOwnTemplate.map(({ template, kind }) => ({ template, kind }));
  return {
    ...surveyed,
    staticFiles: model.staticFiles.paths,
    staticOutputs: model.staticFiles.all.map((file) => model.library.addressOf(file, 'save_as')),
    customTemplates: uniqueBy(customTemplates, ({ template, kind }) => `${kind}:${template}`),
  };
}

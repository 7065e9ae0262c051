import type { Collection } from './content/collection.ts';
import type { SiteModel } from './model.ts';
import type { PageKind } from './route.ts';

/** What editor features need to know about the content, as plain data. */
export interface ContentFacts {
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

function customTemplates(model: SiteModel): ContentFacts['customTemplates'] {
  const found = new Map<string, ContentFacts['customTemplates'][number]>();
  for (const content of model.allDocuments()) {
    const route = content.fields.has('template') ? model.table.routes.get(content.address('save_as')) : undefined;
    if (route?.type !== 'page') continue;
    const { template, kind } = route;
    found.set(`${kind}:${template}`, { template, kind });
  }
  return [...found.values()];
}

export function factsOf(model: SiteModel): ContentFacts {
  return {
    articleFields: customFields(model.articles),
    pageFields: customFields(model.pages),
    documents: [...model.allDocuments(), ...(model.share?.removed ?? [])].map(({ relativePath }) => relativePath),
    staticFiles: model.staticFiles.paths,
    staticOutputs: model.staticFiles.all.map((file) => model.library.addressOf(file, 'save_as')),
    customTemplates: customTemplates(model),
  };
}

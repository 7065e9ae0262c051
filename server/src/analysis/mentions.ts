import { nodesOf } from './documents.ts';
import { remember } from './memo.ts';
import type { TemplateDocument } from './model.ts';
import { stringOf } from './syntax.ts';

const mentions = new WeakMap<TemplateDocument, Set<string>>();

/** Every word by which a template could be using a macro or an import. */
export function mentionsIn(document: TemplateDocument): Set<string> {
  return remember(mentions, document, () => {
    return new Set([
      ...nodesOf(document, 'Name').map(({ name }) => name),
      ...nodesOf(document, 'Attribute').map(({ name }) => name.text),
      ...nodesOf(document, 'Literal').flatMap((literal) => stringOf(literal) ?? []),
    ]);
  });
}

import { remember } from '../../core/maps.ts';
import type { TemplateDocument } from '../model.ts';
import type { Snapshot } from '../snapshot.ts';
import { nodesOf } from './documents.ts';
import { stringOf } from './syntax.ts';

/** A name that a project spells the same way this often is its own, not a slip for a similar one. */
const HABITUAL_USES = 3;

const mentions = new WeakMap<TemplateDocument, Set<string>>();

function countUses({ graph }: Snapshot): Map<string, number> {
  const counts = new Map<string, number>();
  for (const document of graph.ownDocuments()) {
    for (const { type, name } of (['Filter', 'Test', 'Attribute'] as const).flatMap((kind) =>
      nodesOf(document, kind),
    )) {
      counts.set(`${type} ${name.text}`, (counts.get(`${type} ${name.text}`) ?? 0) + 1);
    }
  }
  return counts;
}

export function isHabitual(snapshot: Snapshot, type: 'Filter' | 'Test' | 'Attribute', name: string): boolean {
  return (snapshot.once(countUses).get(`${type} ${name}`) ?? 0) >= HABITUAL_USES;
}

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

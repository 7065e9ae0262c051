import type { Place, TemplateDocument } from '../analysis/index.ts';
import type { Cursor } from './cursor.ts';
import { blockFamily } from './inheritance.ts';
import { linkAt, linksOf } from './links.ts';
import { isDefinition, type Mention, mentionAt, mentionsOf } from './mentions.ts';
import { everyDocument, type Subject } from './subject.ts';

export interface Reference extends Place {
  readonly isDefinition: boolean;
}

/** Every place that names the block, macro, variable, attribute or file at the cursor. */
export function referencesAt(cursor: Cursor): Reference[] {
  const { analysis } = cursor;
  const target = linkAt(cursor)?.target;
  if (target !== undefined) {
    return everyDocument(cursor).flatMap((document) =>
      linksOf({ analysis, document })
        .filter((link) => link.target === target)
        .map(({ span }) => ({ path: document.path, span, isDefinition: false })),
    );
  }
  const mention = mentionAt(cursor);
  if (!mention) return [];
  const inSettings = mention.definitions.filter(({ path }) => path.endsWith('.py'));
  return [
    ...inSettings.map((place) => ({ ...place, isDefinition: true })),
    ...sameMentions(cursor, mention).map((found) => ({
      path: found.path,
      span: found.span,
      isDefinition: isDefinition(found),
    })),
  ];
}

/** All mentions of the same thing under the same name, in `documents` or else in the whole project. */
export function sameMentions(subject: Subject, mention: Mention, documents?: readonly TemplateDocument[]): Mention[] {
  const isBlock = mention.kind === 'block';
  const candidates = (documents ?? (isBlock ? blockFamily(subject, mention.name) : reach(subject, mention)))
    .flatMap((document) => mentionsOf({ analysis: subject.analysis, document }, mention.name))
    .filter(({ kind }) => (kind === 'block') === isBlock);
  return isBlock ? candidates : connected(mention, candidates);
}

/** The project's own templates, and those of the fallback theme that the name comes from or that they extend. */
function reach(subject: Subject, { definitions }: Mention): TemplateDocument[] {
  const { analysis, document } = subject;
  const defining = definitions.flatMap(({ path }) => (path.endsWith('.py') ? [] : (analysis.document(path) ?? [])));
  const all = [...everyDocument(subject), ...analysis.ancestorsOf(document.path), ...defining];
  return [...new Map(all.map((found) => [found.path, found])).values()];
}

/** What Pelican supplies has no definition, so it is told apart by its description. */
function identities({ kind, definitions, meaning }: Mention): string[] {
  const places = definitions.map(({ path, span }) => `${span.start} ${path}`);
  return places.length > 0 ? places : [kind === 'attribute' ? `attribute ${meaning?.help}` : kind];
}

/** A use that two bindings reach, such as the `set`s of two child templates, makes them one variable. */
function connected(start: Mention, candidates: readonly Mention[]): Mention[] {
  const byIdentity = new Map<string, Mention[]>();
  for (const candidate of candidates) {
    for (const identity of identities(candidate)) {
      if (!byIdentity.has(identity)) byIdentity.set(identity, []);
      byIdentity.get(identity)?.push(candidate);
    }
  }
  const reached = new Set([start]);
  for (const mention of reached) {
    for (const identity of identities(mention)) {
      for (const next of byIdentity.get(identity) ?? []) reached.add(next);
      byIdentity.delete(identity);
    }
  }
  return candidates.filter((candidate) => reached.has(candidate));
}

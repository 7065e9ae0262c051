import type { TemplateDocument } from '../../analysis/index.ts';
import { remember, uniqueBy } from '../../core/maps.ts';
import type { Place } from '../../project/index.ts';
import type { Cursor } from '../cursor.ts';
import { blockFamily } from '../inheritance.ts';
import { isDefinition, keysOf, type Mention, mentionAt, mentionsOf } from '../mentions.ts';
import { everyDocument, type Subject } from '../subject.ts';
import { linkAt, linksOf } from './links.ts';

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

/** The project's own templates, and the borrowed ones that the name comes from or that they extend. */
function reach(subject: Subject, { definitions }: Mention): TemplateDocument[] {
  const { analysis, document } = subject;
  const defining = definitions.flatMap(({ path }) => (path.endsWith('.py') ? [] : (analysis.document(path) ?? [])));
  const all = [...everyDocument(subject), ...analysis.ancestorsOf(document.path), ...defining];
  return uniqueBy(all, ({ path }) => path);
}

/** Its list of definitions, which mentions share. What the framework supplies has none, so its description stands in. */
type Source = readonly Place[] | string;

function sourceOf({ kind, definitions, meaning }: Mention): Source {
  if (definitions.length > 0) return definitions;
  return kind === 'attribute' ? `attribute ${meaning?.help}` : kind;
}

function identities(source: Source): Iterable<string> {
  return typeof source === 'string' ? [source] : keysOf(source);
}

/** A use that two bindings reach, such as the `set`s of two child templates, makes them one variable. */
function connected(start: Mention, candidates: readonly Mention[]): Mention[] {
  const byIdentity = new Map<string, Source[]>();
  for (const source of new Set(candidates.map(sourceOf))) {
    for (const identity of identities(source)) remember(byIdentity, identity, () => []).push(source);
  }
  const reached = new Set([sourceOf(start)]);
  for (const source of reached) {
    for (const identity of identities(source)) {
      for (const next of byIdentity.get(identity) ?? []) reached.add(next);
      byIdentity.delete(identity);
    }
  }
  return candidates.filter((candidate) => reached.has(sourceOf(candidate)));
}

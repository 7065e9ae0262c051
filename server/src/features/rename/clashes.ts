// Whether a rename would change what a name stands for. Each function gives the name of a template in which it would.

import type { TemplateDocument } from '../../analysis/index.ts';
import { placeKey } from '../../analysis/index.ts';
import { nodesAt } from '../../jinja/index.ts';
import type { Place } from '../../project/index.ts';
import { blockFamily, blocksNamed } from '../inheritance.ts';
import { islandAround } from '../islands.ts';
import { isDefinition, keysOf, type Mention, mentionsOf } from '../mentions.ts';
import { everyDocument, type Subject } from '../subject.ts';

/** Where the two blocks would become one. */
export function blockClash(subject: Subject, name: string, newName: string): string | undefined {
  const { analysis } = subject;
  const relatives = blocksNamed(subject, blockFamily(subject, name), name).flatMap(({ owner }) => [
    owner,
    ...analysis.ancestorsOf(owner.path),
    ...analysis.descendantsOf(owner.path),
  ]);
  return blocksNamed(subject, relatives, newName)[0]?.owner.name;
}

/** Where one of the two variables would hide the other. */
export function variableClash(subject: Subject, mentions: readonly Mention[], newName: string): string | undefined {
  const { analysis } = subject;
  const ours = mentions.filter(({ kind }) => kind === 'variable');
  const visible = ({ path, span }: Place, name: string): readonly Place[] =>
    analysis.variablesAt(path, span.start).get(name)?.definitions ?? [];
  const tagOf = ({ path, span }: Place): unknown => {
    const tree = analysis.document(path)?.tree;
    return tree && islandAround(tree, span.start);
  };
  const ourTags = new Set(ours.filter(isDefinition).map(tagOf));
  const theirs = variablesNamed(subject, everyDocument(subject), newName);
  const isHidden = (mention: Mention): boolean =>
    isAmong(ours, visible(mention, mentions[0].name)) || (isDefinition(mention) && ourTags.has(tagOf(mention)));
  // What a page supplies may be hidden, as long as nothing in the variable's scope reads it.
  const bound = theirs.filter(isDefinition);
  const clash =
    theirs.find(isHidden) ?? ours.find((mention) => bound.length > 0 && isAmong(bound, visible(mention, newName)));
  return clash && analysis.document(clash.path)?.name;
}

/**
 * Where an `if` decides between this variable and another of the same name, as in
 * `{% if not LOGO %}{% set LOGO = "a.png" %}{% endif %}`. Renaming one of the two would part them.
 */
export function conditionalClash(subject: Subject, mentions: readonly Mention[]): string | undefined {
  const { analysis } = subject;
  const [{ name }] = mentions;
  const documents = everyDocument(subject).filter(({ path }) => mentions.some((mention) => mention.path === path));
  return documents.find((document) => {
    const all = variablesNamed(subject, [document], name);
    return all.filter(isDefinition).some((definition) => {
      const statements = nodesAt(document.tree, definition.span.start).filter((node) => 'tags' in node);
      const [around, statement] = [statements.at(-2), statements.at(-1)];
      if (around?.type !== 'If' || !statement?.type.startsWith('Assign')) return false;
      const outer = analysis.variablesAt(document.path, definition.span.start).get(name);
      const isOurs = isAmong(mentions, [definition]);
      return outer
        ? isOurs !== isAmong(mentions, outer.definitions)
        : isOurs && all.some(({ definitions, meaning }) => definitions.length === 0 && !meaning);
    });
  })?.name;
}

function variablesNamed({ analysis }: Subject, documents: readonly TemplateDocument[], name: string): Mention[] {
  return documents
    .flatMap((document) => mentionsOf({ analysis, document }, name))
    .filter(({ kind }) => kind === 'variable');
}

function isAmong(mentions: readonly Mention[], places: readonly Place[]): boolean {
  const keys = keysOf(mentions);
  return places.some((place) => keys.has(placeKey(place)));
}

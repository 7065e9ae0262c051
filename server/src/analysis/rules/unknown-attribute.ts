import type { Type } from '../../types/index.ts';
import { formatType, union } from '../../types/index.ts';
import { type UnknownLookup, visitUnknownLookups } from '../names/attributes.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { isHabitual } from '../templates/word-uses.ts';

/** Names that people expect from other generators. */
const SYNONYMS = new Map([
  ['permalink', 'url'],
  ['body', 'content'],
  ['has_prev', 'has_previous'],
  ['counter', 'index'],
  ['counter0', 'index0'],
]);

/** Where an object can have any field, a test for one is no slip. Only a list of the usual ones can tell better. */
function isTestForOwnField({ name, owners }: UnknownLookup, { members }: Snapshot): boolean {
  const usual = owners.flatMap((owner) => members.describe(owner)?.usualAdditions ?? []);
  return usual.length === 0 || usual.some((names) => names.has(name));
}

function attributeMeant(lookup: UnknownLookup, { snapshot, facts }: RuleContext): string | undefined {
  const { node, name, owners } = lookup;
  const known = snapshot.members.all(union(owners));
  const synonym = [SYNONYMS.get(name)].find((other) => other && known.has(other));
  const canHaveAnyField = !owners.every((owner) => snapshot.members.lacks(owner, name));
  if (!canHaveAnyField) return synonym ?? closest(name, known.keys());

  const isTested = !facts.about(node).unguarded.has(node);
  if (synonym && !isTested) return synonym;
  if (isTested && isTestForOwnField(lookup, snapshot)) return undefined;
  if (name === name.toLowerCase() && isHabitual(snapshot, 'Attribute', name)) return undefined;
  // A field or key is no slip for a method.
  const fields = [...known].filter(([, { type }]) => type.kind !== 'method').map(([field]) => field);
  return closest(name, fields);
}

function advice([owner]: readonly Type[], name: string, { snapshot }: RuleContext): string {
  if (owner.kind === 'tuple' && owner.items.some((item) => snapshot.members.find(item, name))) {
    return ' Unpack the pair, as in `for tag, articles in tags`.';
  }
  return name === 'length' || name === 'size' ? ' Use the `length` filter.' : '';
}

export const unknownAttribute = defineRule({
  code: 'unknown-attribute',
  severity: 'warning',
  summary: 'An object has no attribute of this name, so it prints as nothing.',
  details: 'Dicts and objects with fields of your own can have any name, so for them only a likely slip is reported.',
  example: '{{ article.titel }}',
  explains: ['render-error', 'custom-field'],
  visit: (context) =>
    visitUnknownLookups(context, (lookup) => {
      const { node, name, span, owners } = lookup;
      const { question, fix } = didYouMean(span, attributeMeant(lookup, context));
      const isLacking = owners.every((owner) => context.snapshot.members.lacks(owner, name));
      // A test such as `link.icon` is how a template accepts several shapes of a setting, or a plugin's additions.
      if (!fix && !(isLacking && context.facts.about(node).unguarded.has(node))) return;
      const message = `${formatType(union(owners))} has no attribute '${name}'.${question || advice(owners, name, context)}`;
      context.report(span, message, { fix });
    }),
});

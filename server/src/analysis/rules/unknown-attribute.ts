import { formatType, type Type, union } from '../../frameworks/pelican/description/index.ts';
import { isContent, type UnknownLookup, visitUnknownLookups } from '../names/attributes.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { isHabitual } from '../templates/word-uses.ts';

/** Usual names of header fields that happen to be one letter away from an attribute. */
const USUAL_FIELDS = new Set([
  'data',
  'long',
  'tile',
  'header',
  'leader',
  'stats',
  'summary_image',
  'contents',
  'urls',
]);

/** Names that people expect from other generators. */
const SYNONYMS = new Map([
  ['permalink', 'url'],
  ['body', 'content'],
  ['has_prev', 'has_previous'],
  ['counter', 'index'],
  ['counter0', 'index0'],
]);

function attributeMeant({ node, name, owners }: UnknownLookup, { snapshot, facts }: RuleContext): string | undefined {
  const known = snapshot.members.all(union(owners));
  const isOpen = !owners.every((owner) => snapshot.members.lacks(owner, name));
  const isTested = !facts.about(node).unguarded.has(node);
  const synonym = SYNONYMS.get(name);
  if (synonym && known.has(synonym) && !(isOpen && isTested)) return synonym;
  if (isOpen && (owners.some(isContent) ? isTested && USUAL_FIELDS.has(name) : isTested)) return undefined;
  // A field or key is no slip for a method.
  const isCandidate = (key: string): boolean => !isOpen || known.get(key)?.type.kind !== 'method';
  const meant = closest(name, [...known.keys()].filter(isCandidate));
  return meant && isOpen && name === name.toLowerCase() && isHabitual(snapshot, 'Attribute', name) ? undefined : meant;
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
  details: 'Articles, pages and dicts can have any field, so for them only a likely slip is reported.',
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

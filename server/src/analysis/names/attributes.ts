import type { Span } from '../../core/lines.ts';
import type { Attribute, Subscript } from '../../jinja/index.ts';
import { presentOptions, retiredAttributes, type Type } from '../../frameworks/pelican/description/index.ts';
import type { RuleContext, Visitors } from '../rule.ts';
import { insideQuotes, stringOf } from '../templates/syntax.ts';
import { isPluginName } from './needs.ts';

/** A look-up, as `a.b` or `a['b']`, that no possible type of its object is known to answer. */
export interface UnknownLookup {
  readonly node: Attribute | Subscript;
  readonly name: string;
  readonly span: Span;
  readonly owners: readonly Type[];
}

export function isContent(type: Type): boolean {
  return type.kind === 'object' && (type.name === 'Article' || type.name === 'Page');
}

export function visitUnknownLookups(
  { typeOf, snapshot }: RuleContext,
  visit: (lookup: UnknownLookup) => void,
): Visitors {
  const check = (node: Attribute | Subscript, name: string | undefined, span: Span): void => {
    const owners = presentOptions(typeOf(node.object));
    if (
      !name ||
      name.startsWith('_') ||
      owners.length === 0 ||
      owners.some((owner) => owner.kind === 'unknown' || snapshot.members.find(owner, name))
    )
      return;
    if (owners.some(isContent) && (isPluginName('article', name) || retiredAttributes.has(name))) return;
    visit({ node, name, span, owners });
  };
  return {
    Attribute: (node) => check(node, node.name.text, node.name),
    Subscript: (node) => check(node, stringOf(node.key), insideQuotes(node.key)),
  };
}

import type { Span } from '../../core/lines.ts';
import type { Attribute, Subscript } from '../../jinja/index.ts';
import type { Type } from '../../types/index.ts';
import { presentOptions } from '../../types/index.ts';
import type { RuleContext, Visitors } from '../rule.ts';
import { insideQuotes, stringOf } from '../templates/syntax.ts';

/** A look-up, as `a.b` or `a['b']`, that no possible type of its object is known to answer. */
export interface UnknownLookup {
  readonly node: Attribute | Subscript;
  readonly name: string;
  readonly span: Span;
  readonly owners: readonly Type[];
}

export function visitUnknownLookups(
  { typeOf, snapshot }: RuleContext,
  visit: (lookup: UnknownLookup) => void,
): Visitors {
  const check = (node: Attribute | Subscript, name: string | undefined, span: Span): void => {
    const owners = presentOptions(typeOf(node.object));
    if (!name || name.startsWith('_') || owners.length === 0) return;
    if (owners.some((owner) => owner.kind === 'unknown' || snapshot.members.find(owner, name))) return;
    if (owners.some((owner) => snapshot.members.describe(owner)?.reservedNames?.has(name))) return;
    visit({ node, name, span, owners });
  };
  return {
    Attribute: (node) => check(node, node.name.text, node.name),
    Subscript: (node) => check(node, stringOf(node.key), insideQuotes(node.key)),
  };
}

import type { AnyNode, Attribute, Name } from '../../jinja/index.ts';
import type { CallableType } from '../../types/index.ts';
import { isCallableType, presentOptions } from '../../types/index.ts';
import { after, rewrite, suggest } from '../reporting/fixes.ts';
import { defineRule, type RuleContext } from '../rule.ts';

const FILTERS_OF_ANY_VALUE = ['default', 'd', 'attr', 'pprint'];

/** What goes wrong when the node's value is a method, if anything does. */
function consequence(node: AnyNode, parent: AnyNode | undefined, method: CallableType): string | undefined {
  switch (parent?.type) {
    case 'Output':
    case 'Concat':
      return 'This prints the method itself';
    case 'Filter':
      return parent.input === node && !FILTERS_OF_ANY_VALUE.includes(parent.name.text)
        ? 'This filters the method itself'
        : undefined;
    case 'For':
      return parent.iterable === node ? 'This loops over the method itself' : undefined;
    case 'Binary':
    case 'Compare':
      return method.kind === 'method' ? 'This computes with the method itself' : undefined;
    case 'If':
    case 'Logical':
    case 'Unary':
    case 'Conditional':
      // Testing for a method or macro is a way to ask whether it exists, unless it answers a question itself.
      return method.returns.kind === 'bool' ? 'A method is always true' : undefined;
    default:
      return undefined;
  }
}

function check(
  node: Attribute | Name,
  ancestors: readonly AnyNode[],
  { typeOf, report, sourceText }: RuleContext,
): void {
  const options = presentOptions(typeOf(node));
  const [method] = options;
  if (!method || !isCallableType(method) || !options.every(isCallableType)) return;
  const problem = consequence(node, ancestors.at(-1), method);
  if (!problem) return;
  const needsArguments = /^\w+(,|$)/.test(method.signature);
  // `item.title` on a string and `data.items` on a dict are more often a mistaken object than a missing call.
  const isSure = node.type === 'Name' || typeOf(node.object).kind === 'object';
  const fix = needsArguments ? undefined : (isSure ? rewrite : suggest)(after(node), '()', `Call ${method.name}()`);
  report(
    node,
    `${problem.replace('method', method.kind)}. Call it: ${sourceText(node)}(${needsArguments ? '…' : ''}).`,
    {
      fix,
    },
  );
}

export const uncalledMethod = defineRule({
  code: 'uncalled-method',
  severity: 'warning',
  summary: 'A method or macro is printed, tested or looped over instead of called.',
  example: '{{ article.date.isoformat }}',
  explains: ['render-error'],
  visit: (context) => ({
    Attribute: (node, ancestors) => check(node, ancestors, context),
    Name: (node, ancestors) => check(node, ancestors, context),
  }),
});

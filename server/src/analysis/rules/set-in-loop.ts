import { encloses } from '../../core/lines.ts';
import type { AnyNode, Assign } from '../../jinja/index.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { namesIn } from '../templates/syntax.ts';

const REMEDY = 'Keep it in a namespace: {% set state = namespace(…) %} before the loop, then set its attribute.';

/** Whether the assignment is there for the next turn: a counter, or the last value seen. */
function isMeantForNextTurn(
  { target, value }: Assign,
  ancestors: readonly AnyNode[],
  { facts, sourceText }: RuleContext,
): boolean {
  const loopAt = ancestors.findLastIndex(({ type }) => type !== 'If');
  const loop = ancestors[loopAt];
  if (target.type !== 'Name' || loop.type !== 'For') return false;
  const isCounter = value.type === 'Binary' && value.operator === '+' && sourceText(value.right) === '1';
  const comparisons = ancestors
    .slice(loopAt + 1)
    .flatMap((node) => (node.type === 'If' ? node.branches.map(({ test }) => test) : []))
    .filter(
      (test) => test.type === 'Compare' && sourceText(test).includes(sourceText(value)) && value.type !== 'Literal',
    );
  return [...(isCounter ? [value.left] : []), ...comparisons].flatMap(namesIn).some((read) => {
    const definitions = read.name === target.name ? (facts.variableOf(read)?.definitions ?? []) : undefined;
    return (
      definitions?.every(({ span }) => !encloses(loop, span)) && (definitions.length > 0 || !facts.variableOf(read))
    );
  });
}

export const setInLoop = defineRule({
  code: 'set-in-loop',
  severity: 'warning',
  summary: 'A variable is set inside a loop and read after it or in the next turn, where Jinja has forgotten it.',
  example: '{% for page in pages %}{% set found = true %}{% endfor %}\n{% if found %}…{% endif %}',
  explains: ['render-error', 'undefined-variable', 'variable-not-on-page'],
  visit: (context) => ({
    Name(node) {
      const { facts, document, report } = context;
      const lost = facts.about(node).names.get(node)?.lostAssignment;
      if (lost?.path !== document.path) return;
      const { line } = document.lines.positionAt(lost.span.start);
      report(node, `This does not see the 'set' on line ${line}, which ends with its loop. ${REMEDY}`);
    },
    Assign(node, ancestors) {
      if (!isMeantForNextTurn(node, ancestors, context)) return;
      context.report(node.target, `The next turn of the loop does not see this value. ${REMEDY}`);
    },
  }),
});

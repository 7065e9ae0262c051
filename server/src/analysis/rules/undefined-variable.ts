import { isNeverDefined, variableMeant } from '../names/missing-names.ts';
import { didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import { isSettingName } from '../templates/syntax.ts';

/** Names that people bring along from other languages. */
const ADVICE = new Map([
  ['len', ' Use the `length` filter.'],
  ['str', ' Use the `string` filter.'],
  ['int', ' Use the `int` filter.'],
  ['sorted', ' Use the `sort` filter.'],
  ['enumerate', ' Inside a loop, read `loop.index0`.'],
  ['xrange', ' Use `range`.'],
  ['nil', ' Jinja writes `none`.'],
  ['null', ' Jinja writes `none`.'],
  ['loop', ' It exists only inside a `for`, and in a block there only if that is `scoped`.'],
]);

export const undefinedVariable = defineRule({
  code: 'undefined-variable',
  severity: 'warning',
  summary: 'No page, template or setting defines a variable, so it prints as nothing.',
  details:
    'A name that is only tested, or that unseen Python may supply, is reported only when it is close to a known one.',
  example: '{{ artcle.title }}',
  explains: ['render-error', 'undeclared-setting'],
  visit: (context) => ({
    Name(node) {
      const { facts, project, snapshot, report } = context;
      const { name } = node;
      if (!isNeverDefined(node, context) || snapshot.vocabulary.onAnyPage.has(name)) return;
      const { isOpen } = snapshot.vocabulary;
      if (isOpen && snapshot.entryPointFor(context.document.path).variables.size === 0) return;
      const { question, fix } = didYouMean(node, variableMeant(node, context));
      const isSure =
        !isOpen &&
        !isSettingName(name) &&
        facts.reached.unguarded.has(node) &&
        !project.model.suppliers.unseenCode('global');
      if (fix || isSure) report(node, `'${name}' is not defined.${question || (ADVICE.get(name) ?? '')}`, { fix });
    },
  }),
});

import { type FilterUse, filterUses, type Rewrite, reportRewrites, SYMPTOMS, spanning } from '../foreign/rewrites.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { dottedPath } from '../templates/syntax.ts';

const RENAMED_FILTERS = new Map([['escapexml', 'escape']]);
const LOOP_TESTS = new Map([
  ['loop.even', '(loop.index is even)'],
  ['loop.odd', '(loop.index is odd)'],
]);

function translateFilter({ name, rest }: FilterUse, { project, sourceText }: RuleContext): Rewrite[] {
  const isKnown = project.environment.filters.has(name.value) || project.isSuppliedByUser('filter', name.value);
  const renamed = isKnown ? undefined : RENAMED_FILTERS.get(name.value);
  const last = rest.at(-1);
  // In Jinja 2 and later, a literal never follows a filter's name.
  if (last && ['string', 'integer', 'float'].includes(rest[0].type)) {
    return [{ ...spanning(name, last), text: `${renamed ?? name.value}(${sourceText(spanning(rest[0], last))})` }];
  }
  return renamed ? [{ ...spanning(name, name), text: renamed }] : [];
}

export const jinja1Syntax = defineRule({
  code: 'jinja1-syntax',
  severity: 'error',
  summary: 'A filter or loop variable is written as in Jinja 1.',
  details:
    'The fix rewrites filter arguments without parentheses, `escapexml`, `loop.even` and `loop.odd`. Where Jinja still compiles the file, it is a warning.',
  example: '{{ article.title|replace "a", "b" }}',
  explains: SYMPTOMS,
  visit: (context) => ({
    Template() {
      const { document } = context;
      const loopTests = nodesOf(document, 'Attribute').flatMap((node): Rewrite[] => {
        const text = node.object.type === 'Name' ? LOOP_TESTS.get(dottedPath(node) ?? '') : undefined;
        return text ? [{ ...spanning(node, node), text }] : [];
      });
      reportRewrites(
        'Jinja 1',
        [...filterUses(document).flatMap((use) => translateFilter(use, context)), ...loopTests],
        context,
      );
    },
  }),
});

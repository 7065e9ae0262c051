import { suggest } from '../../../analysis/reporting/fixes.ts';
import { defineRule } from '../../../analysis/rule.ts';
import { inWords } from '../../../core/wording.ts';
import { type PageDescription, pageKinds, paginationVariables } from '../description/index.ts';

const COUNTERPARTS = new Map([
  ['article', 'page'],
  ['page', 'article'],
]);

function whoGets(name: string): string {
  if (Object.hasOwn(paginationVariables, name)) return 'the templates in PAGINATED_TEMPLATES';
  const gets = ([, { variables }]: [string, PageDescription]): boolean => Object.hasOwn(variables, name);
  return `${inWords(
    Object.entries(pageKinds)
      .filter(gets)
      .map(([kind]) => kind),
  )} pages`;
}

export const variableNotOnPage = defineRule({
  code: 'variable-not-on-page',
  severity: 'warning',
  summary: 'A variable is used on a kind of page that never gets it.',
  details: 'In a template that several kinds of page share, test for the variable first: `{% if article %}`.',
  example: '{# page.html #}\n{{ article.title }}',
  explains: ['render-error'],
  visit: ({ facts, snapshot, report }) => ({
    Name(node, ancestors) {
      const { name } = node;
      const use = facts.reached.names.get(node);
      if (!use || use.withheldBy || use.missingOn.size === 0 || !snapshot.vocabulary.onAnyPage.has(name)) return;
      const parent = ancestors.at(-1);
      const isLookedInto = (parent?.type === 'Attribute' || parent?.type === 'Subscript') && parent.object === node;
      const isNeverThere = !use.variable && facts.reached.unguarded.has(node);
      // Where some pages have it, printing nothing on the others is a common way to write "if it is there".
      const lacking = isNeverThere ? use.missingOn : use.surelyMissingOn;
      if (lacking.size === 0 || !(isNeverThere || isLookedInto)) return;
      const counterpart = COUNTERPARTS.get(name);
      const fix =
        isNeverThere && counterpart && inWords(lacking) === counterpart ? suggest(node, counterpart) : undefined;
      report(node, `'${name}' is not defined on ${inWords(lacking)} pages. Only ${whoGets(name)} get it.`, { fix });
    },
  }),
});

import { isNeverDefined } from '../../../analysis/names/missing-names.ts';
import { rewrite } from '../../../analysis/reporting/fixes.ts';
import { defineRule } from '../../../analysis/rule.ts';
import { presentOptions } from '../../../types/index.ts';
import { retiredAttributes, retiredVariables } from '../description/index.ts';
import { isContentType } from '../project/vocabulary.ts';

export const retiredName = defineRule({
  code: 'retired-name',
  severity: 'warning',
  summary: 'A name is one that only older versions of Pelican had.',
  example: '{% for page in PAGES %}',
  explains: ['render-error', 'undefined-variable', 'undeclared-setting'],
  visit: (context) => ({
    Name(node) {
      const retired = retiredVariables.get(node.name);
      if (!retired || !isNeverDefined(node, context)) return;
      const { replacement, advice = `Use '${replacement}'.` } = retired;
      const fix = replacement ? rewrite(node, replacement) : undefined;
      context.report(node, `Pelican no longer gives '${node.name}' to templates. ${advice}`, { fix });
    },
    Attribute({ object, name }) {
      const replacement = retiredAttributes.get(name.text);
      const owners = replacement ? presentOptions(context.typeOf(object)) : [];
      if (
        !replacement ||
        !owners.some((owner) => isContentType(owner) && !context.snapshot.members.find(owner, name.text))
      )
        return;
      context.report(name, `'${name.text}' is an old name for '${replacement}'.`, { fix: rewrite(name, replacement) });
    },
  }),
});

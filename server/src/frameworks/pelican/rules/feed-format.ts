import { rewrite } from '../../../analysis/reporting/fixes.ts';
import { defineRule } from '../../../analysis/rule.ts';
import type { Expression } from '../../../jinja/index.ts';

const FEED_PATTERN = /^(CATEGORY|TAG|AUTHOR|TRANSLATION)_FEED_(ATOM|RSS)(_URL)?$/;

export const feedFormat = defineRule({
  code: 'feed-format',
  severity: 'warning',
  summary: 'A feed setting is filled in as if it held `%s`, but it holds `{slug}` or `{lang}`.',
  details: 'The build fails as soon as the site has that feed.',
  example: '{{ CATEGORY_FEED_ATOM|format(category.slug) }}',
  explains: ['render-error'],
  visit: ({ report, sourceText }) => {
    const check = (node: Expression, pattern: Expression | undefined, values: readonly Expression[]): void => {
      if (pattern?.type !== 'Name' || !FEED_PATTERN.test(pattern.name) || values.length !== 1) return;
      const placeholder = pattern.name.startsWith('TRANSLATION') ? 'lang' : 'slug';
      const call = `${pattern.name}.format(${placeholder}=${sourceText(values[0])})`;
      report(node, `${pattern.name} holds {${placeholder}}, so this fails when the feed is on. Write ${call}.`, {
        fix: rewrite(node, call),
      });
    };
    return {
      Filter(node) {
        if (node.name.text === 'format') check(node, node.input, node.args.positional);
      },
      Binary(node) {
        if (node.operator === '%')
          check(node, node.left, node.right.type === 'Tuple' ? node.right.items : [node.right]);
      },
      Call(node) {
        const { callee, args } = node;
        if (callee.type === 'Attribute' && callee.name.text === 'format') check(node, callee.object, args.positional);
      },
    };
  },
});

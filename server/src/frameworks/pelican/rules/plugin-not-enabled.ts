import { defineRule } from '../../../analysis/rule.ts';
import { reportUnsupplied } from './needs.ts';

export const pluginNotEnabled = defineRule({
  code: 'plugin-not-enabled',
  severity: 'warning',
  summary: "A plugin's variable or attribute is relied on, but `PLUGINS` does not name the plugin.",
  details: 'A use behind a test for it, or behind a setting that is off, is an optional feature and is not reported.',
  example: '{{ article.next_article.title }}',
  explains: ['render-error'],
  visit: (context) => reportUnsupplied('plugin', context),
});

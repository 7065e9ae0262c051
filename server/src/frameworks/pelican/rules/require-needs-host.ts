import { defineRule } from '../../../analysis/rule.ts';
import { nodesOf } from '../../../analysis/templates/documents.ts';

export const requireNeedsHost = defineRule({
  code: 'require-needs-host',
  severity: 'hint',
  summary: 'The `require` tag works in Preen, but stock Pelican cannot run it.',
  details: 'Its extension is written for Python 2 and needs a call from the program that renders the page.',
  example: "{% require 'gallery.css' %}",
  visit: ({ document, report }) => ({
    Template() {
      const first = nodesOf(document, 'ExtensionTag').find(({ name }) => name === 'require');
      if (!first) return;
      report(first.tags[0].keyword, "Stock Pelican cannot run 'require'. Build this site with `preen build`.");
    },
  }),
});

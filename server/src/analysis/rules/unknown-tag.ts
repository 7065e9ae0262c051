import { reportUnknown } from '../reporting/report-needs.ts';
import { defineRule } from '../rule.ts';

export const unknownTag = defineRule({
  code: 'unknown-tag',
  severity: 'error',
  summary: 'Nothing supplies a tag of this name.',
  details: 'A tag that your own extension adds belongs under `tags` in `preen.json`.',
  example: "{% inclde 'footer.html' %}",
  explains: ['render-error'],
  visit: (context) => reportUnknown('tag', context),
});

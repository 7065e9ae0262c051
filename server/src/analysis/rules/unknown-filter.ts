import { reportUnknown } from '../reporting/report-needs.ts';
import { defineRule } from '../rule.ts';

export const unknownFilter = defineRule({
  code: 'unknown-filter',
  severity: 'error',
  summary: 'Nothing supplies a filter of this name.',
  details:
    'Inside an `if`, Jinja looks for a filter only when the branch runs, so there it is a warning until a page runs it.',
  example: '{{ article.title|uper }}',
  explains: ['render-error'],
  visit: (context) => reportUnknown('filter', context),
});

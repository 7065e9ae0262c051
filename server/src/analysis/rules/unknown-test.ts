import { reportUnknown } from '../reporting/report-needs.ts';
import { defineRule } from '../rule.ts';

export const unknownTest = defineRule({
  code: 'unknown-test',
  severity: 'error',
  summary: 'Nothing supplies a test of this name.',
  details:
    'Inside an `if`, Jinja looks for a test only when the branch runs, so there it is a warning until a page runs it.',
  example: '{{ article.tags is defind }}',
  explains: ['render-error'],
  visit: (context) => reportUnknown('test', context),
});

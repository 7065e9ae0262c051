import type { Fix } from '../model.ts';
import { compileErrorsOf } from '../names/needs.ts';
import { rewrite } from '../reporting/fixes.ts';
import { defineRule } from '../rule.ts';
import { tokensIn } from '../templates/documents.ts';

const BORROWED_OPERATORS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
]);

export const syntaxError = defineRule({
  code: 'syntax-error',
  severity: 'error',
  summary: 'Jinja cannot compile the template.',
  example: '{% if article %}…{% endfor %}',
  visit: ({ document, snapshot, report, sourceText }) => ({
    Template({ errors }) {
      for (const error of errors) {
        if (error.kind === 'unknown-tag') continue;
        const [previous] = tokensIn(document, { start: error.start - 8, end: error.start }).slice(-1);
        if (previous?.value === 'else' && sourceText(error) === 'if') {
          const span = { start: previous.start, end: error.end };
          report(span, "Jinja spells 'else if' as 'elif'.", { fix: rewrite(span, 'elif') });
        } else {
          const fix = operatorFix(document.text, error.start);
          report(fix?.edits[0] ?? error, error.message, { fix });
        }
      }
      for (const error of compileErrorsOf(snapshot, document))
        if (error.kind === 'assertion') report(error, error.message);
    },
  }),
});

function operatorFix(text: string, offset: number): Fix | undefined {
  for (const start of [offset, offset - 1]) {
    const word = BORROWED_OPERATORS.get(text.slice(start, start + 2));
    if (word && text[start - 1] === ' ' && text[start + 2] === ' ') return rewrite({ start, end: start + 2 }, word);
  }
  return undefined;
}

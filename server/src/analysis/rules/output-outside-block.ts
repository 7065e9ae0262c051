import { encloses } from '../../core/lines.ts';
import { defineRule } from '../rule.ts';
import { printedStretches } from '../templates/dropped-output.ts';
import { htmlCommentsIn } from '../templates/html-comments.ts';

export const outputOutsideBlock = defineRule({
  code: 'output-outside-block',
  severity: 'warning',
  summary: 'A child template has text or output outside its blocks.',
  details: "After `extends` it is dropped; before, it comes out ahead of the parent's first line.",
  example: "{% extends 'base.html' %}\n<h1>Archives</h1>",
  visit: ({ document, report }) => ({
    Template({ body, errors }) {
      const position = body.findIndex(({ type }) => type === 'Extends');
      // After a syntax error, the tree may hold a block's content outside it.
      if (position < 0 || errors.some(({ kind }) => kind !== 'unknown-tag')) return;
      for (const span of printedStretches(body.slice(0, position), document.text)) {
        report(span, "This comes out before the parent's first line. Move it into a block.");
      }
      for (const span of printedStretches(body.slice(position + 1), document.text)) {
        if (htmlCommentsIn(document).some((comment) => encloses(comment, span))) continue;
        report(span, 'This is never shown: a child template prints only its blocks.');
      }
    },
  }),
});

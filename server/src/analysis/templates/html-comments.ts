import type { Span } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import type { TemplateDocument } from '../model.ts';

const comments = new WeakMap<TemplateDocument, Span[]>();

function findComments({ tree, text }: TemplateDocument): Span[] {
  const found: Span[] = [];
  let opening: number | undefined;
  let isInScript = false;
  for (const token of tree.tokens) {
    if (token.type !== 'data') continue;
    for (const { 0: mark, index } of text
      .slice(token.start, token.end)
      .matchAll(/<!--(?:\[if|>|<!)?|-->|<\/?script\b/gi)) {
      const start = token.start + index;
      if (opening !== undefined) {
        if (mark !== '-->' && mark !== '<!-->') continue;
        found.push({ start: opening, end: start + mark.length });
        opening = undefined;
      } else if (/script/i.test(mark)) isInScript = mark[1] !== '/';
      else if (mark === '<!--' && !isInScript) opening = start;
    }
  }
  return found;
}

/** The comments that hide their content from browsers: not conditional ones, nor those inside a script. */
export function htmlCommentsIn(document: TemplateDocument): Span[] {
  return remember(comments, document, () => findComments(document));
}

import { Parser } from 'htmlparser2';
import type { Span } from '../../../core/lines.ts';
import type { Content } from '../content/content.ts';
import type { Plugin } from '../model/plugin.ts';
import { oncePerBody } from './body.ts';

/** How each reader marks its table of contents. */
const MARKS = new Map([
  ['markdown', /(?:^|\s)toc(?:\s|$)/],
  ['rst', /^contents topic$/],
]);

/** The first `div` that is so marked, unless it lists nothing. */
function findContents(html: string, content: Content): Span | undefined {
  const mark = MARKS.get(content.text('reader') ?? '');
  if (!mark || !/toc|contents topic/.test(html)) return undefined;
  let [start, end, depth] = [-1, -1, 0];
  const parser = new Parser({
    onopentag(name, attributes) {
      if (name !== 'div' || end >= 0) return;
      if (start < 0 && mark.test(attributes.class ?? '')) start = parser.startIndex;
      if (start >= 0) depth++;
    },
    onclosetag(name) {
      if (name === 'div' && depth > 0 && --depth === 0) end = parser.endIndex + 1;
    },
  });
  parser.end(html);
  return end > start && html.slice(start, end).includes('<li') ? { start, end } : undefined;
}

const contentsOf = oncePerBody(({ original }, content) => {
  const span = findContents(original, content);
  const html = span && original.slice(span.start, span.end);
  return content.text('reader') === 'rst' ? html?.replace(/^<div[^>]*>/, '<div class="toc" id="">') : html;
});

export const extractToc: Plugin = {
  name: 'extract_toc',
  attributes: { toc: contentsOf },
  transformBody(html, content) {
    const span = findContents(html, content);
    return span ? html.slice(0, span.start) + html.slice(span.end) : html;
  },
};

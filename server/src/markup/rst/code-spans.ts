import { tokenize } from '../highlight/index.ts';
import type { Document } from './document.ts';
import { element, type Node } from './nodes.ts';

/** Code as docutils' own `code` directive and role mark it: bare spans, without Pygments' wrapper. */
export function codeSpans(document: Document, code: string, language: string | undefined, line: number): Node[] {
  if (document.settings.syntax_highlight === 'none') return [code];
  return tokenize(code, language).map(({ kind, text }) =>
    kind ? element('span', line, [text], { classes: kind.split(' ') }) : text,
  );
}

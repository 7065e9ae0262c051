import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../core/html.ts';
import { digestOf } from '../http/reply.ts';
import type { SiteRoot } from '../http/server-address.ts';
import { RESERVED_FOLDER } from '../messages.ts';

/** The start of the head, whether or not the page spells that out: after the doctype, and before any other script. */
function startOfHead(html: string): number {
  let offset: number | undefined;
  const stopAt = (found: number): void => {
    offset ??= found;
    parser.pause();
  };
  const parser: Parser = new Parser(
    {
      onopentag(name) {
        if (name !== 'html') stopAt(name === 'head' ? parser.endIndex + 1 : parser.startIndex);
      },
      ontext(text) {
        if (text.trim() !== '') stopAt(parser.startIndex);
      },
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return offset ?? html.length;
}

/** Adds our script, which takes itself out of the DOM again. It learns what it needs from its own attributes. */
export function injectScript(html: string, root: SiteRoot, facts: Record<string, string | undefined> = {}): string {
  const source = `${root.hasPrefix ? root.url : ''}/${RESERVED_FOLDER}/page.js`;
  const attributes = Object.entries({ digest: digestOf(html), ...facts })
    .flatMap(([name, value]) => (value ? ` data-${name}="${escapeHtml(value)}"` : []))
    .join('');
  const offset = startOfHead(html);
  return `${html.slice(0, offset)}<script src="${escapeHtml(source)}"${attributes}></script>${html.slice(offset)}`;
}

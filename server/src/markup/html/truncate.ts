import { decodeHTMLStrict } from 'entities/decode';
import { OpenTags } from './open-tags.ts';
import { type HtmlToken, scanHtml } from './scanner.ts';

/** Pelican knows only HTML 4's empty elements, so it writes `</wbr>` and `</source>`. */
const NEVER_CLOSED = new Set(['br', 'col', 'link', 'base', 'img', 'param', 'area', 'hr', 'input']);
/** Chinese, Japanese and Korean characters, each of which counts as a word. */
const CJK =
  '\\u1100-\\u11ff\\u3040-\\u30ff\\u3130-\\u318f\\u3400-\\u4dbf\\u4e00-\\u9fff\\uac00-\\ud7ff\\uf900-\\ufaff\\u{20000}-\\u{2a6df}\\u{2f800}-\\u{2fa1f}';
const WORD_OR_ENTITY = new RegExp(
  `&(#\\d+|#[xX][\\da-fA-F]+|[a-zA-Z][-.a-zA-Z\\d]*);?|[${CJK}]|[\\p{L}\\p{N}_][\\p{L}\\p{N}_'-]*`,
  'gu',
);
const LETTER = /^[\p{L}\p{N}_]/u;

/** Where each word of a text token ends. Entities that spell letters belong to the word around them. */
function* wordEnds(html: string, { start, end }: HtmlToken): Generator<number> {
  let wordEnd = -1;
  let afterEntity = false;
  for (const { 0: piece, 1: entity, index } of html.slice(start, end).matchAll(WORD_OR_ENTITY)) {
    if (entity && !LETTER.test(decodeHTMLStrict(`&${entity};`))) continue;
    const continuesWord = start + index === wordEnd && (afterEntity || entity);
    if (wordEnd >= 0 && !continuesWord) yield wordEnd;
    wordEnd = start + index + piece.length;
    afterEntity = Boolean(entity);
  }
  // A word that ends the document leaves nothing to cut off.
  if (wordEnd >= 0 && wordEnd < html.length) yield wordEnd;
}

/** Cuts after `count` words, adds `endText` and closes the open elements, as Pelican's summaries do. */
export function truncateHtmlWords(html: string, count: number, endText: string): string {
  if (count <= 0) return '';
  const open = new OpenTags();
  let words = 0;
  for (const token of scanHtml(html)) {
    if (token.kind === 'start' && !NEVER_CLOSED.has(token.name)) open.open(token.name);
    if (token.kind === 'end') open.close(token.name);
    if (token.kind !== 'text') continue;
    for (const end of wordEnds(html, token)) {
      if (++words < count) continue;
      const endTags = open.names.toReversed().map((name) => `</${name}>`);
      return html.slice(0, end) + (endText && ` ${endText}`) + endTags.join('');
    }
  }
  return html;
}

/** The first `count` paragraphs, without what stands between them. As in Pelican, one with attributes counts but is left out. */
export function truncateHtmlParagraphs(html: string, count: number): string {
  let kept = '';
  let offset = 0;
  for (let taken = 0; taken < count; taken++) {
    const start = html.indexOf('<p>', offset);
    const closing = html.indexOf('</p>', offset);
    if (start < 0 || closing < 0) break;
    offset = closing + '</p>'.length;
    kept += html.slice(start, offset);
  }
  return kept;
}

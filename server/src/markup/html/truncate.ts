import { decodeHTMLStrict } from 'entities/decode';
import { matchAt } from '../../core/patterns.ts';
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

const PLAIN_WORD = /\w[\w'-]*/g;

/** Where the first `most` words of a text token end. Entities that spell letters belong to the word around them. */
function wordEnds(html: string, { start, end }: HtmlToken, most: number): number[] {
  const text = html.slice(start, end);
  const pattern = /[&\x80-\uffff]/.test(text) ? WORD_OR_ENTITY : PLAIN_WORD;
  const ends: number[] = [];
  let afterEntity = false;
  for (let piece = matchAt(pattern, text, 0); piece && ends.length <= most; piece = pattern.exec(text)) {
    const entity = piece.at(1);
    if (entity && !LETTER.test(decodeHTMLStrict(`&${entity};`))) continue;
    if ((afterEntity || entity) && start + piece.index === ends.at(-1)) ends.pop();
    ends.push(start + pattern.lastIndex);
    afterEntity = Boolean(entity);
  }
  // A word that ends the document leaves nothing to cut off.
  if (ends.at(-1) === html.length) ends.pop();
  return ends;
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
    const ends = wordEnds(html, token, count - words);
    if (words + ends.length >= count) {
      const endTags = open.names.toReversed().map((name) => `</${name}>`);
      return html.slice(0, ends[count - words - 1]) + (endText && ` ${endText}`) + endTags.join('');
    }
    words += ends.length;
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

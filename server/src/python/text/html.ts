import { decodeHTML } from 'entities/decode';
import { touch } from '../budget.ts';
import { replaceEach } from './escapes.ts';
import { SPACES, strip } from './splitting.ts';

/** Python's `html.unescape`. */
export function unescapeHtml(text: string): string {
  return text.includes('&') ? decodeHTML(text) : text;
}

/** What is opened and never closed stays as text. */
function removeBetween(text: string, open: string, close: string): string {
  let result = '';
  let done = 0;
  for (let start = text.indexOf(open); start >= 0; start = text.indexOf(open, done)) {
    const end = text.indexOf(close, start);
    if (end < 0) break;
    touch(64);
    result += text.slice(done, start);
    done = end + close.length;
  }
  return result + text.slice(done);
}

/** A single blank, by far the commonest run, needs no replacing. */
const SPACE_RUN = new RegExp(`[${SPACES}]{2,}|(?! )[${SPACES}]`, 'g');
/** Most titles have nothing of this, and stay as they are. */
const ANYTHING_TO_CHANGE = /[^ -%'-;=-~]|^ | (?: |$)/;

/** MarkupSafe's `striptags`. */
export function stripTags(html: string): string {
  touch(html.length);
  if (!ANYTHING_TO_CHANGE.test(html)) return html;
  const text = strip(removeBetween(removeBetween(html, '<!--', '-->'), '<', '>'));
  return unescapeHtml(replaceEach(text, SPACE_RUN, ' '));
}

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

let spaceRun: RegExp | undefined;

/** MarkupSafe's `striptags`. */
export function stripTags(html: string): string {
  // A single blank, by far the commonest run, needs no replacing.
  spaceRun ??= new RegExp(`[${SPACES}]{2,}|(?! )[${SPACES}]`, 'g');
  const text = removeBetween(removeBetween(html, '<!--', '-->'), '<', '>');
  return unescapeHtml(replaceEach(strip(text), spaceRun, () => ' '));
}

import type { LineIndex, Span } from '../core/lines.ts';
import { closingQuote } from './strings.ts';

/** A comment's text includes its `#`. A string's is still escaped. A fault's says what is wrong. */
export interface PoToken extends Span {
  readonly type: 'comment' | 'keyword' | 'string' | 'fault';
  readonly text: string;
  readonly isObsolete: boolean;
}

const KEYWORD = /(?:msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?)(?![\w[])/y;
const VISIBLE = /\S/g;

function nextVisible(line: string, from: number): number {
  VISIBLE.lastIndex = from;
  return VISIBLE.exec(line)?.index ?? line.length;
}

function tokenAt(line: string, index: number): Pick<PoToken, 'type' | 'text' | 'end'> {
  // Written back at the start of a line, a comment that begins with #~ would read as an entry.
  if (line[index] === '#')
    return { type: 'comment', text: line.slice(index).replace(/^#~(?!\|)/, '# ~'), end: line.length };
  if (line[index] === '"') {
    const close = closingQuote(line, index);
    if (close < 0) return { type: 'fault', text: 'This string has no closing quote.', end: line.length };
    return { type: 'string', text: line.slice(index + 1, close), end: close + 1 };
  }
  KEYWORD.lastIndex = index;
  const keyword = KEYWORD.exec(line)?.[0];
  if (keyword) return { type: 'keyword', text: keyword.replace(/\s/g, ''), end: index + keyword.length };
  const advice = line.lastIndexOf('"', index) < 0 ? '' : ' A quote inside a string is written \\".';
  const text = `Expected msgid, msgstr, a string or a comment, not '${line.slice(index, index + 20)}'.${advice}`;
  return { type: 'fault', text, end: line.length };
}

export function* tokensOf(lines: LineIndex): Generator<PoToken> {
  for (let number = 1; number <= lines.lineCount; number++) {
    const [line, offset] = [lines.lineText(number), lines.lineSpan(number).start];
    const obsoleteMark = /^\s*#~(?!\|)/.exec(line)?.[0] ?? '';
    for (let index = nextVisible(line, obsoleteMark.length); index < line.length; ) {
      const { type, text, end } = tokenAt(line, index);
      yield { type, text, start: offset + index, end: offset + end, isObsolete: obsoleteMark !== '' };
      index = nextVisible(line, end);
    }
  }
}

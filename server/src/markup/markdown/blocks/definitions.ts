import { trimOf } from '../strings.ts';
import { type Chunk, indentOf, outdent } from './chunk.ts';
import type { BlockRule } from './container.ts';

/** The address and the title may each start a new line. */
const REFERENCE =
  /^ {0,3}\[([^[\]\n]*)\]: *(?:\n *)?(\S+)(?!\S) *(?:\n *)?(?:(["'])([^\n]*)\3 *|\(([^\n]*)\) *)?(?=\n|$)/;
const FOOTNOTE = /^ {0,3}\[\^([^\]]*)\]: */;
const ABBREVIATION = /^\*\[([^\]]*)\] ?:/;

function startsReference(line: string, index: number, lines: readonly string[]): boolean {
  return line.includes(']:') && REFERENCE.test(lines.slice(index, index + 3).join('\n'));
}

export const linkReference: BlockRule = (chunk, container) => {
  const index = chunk.find(startsReference);
  const match = index >= 0 && REFERENCE.exec(chunk.slice(index, index + 3).lines.join('\n'));
  if (!match) return false;
  const [whole, label, url, , quoted, bracketed] = match;
  container.conversion.references.set(label.trim().toLowerCase(), {
    url: trimOf(url, '<>'),
    title: quoted || bracketed,
  });
  container.putBack(chunk.slice(index + whole.split('\n').length));
  container.putBack(chunk.slice(0, index));
  return true;
};

function startsAbbreviation(line: string): boolean {
  return ABBREVIATION.test(line);
}

export const abbreviation: BlockRule = (chunk, container) => {
  const index = chunk.find(startsAbbreviation);
  const match = index >= 0 && ABBREVIATION.exec(chunk.line(index));
  if (!match) return false;
  const onSameLine = chunk.line(index).slice(match[0].length).trim();
  container.conversion.abbreviations.set(match[1].trim(), onSameLine || chunk.line(index + 1).trim());
  container.putBack(chunk.slice(index + (onSameLine ? 1 : 2)));
  container.putBack(chunk.slice(0, index));
  return true;
};

function startsFootnote(line: string): boolean {
  return FOOTNOTE.test(line);
}

/** A note runs to the next note, or through the indented chunks that follow. */
export const footnote: BlockRule = (chunk, container) => {
  const { tabLength, conversion } = container;
  const index = chunk.find(startsFootnote);
  const match = index >= 0 && FOOTNOTE.exec(chunk.line(index));
  if (!match) return false;
  let text = chunk.line(index).slice(match[0].length);
  const isIndented = (next: Chunk): boolean => indentOf(next.line(0)) >= tabLength;
  for (let part: Chunk | undefined = chunk.slice(index + 1); part; part = container.takeNextIf(isIndented)) {
    const end = part.find(startsFootnote);
    text += ['', ...outdent(part.slice(0, end < 0 ? undefined : end).lines, tabLength), ''].join('\n');
    if (end < 0) continue;
    container.putBack(part.slice(end));
    break;
  }
  const number = conversion.footnotes.get(match[1])?.number ?? conversion.footnotes.size + 1;
  const lines = text.trimEnd().split('\n');
  conversion.footnotes.set(match[1], { number, lines, depth: container.element.depth, uses: 0 });
  container.putBack(chunk.slice(0, index));
  return true;
};

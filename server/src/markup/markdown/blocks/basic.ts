import { escapeElementText } from '../../../core/html.ts';
import type { Conversion } from '../conversion.ts';
import { isEscaped, runLength, trimEndOf, trimOf } from '../strings.ts';
import { type Element, verbatimElement } from '../tree.ts';
import { indentOf } from './chunk.ts';
import type { BlockRule } from './container.ts';

const QUOTE_PREFIX = /^ {0,3}> ?/;
/** The address and the title may each start a new line. */
const REFERENCE =
  /^ {0,3}\[([^[\]\n]*)\]: *(?:\n *)?(\S+)(?!\S) *(?:\n *)?(?:(["'])([^\n]*)\3 *|\(([^\n]*)\) *)?(?=\n|$)/;

function openCodeBlock(parent: Element): Element | undefined {
  const last = parent.lastElement;
  return last?.tag === 'pre' && !last.attributes ? last : undefined;
}

/** Extra blank lines matter only between two parts of a code block. */
export const blankLine: BlockRule = (chunk, container) => {
  if (chunk.line(0) !== '') return false;
  openCodeBlock(container.element)?.addText(chunk.length > 1 ? '\n' : '\n\n');
  container.putBack(chunk.slice(1));
  return true;
};

export const indentedCode: BlockRule = (chunk, container) => {
  const { element, tabLength, conversion } = container;
  if (indentOf(chunk.line(0)) < tabLength) return false;
  const [lines, rest] = chunk.splitIndented(tabLength);
  const code = `${lines.join('\n').trimEnd()}\n`;
  const open = openCodeBlock(element);
  if (open) open.addText(`\n${code}`);
  else conversion.indentedCode.push(element.add('pre', code));
  container.putBack(rest);
  return true;
};

export function finishIndentedCode(_root: Element, conversion: Conversion): void {
  for (const block of conversion.indentedCode) {
    block.children = [verbatimElement('code', `${escapeElementText(block.text.trimEnd())}\n`)];
  }
}

function isHashHeading(line: string): boolean {
  return line[0] === '#' && !isEscaped(line, line.length);
}

export const hashHeading: BlockRule = (chunk, container) => {
  const index = chunk.find(isHashHeading);
  if (index < 0) return false;
  container.readBefore(chunk, index);
  const level = Math.min(runLength(chunk.line(index), '#'), 6);
  const text = trimEndOf(chunk.line(index).slice(level), '#');
  container.element.add(`h${level}`, isEscaped(text, text.length) ? `${text.trimStart()}#` : text.trim());
  container.putBack(chunk.slice(index + 1));
  return true;
};

export const underlinedHeading: BlockRule = (chunk, container) => {
  const underline = chunk.line(1);
  if (!/^[=-]+ *$/.test(underline)) return false;
  container.element.add(underline[0] === '=' ? 'h1' : 'h2', chunk.line(0).trim());
  container.putBack(chunk.slice(2));
  return true;
};

function isRule(line: string): boolean {
  if (!/^ {0,3}([-_*]) {0,2}\1 {0,2}\1/.test(line)) return false;
  const marks = line.trim();
  return !marks.includes('   ') && trimEndOf(marks, `${marks[0]} `) === '';
}

export const horizontalRule: BlockRule = (chunk, container) => {
  const index = chunk.find(isRule);
  if (index < 0) return false;
  container.readBefore(chunk, index);
  container.element.add('hr');
  container.putBack(chunk.slice(index + 1));
  return true;
};

export const blockQuote: BlockRule = (chunk, container) => {
  const index = chunk.find(QUOTE_PREFIX);
  if (index < 0) return false;
  container.readBefore(chunk, index);
  const last = container.element.lastElement;
  const quote = last?.tag === 'blockquote' ? last : container.element.add('blockquote');
  const lines = chunk.slice(index).lines.map((line) => (line.trim() === '>' ? '' : line.replace(QUOTE_PREFIX, '')));
  container.inside(quote, 'plain').readLines(lines);
  return true;
};

function startsReference(line: string, index: number, lines: readonly string[]): boolean {
  return line.includes(']:') && REFERENCE.test(lines.slice(index, index + 3).join('\n'));
}

export const linkReference: BlockRule = (chunk, container) => {
  const index = chunk.find(startsReference);
  const match = index >= 0 && REFERENCE.exec(chunk.slice(index, index + 3).lines.join('\n'));
  if (!match) return false;
  const [whole, label, url, , quoted, bracketed] = match;
  const target = { url: trimOf(url, '<>'), title: quoted || bracketed };
  container.conversion.references.set(label.trim().toLowerCase(), target);
  container.putBack(chunk.slice(index + whole.split('\n').length));
  container.putBack(chunk.slice(0, index));
  return true;
};

export const paragraph: BlockRule = (chunk, { element, setting }) => {
  const text = chunk.lines.join('\n');
  if (!text.trim()) return true;
  if (setting !== 'tight') element.add('p', text.trimStart());
  else element.addText(element.children.length > 0 ? `\n${text}` : text.trimStart());
  return true;
};

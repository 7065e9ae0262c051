import { MARK_START } from '../marks.ts';
import { isEscaped, runLength, trimEndOf } from '../strings.ts';
import { type Element, isElement } from '../tree.ts';
import { indentOf } from './chunk.ts';
import type { BlockRule } from './container.ts';

const QUOTE_PREFIX = /^ {0,3}> ?/;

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

function isQuoted(line: string): boolean {
  return QUOTE_PREFIX.test(line);
}

export const blockQuote: BlockRule = (chunk, container) => {
  const index = chunk.find(isQuoted);
  if (index < 0) return false;
  container.readBefore(chunk, index);
  const last = container.element.lastElement;
  const quote = last?.tag === 'blockquote' ? last : container.element.add('blockquote');
  const lines = chunk.slice(index).lines.map((line) => (line.trim() === '>' ? '' : line.replace(QUOTE_PREFIX, '')));
  container.inside(quote, 'plain').readLines(lines);
  return true;
};

export const paragraph: BlockRule = (chunk, { element, setting }) => {
  const text = chunk.lines.join('\n');
  if (!text.trim()) return true;
  if (setting !== 'tight') element.add('p', text.trimStart());
  else element.addText(element.children.length > 0 ? `\n${text}` : text.trimStart());
  return true;
};

/** An element with a `markdown` attribute, which was cut out of the text earlier. */
export const htmlWithMarkdown: BlockRule = (chunk, container) => {
  const block = chunk.line(0)[0] === MARK_START && container.conversion.htmlWithMarkdown.get(chunk.line(0));
  if (!block) return false;
  const fill = (source: Element, parent: Element): void => {
    const element = Object.assign(parent.add(source.tag), { attributes: source.attributes, verbatim: source.verbatim });
    const holdsBlocks = element.get('markdown') === 'block';
    element.attributes?.delete('markdown');
    for (const child of source.children) {
      if (isElement(child)) fill(child, element);
      else if (holdsBlocks) container.inside(element).readLines(trimEndOf(child, '\n').split('\n'));
      else element.addText(child);
    }
  };
  fill(block, container.element);
  return true;
};

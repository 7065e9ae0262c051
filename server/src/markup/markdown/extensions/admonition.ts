import { type Chunk, indentOf } from '../blocks/chunk.ts';
import type { BlockRule, Container } from '../blocks/container.ts';
import { loosen } from '../blocks/lists.ts';
import type { MarkdownExtension } from '../extension.ts';
import { WORD } from '../strings.ts';
import type { Element } from '../tree.ts';

const OPENING = new RegExp(`^!!! ?([${WORD}-]+(?: +[${WORD}-]+)*)(?: +"(.*)")? *$`, 'u');

function addAdmonition(parent: Element, line: string): Element {
  const [, words, givenTitle] = OPENING.exec(line) ?? [];
  const classes = words.toLowerCase().split(/ +/);
  const element = parent.add('div').set('class', ['admonition', ...classes].join(' '));
  const title = givenTitle ?? classes[0][0].toUpperCase() + classes[0].slice(1);
  if (title) element.add('p', title).set('class', 'admonition-title');
  return element;
}

function readIndented(chunk: Chunk, levels: number, owner: Element, container: Container): void {
  const [lines, rest] = chunk.splitIndented(levels * container.tabLength);
  container.inside(owner).readLines(lines);
  container.putBack(rest);
}

/** An indented chunk goes on with the admonition above, or with an item of a list that ends it. */
function continueAdmonition(chunk: Chunk, container: Container): boolean {
  const levels = Math.floor(indentOf(chunk.line(0)) / container.tabLength);
  let owner = levels > 0 ? container.element.lastElement : undefined;
  if (!owner?.get('class')?.includes('admonition')) return false;
  let level = 1;
  for (; level < levels; level++) {
    const list: Element | undefined = owner.lastElement;
    if (!list?.lastElement || !/^[uod]l$/.test(list.tag)) break;
    owner = list.lastElement;
  }
  if (level > 1) loosen(owner);
  readIndented(chunk, level, owner, container);
  return true;
}

const box: BlockRule = (chunk, container) => {
  const index = chunk.find(OPENING);
  if (index < 0) return continueAdmonition(chunk, container);
  container.readBefore(chunk, index);
  readIndented(chunk.slice(index + 1), 1, addAdmonition(container.element, chunk.line(index)), container);
  return true;
};

export const admonition: MarkdownExtension = { name: 'admonition', blockRules: { admonition: [105, box] } };

import type { Chunk } from '../blocks/chunk.ts';
import type { BlockRule } from '../blocks/container.ts';
import { itemContinuation } from '../blocks/lists.ts';
import type { MarkdownExtension } from '../extension.ts';
import type { Element } from '../tree.ts';

const DEFINITION_MARKER = /^ {0,3}: {1,3}/;

/** An unindented second line makes all that follows part of the definition. */
function splitContinuation(after: Chunk, tabLength: number): [continuation: string[], rest: Chunk] {
  return /^ {0,3}[^ :]/.test(after.line(0)) ? [after.lines, after.slice(after.length)] : after.splitIndented(tabLength);
}

/** Terms that a blank line parts from their definition were read as a paragraph. */
function takeParagraphAsTerms(parent: Element): string[] {
  const last = parent.lastElement;
  if (last?.tag !== 'p') return [];
  parent.children.splice(parent.children.lastIndexOf(last), 1);
  return last.leadingText.split('\n');
}

const definitionList: BlockRule = (chunk, container) => {
  const { element } = container;
  const index = chunk.find(DEFINITION_MARKER);
  if (index < 0 || (index === 0 && !element.lastElement)) return false;
  const terms = index > 0 ? chunk.slice(0, index).lines.map((line) => line.trim()) : takeParagraphAsTerms(element);
  const last = element.lastElement;
  const list = last?.tag === 'dl' ? last : element.add('dl');
  const followsLoose = list.lastElement?.tag === 'dd' && list.lastElement.lastElement !== undefined;
  const isLoose = index === 0 && (terms.length > 0 || followsLoose);
  for (const term of terms) list.add('dt', term);
  const [continuation, rest] = splitContinuation(chunk.slice(index + 1), container.tabLength);
  const firstLine = chunk.line(index).replace(DEFINITION_MARKER, '');
  container.inside(list.add('dd'), isLoose ? 'plain' : 'tight').readChunk([firstLine, ...continuation]);
  container.putBack(rest);
  return true;
};

export const defList: MarkdownExtension = {
  name: 'def_list',
  blockRules: {
    definitionContinuation: [85, itemContinuation(['dl', 'ul', 'ol'], ['dd', 'li'])],
    definitionList: [25, definitionList],
  },
};

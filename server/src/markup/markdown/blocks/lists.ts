import { Element } from '../tree.ts';
import { type Chunk, indentOf, outdent } from './chunk.ts';
import type { BlockRule, Container } from './container.ts';

const ITEM_MARKER = /^( *)(?:(\d+)\.|[*+-]) +/;

interface Marker {
  readonly indent: number;
  readonly tag: 'ol' | 'ul';
  readonly number: string | undefined;
  readonly text: string;
}

function markerOf(line: string): Marker | undefined {
  const match = ITEM_MARKER.exec(line);
  if (!match) return undefined;
  return { indent: match[1].length, tag: match[2] ? 'ol' : 'ul', number: match[2], text: line.slice(match[0].length) };
}

function isList({ tag }: Element): boolean {
  return tag === 'ul' || tag === 'ol';
}

/** Once an item has a second block, its bare text becomes a paragraph. */
export function loosen({ children }: Element, index = 0): void {
  const text = children[index];
  if (typeof text === 'string') children[index] = new Element('p', [text.trimStart()]);
}

/** The lines of each item. A nested list is an entry of its own, and keeps its indentation. */
function splitItems(chunk: Chunk, tabLength: number, onlyTag: string | undefined): string[][] {
  const items: string[][] = [];
  let inNestedList = false;
  for (const line of chunk.lines) {
    const marker = markerOf(line);
    const level = marker ? Math.floor(marker.indent / tabLength) : undefined;
    if (marker && level === 0 && marker.tag === (onlyTag ?? marker.tag)) {
      items.push([marker.text]);
      inNestedList = false;
    } else if (level === 1 && !inNestedList) {
      items.push([line]);
      inNestedList = true;
    } else {
      items[items.length - 1].push(line);
    }
  }
  return items;
}

/** The list that a chunk of items goes on with after a blank line. */
function continueList(list: Element, firstItem: string[], container: Container): Element {
  const previous = list.lastElement;
  if (previous) {
    loosen(previous);
    loosen(previous, previous.children.length - 1);
  }
  container.inside(list.add('li'), 'plain').readChunk(firstItem);
  return list;
}

/** A strict list holds items of one kind, and starts at the number of its first. */
export function listRule(isStrict: boolean): BlockRule {
  return (chunk, container) => {
    const { element, tabLength } = container;
    const marker = markerOf(chunk.line(0));
    if (!marker || marker.indent >= tabLength) return false;
    const items = splitItems(chunk, tabLength, isStrict ? marker.tag : undefined);
    const last = element.lastElement;
    let target = element;
    if (last && isList(last) && (!isStrict || last.tag === marker.tag))
      target = continueList(last, items.shift() ?? [], container);
    else if (!isList(element)) {
      target = element.add(marker.tag);
      if (isStrict && marker.number && marker.number !== '1') target.set('start', marker.number);
    }
    for (const lines of items) {
      const item = (indentOf(lines[0]) >= tabLength && target.lastElement) || target.add('li');
      container.inside(item, 'tight').readChunk(lines);
    }
    return true;
  };
}

/** A rule for indented chunks that belong to an item above. A list without an item gets one of the first kind. */
export function itemContinuation(listTags: readonly string[], itemTags: readonly string[]): BlockRule {
  const holdsItems = (element: Element | undefined): element is Element => listTags.includes(element?.tag ?? '');
  const isItem = (element: Element | undefined): element is Element => itemTags.includes(element?.tag ?? '');

  /** Follows the last children down for as many lists as the indentation reaches. */
  function descend({ element, setting }: Container, levels: number): { owner: Element; level: number } {
    let owner = element;
    let level = setting === 'tight' ? 1 : 0;
    while (level < levels && (holdsItems(owner.lastElement) || isItem(owner.lastElement))) {
      owner = owner.lastElement;
      if (listTags.includes(owner.tag)) level++;
    }
    return { owner, level };
  }

  return (chunk, container) => {
    const { element, tabLength } = container;
    const levels = Math.floor(indentOf(chunk.line(0)) / tabLength);
    if (levels === 0 || container.setting === 'outdented') return false;
    const last = element.lastElement;
    const inItem = itemTags.includes(element.tag);
    if (!inItem && !holdsItems(last)) return false;
    const { owner, level } = descend(container, levels);
    const lines = outdent(chunk.lines, level * tabLength);
    const lastItem = owner.lastElement;
    if (inItem) container.inside(holdsItems(last) ? last : element, 'outdented').readChunk(lines);
    else if (itemTags.includes(owner.tag)) container.inside(owner, 'outdented').readChunk(lines);
    else if (isItem(lastItem)) {
      loosen(lastItem);
      container.inside(lastItem, 'outdented').readLines(lines);
    } else container.inside(owner.add(itemTags[0]), 'outdented').readChunk(lines);
    return true;
  };
}

export const listContinuation = itemContinuation(['ul', 'ol'], ['li']);

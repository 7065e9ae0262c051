import { matchAt } from '../../../core/patterns.ts';
import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { trimEndOf } from '../strings.ts';
import { descendants, type Element, isBlockTag, isElement } from '../tree.ts';

const ATTRIBUTE = / *([^ =]+)(?:=(?:"([^"]*)"|'([^']*)'|([^ =]+)))?/y;
const LEADING_LIST = /^\{:? *([^}\n ][^}\n]*)\}/;
export const NOT_IN_NAME = /[^\w:.\u00b7\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3001-\ud7ff-]+/g;
/** These are one line long, so their list follows on the same line. */
const ONE_LINE_TAGS = /^(h[1-6]|dt|td|th)$/;

/** The pairs in `#id .class key="value" flag`. A class has the name `.`, since classes add up. */
export function parseAttributes(list: string): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let match = matchAt(ATTRIBUTE, list, 0); match; match = ATTRIBUTE.exec(list)) {
    const [, name, doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare;
    if (value === undefined && '.#'.includes(name[0])) pairs.push([name[0] === '#' ? 'id' : '.', name.slice(1)]);
    else pairs.push([name, value ?? name]);
  }
  return pairs;
}

function assign(element: Element, list: string): void {
  for (const [name, value] of parseAttributes(list)) {
    const classes = element.get('class');
    if (name === '.') element.set('class', classes ? `${classes} ${value}` : value);
    else element.set(name.replace(NOT_IN_NAME, '_'), value);
  }
}

/** Splits off the list that ends `text`, after a space or on a line of its own. */
function splitTrailingList(text: string, onSameLine: boolean): [before: string, list: string] | undefined {
  const trimmed = trimEndOf(text.endsWith('\n') ? text.slice(0, -1) : text, ' ');
  if (!trimmed.endsWith('}')) return undefined;
  const earliest = Math.max(trimmed.lastIndexOf('\n'), trimmed.lastIndexOf('}', trimmed.length - 2), 0);
  const opening = matchAt(onSameLine ? / \{/g : /\n *\{/y, trimmed, earliest);
  const list = opening && LEADING_LIST.exec(trimmed.slice(opening.index + opening[0].length - 1))?.[1];
  if (!opening || !list) return undefined;
  const before = trimmed.slice(0, opening.index);
  return [onSameLine ? trimEndOf(before, ' ') : before, list];
}

/** The child that may end with the block's list: its last text, which in an item comes before a nested list. */
function closingTextIndex({ tag, children }: Element): number {
  const nested = tag === 'li' ? children.findIndex((child) => isElement(child) && /^[ou]l$/.test(child.tag)) : -1;
  const index = (nested < 0 ? children.length : nested) - 1;
  return typeof children[index] === 'string' ? index : 0;
}

function applyToBlock(block: Element): void {
  const index = closingTextIndex(block);
  const text = block.children[index];
  const split = typeof text === 'string' && splitTrailingList(text, ONE_LINE_TAGS.test(block.tag));
  if (!split) return;
  assign(block, split[1]);
  block.children[index] = block.isHeading ? trimEndOf(split[0], '#').trimEnd() : split[0];
}

/** An inline element takes the list that directly follows it. */
function applyToInlineChildren({ children }: Element): void {
  for (let index = 1; index < children.length; index++) {
    const element = children[index - 1];
    const text = children[index];
    if (isElement(text) || text[0] !== '{' || !isElement(element) || isBlockTag(element.tag)) continue;
    const match = LEADING_LIST.exec(text);
    if (!match) continue;
    assign(element, match[1]);
    children[index] = text.slice(match[0].length);
  }
}

function applyAttributeLists(root: Element, { source }: Conversion): void {
  if (!source.includes('{')) return;
  for (const element of descendants(root)) {
    if (isBlockTag(element.tag)) applyToBlock(element);
    applyToInlineChildren(element);
  }
}

export const attrList: MarkdownExtension = { name: 'attr_list', treePasses: { attrList: [8, applyAttributeLists] } };

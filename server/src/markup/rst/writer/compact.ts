import { childElements, type Element, isElement, isInvisible, visibleChildren } from '../nodes.ts';
import type { Writer } from './writer.ts';

const isContent = (node: Element | string): boolean => isElement(node) && !isInvisible(node) && node.type !== 'label';

/** Themes use these classes to take the margins off the ends of a box. */
export function markFirstAndLast(parent: Element): Element {
  const children = visibleChildren(parent);
  children[0]?.classes.push('first');
  children.at(-1)?.classes.push('last');
  return parent;
}

/** Whether a paragraph is written without its `<p>`. */
export function isBareParagraph(node: Element, { around }: Writer, parent: Element): boolean {
  if (parent.type === 'document' || parent.type === 'section' || parent.type === 'compound') return false;
  if (node.ids.length > 0 || node.classes.some((name) => name !== 'first' && name !== 'last')) return false;
  if (parent.children.find(isContent) !== node) return false;
  return (
    around.inSimpleList ||
    around.inCompactFields ||
    (around.dropsLoneParagraph && parent.children.findLast(isContent) === node)
  );
}

const LISTS = new Set(['bullet-list', 'enumerated-list', 'field-list']);
const ITEMS = new Set(['list-item', 'definition', 'field-body']);
const GROUPS = new Set([...LISTS, 'definition-list', 'definition-item', 'field']);
const LEAVES = new Set(['paragraph', 'term', 'classifier', 'field-name']);

/** A list is simple when each item is one paragraph, one simple list, or a paragraph and then a simple list. */
export function isSimple(node: Element): boolean {
  if (isInvisible(node) || LEAVES.has(node.type)) return true;
  if (GROUPS.has(node.type)) return childElements(node).every(isSimple);
  if (!ITEMS.has(node.type)) return false;
  const children = visibleChildren(node);
  const fits =
    children.length < 2 || (children.length === 2 && children[0].type === 'paragraph' && LISTS.has(children[1].type));
  return fits && children.every(isSimple);
}

export function hasCompactFields(list: Element): boolean {
  return childElements(list).every((field) => {
    const [first, second] = visibleChildren(childElements(field)[1]);
    return !first || (!second && (first.type === 'paragraph' || first.type === 'line-block'));
  });
}

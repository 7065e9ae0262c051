import { type Document, ERROR } from '../document.ts';
import { childElements, type Element, holdsText, isElement, isInvisible, walk } from '../nodes.ts';

/** Hands the classes of each `class` directive to the next visible element. */
export function applyPendingClasses(document: Document): void {
  let pending: Element[] = [];
  const parents = new Set<Element>();
  walk(document.root, (node, parent) => {
    if (node.type === 'pending-class') {
      pending.push(node);
      parents.add(parent);
    } else if (pending.length > 0 && !isInvisible(node)) {
      node.classes = node.classes.concat(pending.flatMap(({ classes }) => classes));
      pending = [];
    }
    return !holdsText(node);
  });
  for (const parent of parents) parent.children = childElements(parent).filter(({ type }) => type !== 'pending-class');
  if (pending.length > 0) document.report(ERROR, pending[0].line, 'Nothing follows this "class" directive.');
}

/** A transition at the end of a section belongs between that section and the next. Returns the one that ends `parent`. */
function liftTransitions(document: Document, parent: Element, followsFields = false): Element | undefined {
  const children: Element[] = [];
  for (const child of childElements(parent)) {
    const previous = children.at(-1)?.type ?? (followsFields ? 'field-list' : 'title');
    if (child.type === 'transition' && (previous === 'title' || previous === 'transition')) {
      document.report(ERROR, child.line, 'A transition needs text before it.');
    }
    children.push(child);
    const lifted = child.type === 'section' && liftTransitions(document, child);
    if (lifted) children.push(lifted);
  }
  parent.children = children;
  return parent.type === 'section' && children.at(-1)?.type === 'transition' ? children.pop() : undefined;
}

export function placeTransitions(document: Document, followsFields: boolean): void {
  liftTransitions(document, document.root, followsFields);
  const last = document.root.children.at(-1);
  if (isElement(last) && last.type === 'transition')
    document.report(ERROR, last.line, 'A document cannot end with a transition.');
}

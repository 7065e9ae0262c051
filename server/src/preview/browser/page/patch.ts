// A three-way patch: only what differs between the page as it was served and as it is served now is done to the
// live DOM. Whatever the reader or the theme's scripts changed elsewhere is not looked at, and so it stays.
import { Idiomorph } from 'idiomorph';
import { align, liveCounterparts } from './align.ts';
import { isStylesheet, swapStylesheet } from './stylesheets.ts';

function isSame(before: Node, after: Node | undefined): boolean {
  // `isEqualNode` overlooks what a `template` element holds.
  if (before instanceof Element) return after instanceof Element && before.outerHTML === after.outerHTML;
  return before.nodeValue === after?.nodeValue;
}

function patchAttributes(before: Element, after: Element, live: Element): void {
  const scriptClasses = [...live.classList].filter((name) => !before.classList.contains(name));
  const droppedClasses = [...before.classList].filter((name) => !live.classList.contains(name));
  const changed = [...after.attributes].filter(({ name, value }) => before.getAttribute(name) !== value);
  const newSheet = isStylesheet(live) && changed.find(({ name }) => name === 'href');
  for (const { name } of before.attributes) if (!after.hasAttribute(name)) live.removeAttribute(name);
  // As nodes, because `setAttribute` refuses names that HTML allows, such as `@click`.
  for (const attribute of changed) if (attribute !== newSheet) live.setAttributeNode(document.importNode(attribute));
  for (const name of scriptClasses) live.classList.add(name);
  for (const name of droppedClasses) live.classList.remove(name);
  if (newSheet) swapStylesheet(live, newSheet.value);
}

/** The child of `parent` that is `node` or a script's wrapper around it. */
function childHolding(parent: Element, node: Node): ChildNode {
  return node.parentNode === parent || !node.parentNode ? (node as ChildNode) : childHolding(parent, node.parentNode);
}

function patchChildren(before: Element, after: Element, live: Element): boolean {
  const pairs = align([...before.childNodes], [...after.childNodes]);
  const successors = new Map(pairs);
  const counterparts = liveCounterparts(before, live);
  const touched = [...before.childNodes].filter((child) => !isSame(child, successors.get(child)));
  if (touched.some((child) => child instanceof Element && !counterparts.has(child))) return false;
  if (touched.some((child) => child instanceof Text && child.data.trim() && !isSame(child, counterparts.get(child)))) {
    // A script has rewritten this very text, as a highlighter does, so there is nothing finer to keep.
    Idiomorph.morph(live, [...document.importNode(after, true).childNodes], { morphStyle: 'innerHTML' });
    return true;
  }
  const standing = new Map(pairs.map(([old, fresh]) => [fresh, counterparts.get(old)]));
  let previous: ChildNode | undefined;
  for (const child of after.childNodes) {
    const counterpart = standing.has(child) ? standing.get(child) : document.importNode(child, true);
    if (!counterpart) continue;
    if (!standing.has(child)) live.insertBefore(counterpart, previous ? previous.nextSibling : live.firstChild);
    previous = childHolding(live, counterpart);
  }
  return touched.every((child) => patchNode(child, successors.get(child), counterparts.get(child)));
}

function patchNode(before: Node, after: Node | undefined, live: Node | undefined): boolean {
  if (!live) return true;
  if (after instanceof Element) return patchElement(before as Element, after, live as Element);
  if (after) live.nodeValue = after.nodeValue;
  else live.parentNode?.removeChild(live);
  return true;
}

/** Returns false when a script has taken away an element that changed, so that only a reload shows the edit. */
export function patchElement(before: Element, after: Element, live: Element): boolean {
  patchAttributes(before, after, live);
  if (!(live instanceof HTMLTemplateElement)) return patchChildren(before, after, live);
  live.innerHTML = after.innerHTML;
  return true;
}

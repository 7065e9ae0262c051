import { diffArrays } from 'diff';

/** Past this many differences among one element's children, a finer match is not worth the wait. */
const MOST_DIFFERENCES = 1000;

/** Nodes with the same key may be paired; one without a key waits for a later one. */
type Key = (node: Node) => string | undefined;

const ofElement =
  (key: (element: Element) => string): Key =>
  (node) =>
    node instanceof Element ? key(node) : undefined;

function identityOf(element: Element): string {
  return `${element.nodeName}#${element.getAttribute('id')}.${element.getAttribute('class')}`;
}

/** From strict to loose. Text comes last, as white space is all alike and would pair the wrong neighbours. */
const KEYS: readonly Key[] = [
  ofElement((element) => element.outerHTML),
  ofElement(identityOf),
  ofElement((element) => `${element.nodeName}#${element.getAttribute('id')}`),
  ofElement((element) => element.nodeName),
  (node) => (node instanceof Element ? undefined : `${node.nodeName}${node.nodeValue}`),
  (node) => (node instanceof Element ? undefined : node.nodeName),
];

/** The indexes of the longest run of equal keys, in order. */
function anchors(left: readonly Node[], right: readonly Node[], key: Key): [number, number][] {
  const keyed = (nodes: readonly Node[]): { index: number; key?: string }[] =>
    nodes.map((node, index) => ({ index, key: key(node) })).filter((entry) => entry.key !== undefined);
  const [first, second] = [keyed(left), keyed(right)];
  const keys = [first, second].map((entries) => entries.map((entry) => entry.key));
  const found: [number, number][] = [];
  let [inFirst, inSecond] = [0, 0];
  for (const { added, removed, count } of diffArrays(keys[0], keys[1], { maxEditLength: MOST_DIFFERENCES }) ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      found.push([first[inFirst + step].index, second[inSecond + step].index]);
    }
    if (!added) inFirst += count;
    if (!removed) inSecond += count;
  }
  return found;
}

/** Pairs the nodes of two lists without crossing: the surest pairs first, then looser ones in the gaps between. */
export function align(left: readonly Node[], right: readonly Node[], [key, ...looser] = KEYS): [Node, Node][] {
  if (!key || left.length === 0 || right.length === 0) return [];
  const pairs: [Node, Node][] = [];
  let [leftDone, rightDone] = [0, 0];
  for (const [inLeft, inRight] of [...anchors(left, right, key), [left.length, right.length]]) {
    pairs.push(...align(left.slice(leftDone, inLeft), right.slice(rightDone, inRight), looser));
    if (inLeft < left.length) pairs.push([left[inLeft], right[inRight]]);
    [leftDone, rightDone] = [inLeft + 1, inRight + 1];
  }
  return pairs;
}

/** Finds the live counterpart of each child of a served element, also inside a wrapper that a script has added. */
export function liveCounterparts(served: Element, live: Element): Map<Node, Node> {
  const expected = new Set([...served.children].map(identityOf));
  const present = new Set([...live.children].map(identityOf));
  const isMissing = (element: Element): boolean =>
    expected.has(identityOf(element)) && !present.has(identityOf(element));
  const unwrapped = [...live.childNodes].flatMap((node): Node[] => {
    if (!(node instanceof Element) || expected.has(identityOf(node))) return [node];
    const wrapped = [...node.querySelectorAll(':scope > *, :scope > * > *')].filter(isMissing);
    return wrapped.length > 0 ? wrapped : [node];
  });
  return new Map(align([...served.childNodes], unwrapped));
}

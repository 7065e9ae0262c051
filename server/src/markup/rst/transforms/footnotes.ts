import { type Document, ERROR } from '../document.ts';
import { childElements, type Element, element, isElement, type Node, plainText, walk } from '../nodes.ts';

const SYMBOLS = '*†‡§¶#♠♥♦♣';
/** Symbols double after each round; past this many they would only be noise. */
const LONGEST_SYMBOL = 20;

const labelOf = (note: Element): Element => childElements(note)[0];

/** Labels the automatic footnotes, and returns those that references take in order. */
function labelFootnotes(document: Document, footnotes: readonly Element[]): Record<'#' | '*', Element[]> {
  const inOrder: Record<'#' | '*', Element[]> = { '#': [], '*': [] };
  let number = 0;
  for (const footnote of footnotes) {
    if (footnote.auto === '*') {
      const count = inOrder['*'].length;
      const repeats = Math.min(Math.floor(count / SYMBOLS.length) + 1, LONGEST_SYMBOL);
      labelOf(footnote).children = [SYMBOLS[count % SYMBOLS.length].repeat(repeats)];
    } else if (footnote.auto === '#') {
      do number++;
      while (document.names.get(String(number)));
      labelOf(footnote).children = [String(number)];
      if (footnote.source === undefined) document.names.register(footnote, String(number), true);
    }
    if (footnote.auto && footnote.source === undefined) inOrder[footnote.auto].push(footnote);
  }
  return inOrder;
}

/** Joins footnotes and citations with their references, both ways. */
export function resolveFootnotes(document: Document): void {
  const footnotes: Element[] = [];
  const references: Element[] = [];
  walk(document.root, (node) => {
    if (node.type === 'footnote') footnotes.push(node);
    if (node.type === 'footnote-reference' || node.type === 'citation-reference') references.push(node);
    return node.type !== 'substitution';
  });
  const inOrder = labelFootnotes(document, footnotes);
  const taken = { '#': 0, '*': 0 };
  for (const reference of references) {
    const { auto, refName } = reference;
    const note = refName === undefined ? auto && inOrder[auto][taken[auto]++] : document.names.get(refName)?.element;
    if (note?.type === 'footnote' || note?.type === 'citation') {
      reference.refId = note.ids[0];
      if (auto) reference.children = [plainText(labelOf(note))];
      note.backReferences ??= [];
      note.backReferences.push(...reference.ids);
    } else if (refName === undefined)
      document.report(ERROR, reference.line, `No footnote is left for "[${auto}]_".`, 'rst-reference');
  }
}

/** Fills `notes` with a footnote for each external target in use, and marks the references to it. */
export function addTargetNotes(document: Document, notes: Element, classes: readonly string[]): void {
  const { names } = document;
  const uriOf = (node: Node): string | undefined =>
    isElement(node) && node.type === 'reference' && node.refName !== undefined
      ? names.get(node.refName)?.element.uri
      : undefined;
  const parents = new Set<Element>();
  const used = new Set<string | undefined>();
  const targets: Element[] = [];
  walk(document.root, (node, parent) => {
    if (node.type === 'target') targets.push(node);
    if (uriOf(node) === undefined) return;
    used.add(uriOf(node));
    parents.add(parent);
  });
  const noteName = (uri: string): string => `TARGET_NOTE: ${uri}`;
  for (const { uri, line } of targets) {
    if (uri === undefined || !used.has(uri) || names.get(noteName(uri))) continue;
    const children = [element('label', line), element('paragraph', line, [element('reference', line, [uri], { uri })])];
    const note = element('footnote', line, children, {
      auto: '#',
      source: noteName(uri),
      ids: [names.newId('footnote')],
    });
    names.register(note, noteName(uri), true);
    notes.children.push(note);
  }
  for (const parent of parents) {
    parent.children = parent.children.flatMap((child) => {
      const uri = uriOf(child);
      if (uri === undefined || !names.get(noteName(uri))) return child;
      const ids = [names.newId('footnote-reference')];
      return [
        child,
        ' ',
        element('footnote-reference', parent.line, [], {
          auto: '#',
          refName: noteName(uri),
          ids,
          classes: [...classes],
        }),
      ];
    });
  }
}

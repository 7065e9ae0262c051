import { countPieces } from '../pieces.ts';

/** Elements whose children are text and inline elements. */
const TEXT_TYPES = [
  'paragraph',
  'title',
  'subtitle',
  'rubric',
  'caption',
  'attribution',
  'term',
  'classifier',
  'line',
  'label',
  'field-name',
  'literal-block',
  'doctest-block',
  'math-block',
  'comment',
  'raw',
  'substitution',
  'target',
  'emphasis',
  'strong',
  'literal',
  'cite',
  'sub',
  'sup',
  'abbr',
  'acronym',
  'span',
  'math',
  'problematic',
  'reference',
  'footnote-reference',
  'citation-reference',
  'substitution-reference',
  'option-group',
  'option',
  'option-argument',
] as const;

export type ElementType =
  | (typeof TEXT_TYPES)[number]
  | 'document'
  | 'section'
  | 'transition'
  | 'block-quote'
  | 'line-block'
  | 'image'
  | 'figure'
  | 'legend'
  | 'bullet-list'
  | 'enumerated-list'
  | 'list-item'
  | 'definition-list'
  | 'definition-item'
  | 'definition'
  | 'field-list'
  | 'field'
  | 'field-body'
  | 'option-list'
  | 'option-item'
  | 'description'
  | 'table'
  | 'table-head'
  | 'table-body'
  | 'row'
  | 'cell'
  | 'footnote'
  | 'citation'
  | 'admonition'
  | 'topic'
  | 'sidebar'
  | 'container'
  | 'compound'
  /** What `class` and `sectnum` leave for the transforms. */
  | 'pending-class'
  | 'pending'
  /** Section numbers and other additions, written without a tag of their own. */
  | 'generated';

/** In text, a NUL stands where the source had an escaping backslash. */
export type Node = Element | string;

export interface Element {
  readonly type: ElementType;
  readonly line: number;
  children: Node[];
  classes: string[];
  ids: string[];
  /** Written to the tag as they are. */
  attributes?: Record<string, string | undefined>;
  /** Where a reference or target leads: an address, an id in this document, or a name yet to be looked up. */
  uri?: string;
  refId?: string;
  refName?: string;
  isAnonymous?: boolean;
  /** How a footnote, or a reference to one, gets its label. */
  auto?: '#' | '*';
  /** The ids of the references to a footnote or citation. */
  backReferences?: string[];
  /** The text as written, for messages and for header fields. */
  source?: string;
  /** A table's relative column widths; absent when the browser is to choose. */
  columnWidths?: readonly number[];
  isHeader?: boolean;
  /** Raw HTML that is costly to make, and so waits until it is written. */
  html?: () => string;
  /** The sides on which a substitution swallows white space. */
  trims?: { readonly left: boolean; readonly right: boolean };
}

export function element(type: ElementType, line: number, children: Node[] = [], rest?: Partial<Element>): Element {
  countPieces(1, line);
  const created: Element = { type, line, children, classes: [], ids: [] };
  return rest ? Object.assign(created, rest) : created;
}

const textTypes: ReadonlySet<ElementType> = new Set(TEXT_TYPES);
const invisibleTypes: ReadonlySet<ElementType> = new Set([
  'comment',
  'substitution',
  'target',
  'pending',
  'pending-class',
]);

export const holdsText = (node: Element): boolean => textTypes.has(node.type);
export const isInvisible = (node: Element): boolean => invisibleTypes.has(node.type);
export const isElement = (node: Node | undefined): node is Element => typeof node === 'object';
export const childElements = (node: Element): Element[] => node.children.filter(isElement);
export const visibleChildren = (node: Element): Element[] => childElements(node).filter((child) => !isInvisible(child));

export function markEscapes(text: string): string {
  return text.includes('\\') ? text.replace(/\\([\s\S]?)/g, '\0$1') : text;
}

/** An escaped space or line end vanishes with its backslash. */
export function dropEscapes(text: string): string {
  return text.includes('\0') ? text.replace(/\0[ \n]?/g, '') : text;
}

export function restoreEscapes(text: string): string {
  return text.replaceAll('\0', '\\');
}

export function plainText(node: Node): string {
  if (typeof node === 'string') return dropEscapes(node);
  if (node.type === 'image') return node.attributes?.alt ?? '';
  return node.children.map(plainText).join(holdsText(node) ? '' : '\n\n');
}

/** Visits the elements below `parent` in document order. Returning false skips an element's children. */
export function walk(parent: Element, visit: (node: Element, parent: Element) => unknown): void {
  for (const child of parent.children) {
    if (typeof child !== 'string' && visit(child, parent) !== false) walk(child, visit);
  }
}

/** A deep copy without ids, which must stay unique. */
export function copyOf(node: Node): Node {
  if (typeof node === 'string') return node;
  return { ...node, children: node.children.map(copyOf), classes: [...node.classes], ids: [] };
}

import { countPieces } from '../pieces.ts';

export type Child = Element | string;

const BLOCK_TAGS = new Set(
  `address article aside blockquote body canvas colgroup dd details div dl dt fieldset figcaption figure footer form
  group h1 h2 h3 h4 h5 h6 header hgroup hr iframe legend li main map math menu nav noscript object ol option output
  p pre progress script section style summary table tbody td textarea tfoot th thead tr ul video`.split(/\s+/),
);

export function isBlockTag(tag: string): boolean {
  return BLOCK_TAGS.has(tag);
}

export function isElement(child: Child | undefined): child is Element {
  return typeof child === 'object';
}

/** An element of the output. Its text is unescaped and may hold marks; no two strings are neighbours. */
export class Element {
  attributes: Map<string, string> | undefined;
  /** Whether its own text is kept from inline syntax, as in code. */
  verbatim = false;
  depth = 0;

  constructor(
    public tag: string,
    public children: Child[] = [],
  ) {
    countPieces(1);
  }

  get lastElement(): Element | undefined {
    return this.children.findLast(isElement);
  }

  /** The text before the first child element. */
  get leadingText(): string {
    const [first] = this.children;
    return typeof first === 'string' ? first : '';
  }

  get text(): string {
    return this.children.map((child) => (isElement(child) ? child.text : child)).join('');
  }

  get isHeading(): boolean {
    return /^h[1-6]$/.test(this.tag);
  }

  get(name: string): string | undefined {
    return this.attributes?.get(name);
  }

  set(name: string, value: string): this {
    this.attributes ??= new Map();
    this.attributes.set(name, value);
    return this;
  }

  /** Appends a new element and returns it. */
  add(tag: string, text?: string): Element {
    const child = new Element(tag, text ? [text] : []);
    child.depth = this.depth + 1;
    this.children.push(child);
    return child;
  }

  addText(text: string): void {
    const last = this.children.length - 1;
    if (typeof this.children[last] === 'string') this.children[last] += text;
    else if (text) this.children.push(text);
  }
}

export function verbatimElement(tag: string, text: string): Element {
  const element = new Element(tag, [text]);
  element.verbatim = true;
  return element;
}

/** Every element below `root`, in document order. */
export function descendants(root: Element, found: Element[] = []): Element[] {
  for (const child of root.children) {
    if (!isElement(child)) continue;
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** Swaps each element for what `replace` gives for it, if anything, outside headings and code. */
export function replaceElements(root: Element, replace: (element: Element) => Element | undefined): void {
  for (const [index, child] of root.children.entries()) {
    if (!isElement(child) || child.isHeading || child.tag === 'pre' || child.tag === 'code') continue;
    const replacement = replace(child);
    if (replacement) root.children[index] = replacement;
    else replaceElements(child, replace);
  }
}

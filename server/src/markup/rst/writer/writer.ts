import { dropEscapes, type Element, type ElementType, isElement } from '../nodes.ts';
import type { Settings } from '../settings.ts';
import { blockWriters } from './blocks.ts';
import { inlineWriters } from './inline.ts';
import { listWriters } from './lists.ts';
import { tableWriters } from './tables.ts';
import { encode } from './tags.ts';

/** What the elements around a node mean for its markup. */
export interface Surroundings {
  readonly sectionLevel: number;
  /** In a simple list or a compact field list, a first paragraph has no tag. */
  readonly inSimpleList: boolean;
  readonly inCompactFields: boolean;
  /** Outside lists, a paragraph that is alone in its parent has none either. */
  readonly dropsLoneParagraph: boolean;
}

export type ElementWriter = (node: Element, writer: Writer, parent: Element) => string;
export type ElementWriters = Partial<Record<ElementType, ElementWriter>>;

const WRITERS: ElementWriters = { ...blockWriters, ...inlineWriters, ...listWriters, ...tableWriters };

/** Writes the markup of docutils' html4css1 writer. An element without a writer of its own is just its children. */
export class Writer {
  constructor(
    readonly settings: Settings,
    readonly around: Surroundings = {
      sectionLevel: 0,
      inSimpleList: false,
      inCompactFields: false,
      dropsLoneParagraph: true,
    },
  ) {}

  within(changes: Partial<Surroundings>): Writer {
    return new Writer(this.settings, { ...this.around, ...changes });
  }

  write(node: Element, parent: Element): string {
    return WRITERS[node.type]?.(node, this, parent) ?? this.children(node);
  }

  children(parent: Element): string {
    let html = '';
    for (const child of parent.children)
      html += isElement(child) ? this.write(child, parent) : encode(dropEscapes(child));
    return html;
  }
}

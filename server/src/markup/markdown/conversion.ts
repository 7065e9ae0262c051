import type { Dialect } from './dialect.ts';
import { HeldHtml } from './held-html.ts';
import type { Element } from './tree.ts';

export interface LinkTarget {
  readonly url: string;
  readonly title?: string;
}

interface Footnote {
  readonly number: number;
  readonly lines: readonly string[];
  /** Of the element that held the definition, so that notes inside notes count as nesting. */
  readonly depth: number;
  uses: number;
}

/** What the stages of converting one text share. */
export class Conversion {
  readonly held = new HeldHtml();
  /** HTML blocks whose content is Markdown, by the mark that stands for each. */
  readonly htmlWithMarkdown = new Map<string, Element>();
  /** The <pre> elements of indented code, whose text is still as it was written. */
  readonly indentedCode: Element[] = [];
  readonly references = new Map<string, LinkTarget>();
  readonly abbreviations = new Map<string, string>();
  readonly footnotes = new Map<string, Footnote>();

  constructor(readonly dialect: Dialect) {}
}

import { matchAt } from '../../../core/patterns.ts';
import { countMatches, SMALL_PIECE } from '../../pieces.ts';
import type { Conversion } from '../conversion.ts';
import { MARK_START, mark, markSource } from '../marks.ts';
import { type Child, Element, isElement } from '../tree.ts';

/** Replaces every use of one piece of syntax with a mark. */
export interface InlinePass {
  /** Text without this cannot hold the syntax. A pass with an empty one sees every text. */
  readonly trigger: string;
  run(text: string, scope: InlineScope): string;
}

const NODE = new RegExp(markSource('n'), 'g');
const EACH_TRIGGER = /[`\\[(<&*_]/g;

/**
 * The inline parser of one text. In this dialect precedence goes by kind of syntax, not by position:
 * each pass runs over the whole text, and what it encloses is read by the passes after it alone.
 */
export class InlineScope {
  private readonly passes: InlinePass[] = [];
  /** Unset once a pass was made for this text, whose trigger the dialect cannot know. */
  private readonly anyTrigger: RegExp | undefined;
  private readonly nodes: Child[] = [];
  /** The index of the pass that is running. */
  private position = -1;

  constructor(readonly conversion: Conversion) {
    this.anyTrigger = conversion.dialect.anyTrigger;
    for (const step of conversion.dialect.inlinePasses) {
      const pass = typeof step === 'function' ? step(conversion) : step;
      if (pass) this.passes.push(pass);
      if (pass && pass !== step) this.anyTrigger = undefined;
    }
  }

  parse(text: string): Child[] {
    countMatches(text, EACH_TRIGGER, SMALL_PIECE);
    return this.runLaterPasses(text);
  }

  /** An element around `content`, which the later passes read. */
  enclose(tag: string, content: string): Element {
    return new Element(tag, this.runLaterPasses(content));
  }

  markFor(node: Child): string {
    return mark('n', this.nodes.push(node) - 1);
  }

  /** The text with its nodes as strings, for a place where no element can stand. */
  flatten(text: string, spell = (element: Element): string => element.text): string {
    if (!text.includes(MARK_START)) return text;
    return this.expand(text)
      .map((child) => (isElement(child) ? spell(child) : child))
      .join('');
  }

  private runLaterPasses(text: string): Child[] {
    if (this.anyTrigger && !this.anyTrigger.test(text)) return this.expand(text);
    const { passes, position } = this;
    let marked = text;
    for (let later = position + 1; later < passes.length; later++) {
      if (!marked.includes(passes[later].trigger)) continue;
      this.position = later;
      marked = passes[later].run(marked, this);
    }
    this.position = position;
    return this.expand(marked);
  }

  private expand(text: string): Child[] {
    if (!text.includes(MARK_START)) return text ? [text] : [];
    const parent = new Element('');
    let done = 0;
    for (let found = matchAt(NODE, text, 0); found; found = NODE.exec(text)) {
      parent.addText(text.slice(done, found.index));
      done = NODE.lastIndex;
      const node = this.nodes[Number(found[1])];
      if (isElement(node)) parent.children.push(node);
      else parent.addText(node);
    }
    parent.addText(text.slice(done));
    return parent.children;
  }
}

/** A pass for syntax that one pattern describes. `replace` gives a mark, or undefined to keep the text. */
export function patternPass(
  trigger: string,
  pattern: RegExp,
  replace: (match: string[], scope: InlineScope) => string | undefined,
): InlinePass {
  return {
    trigger,
    run: (text, scope) => text.replace(pattern, (...match: string[]) => replace(match, scope) ?? match[0]),
  };
}

/** Reads the text of all blocks. Outer blocks go first, which decides the ids of repeated footnote references. */
export function parseInlines(root: Element, conversion: Conversion): void {
  const scope = new InlineScope(conversion);
  const pending = [root.children.filter(isElement)];
  for (let blocks = pending.pop(); blocks; blocks = pending.pop()) {
    for (const block of blocks) {
      const { children } = block;
      const isOneText = children.length === 1 && !isElement(children[0]);
      if (!isOneText) pending.push(children.filter(isElement));
      if (block.verbatim) continue;
      if (isOneText) block.children = scope.parse(block.leadingText);
      else block.children = children.flatMap((child) => (isElement(child) ? child : scope.parse(child)));
    }
  }
}

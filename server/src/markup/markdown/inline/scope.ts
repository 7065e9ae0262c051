import type { Conversion } from '../conversion.ts';
import { MARK_START, mark, markSource } from '../marks.ts';
import { type Child, Element, isElement } from '../tree.ts';

/** Replaces every use of one piece of syntax with a mark. */
export interface InlinePass {
  /** Text without this cannot hold the syntax. */
  readonly trigger: string;
  run(text: string, scope: InlineScope): string;
}

const NODE = new RegExp(markSource('n'), 'g');

/**
 * One pass's view of the inline parser. In this dialect precedence goes by kind of syntax, not by position:
 * each pass runs over the whole text, and what it encloses is read by the passes after it alone.
 */
export class InlineScope {
  private readonly next: InlineScope | undefined;
  private readonly pass: InlinePass | undefined;

  constructor(
    readonly conversion: Conversion,
    passes: readonly InlinePass[],
    private readonly nodes: Child[] = [],
  ) {
    this.pass = passes[0];
    this.next = passes.length > 1 ? new InlineScope(conversion, passes.slice(1), nodes) : undefined;
  }

  /** Reads text with this pass and the later ones. */
  parse(text: string): Child[] {
    let marked = text;
    for (let scope: InlineScope | undefined = this; scope?.pass; scope = scope.next) {
      if (marked.includes(scope.pass.trigger)) marked = scope.pass.run(marked, scope);
    }
    return this.expand(marked);
  }

  /** An element around `content`, which the later passes read. */
  enclose(tag: string, content: string): Element {
    return new Element(tag, this.next?.parse(content) ?? this.expand(content));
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

  private expand(text: string): Child[] {
    if (!text.includes(MARK_START)) return text ? [text] : [];
    const parent = new Element('');
    const pieces = text.split(NODE);
    for (let index = 0; index < pieces.length; index++) {
      const child = index % 2 === 0 ? pieces[index] : this.nodes[Number(pieces[index])];
      if (isElement(child)) parent.children.push(child);
      else parent.addText(child);
    }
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

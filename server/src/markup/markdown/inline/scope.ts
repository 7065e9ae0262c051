import { matchAt } from '../../../core/patterns.ts';
import { countMatches, SMALL_PIECE } from '../../pieces.ts';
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
/** The syntax of every pass but that of abbreviations holds one of these. */
const ANY_TRIGGER = /[`\\[<&*_\n]/;
const EACH_TRIGGER = /[`\\[(<&*_]/g;

/**
 * One pass's view of the inline parser. In this dialect precedence goes by kind of syntax, not by position:
 * each pass runs over the whole text, and what it encloses is read by the passes after it alone.
 */
export class InlineScope {
  constructor(
    readonly conversion: Conversion,
    private readonly passes: readonly InlinePass[],
    private readonly position = 0,
    private readonly nodes: Child[] = [],
    /** One for each pass that has run, shared by them all. */
    private readonly scopes: InlineScope[] = [],
  ) {}

  /** Reads text with this pass and the later ones. */
  parse(text: string): Child[] {
    countMatches(text, EACH_TRIGGER, SMALL_PIECE);
    return this.parseFrom(this.position, text);
  }

  /** An element around `content`, which the later passes read. */
  enclose(tag: string, content: string): Element {
    return new Element(tag, this.parseFrom(this.position + 1, content));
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

  private parseFrom(first: number, text: string): Child[] {
    const { conversion, passes, nodes, scopes } = this;
    const isPlain = conversion.abbreviations.size === 0 && !ANY_TRIGGER.test(text);
    let marked = text;
    for (let position = isPlain ? passes.length : first; position < passes.length; position++) {
      if (!marked.includes(passes[position].trigger)) continue;
      scopes[position] ??= new InlineScope(conversion, passes, position, nodes, scopes);
      marked = passes[position].run(marked, scopes[position]);
    }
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

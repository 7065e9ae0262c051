import { decodeHTMLStrict } from 'entities';
import { limits } from '../../../core/limits.ts';
import { type Document, ERROR } from '../document.ts';
import { copyOf, type Element, element, isElement, type Node } from '../nodes.ts';

/** What an element weighs against the document's allowance, besides its text. */
const COST_OF_NODE = 16;

function sizeOf(node: Node): number {
  if (!isElement(node)) return COST_OF_NODE + node.length;
  const own = (node.uri?.length ?? 0) + (node.attributes?.alt?.length ?? 0);
  return node.children.reduce((sum, child) => sum + sizeOf(child), COST_OF_NODE + own);
}

class Substituter {
  private readonly byLowerCase: ReadonlyMap<string, Element>;
  private readonly open: Element[] = [];

  constructor(private readonly document: Document) {
    this.byLowerCase = new Map(
      [...document.substitutions].map(([name, definition]) => [name.toLowerCase(), definition]),
    );
  }

  expandIn(parent: Element): void {
    if (parent.children.some((child) => isElement(child) && child.type === 'substitution-reference'))
      this.replaceChildren(parent);
    else
      for (const child of parent.children) if (isElement(child) && child.type !== 'substitution') this.expandIn(child);
  }

  private replaceChildren(parent: Element): void {
    const result: Node[] = [];
    let trimsNext = false;
    for (const child of parent.children) {
      const definition = isElement(child) && child.type === 'substitution-reference' ? this.valueOf(child) : undefined;
      const previous = result.at(-1);
      if (definition?.trims?.left && typeof previous === 'string') result[result.length - 1] = previous.trimEnd();
      if (definition) for (const node of definition.children) result.push(node);
      else if (isElement(child)) {
        this.expandIn(child);
        result.push(child);
      } else result.push(trimsNext ? child.trimStart() : child);
      trimsNext = definition?.trims?.right ?? false;
    }
    parent.children = result;
  }

  /** A fully expanded copy of the definition that `reference` names. */
  private valueOf({ refName: name = '', line }: Element): Element {
    const { document } = this;
    const holding = (node: Node): Element => element('substitution', line, [node]);
    const failure = (reason: string): Element =>
      holding(document.problematic(ERROR, line, `|${name}|`, `The substitution "${name}" ${reason}.`));
    const definition = document.substitutions.get(name) ?? this.byLowerCase.get(name.toLowerCase());
    if (!definition) {
      const character =
        document.hasEntitySubstitutions && /^\w+$/.test(name) ? decodeHTMLStrict(`&${name};`) : `&${name};`;
      return character === `&${name};` ? failure('is not defined') : holding(character);
    }
    if (this.open.includes(definition)) return failure('refers to itself');
    if (this.open.length >= limits.nesting) return failure(`is nested more than ${limits.nesting} deep`);
    if (!document.mayGrow(0, line) || !document.mayGrow(sizeOf(definition), line)) return holding(`|${name}|`);
    const value = copyOf(definition) as Element;
    this.open.push(definition);
    this.expandIn(value);
    this.open.pop();
    return value;
  }
}

export function expandSubstitutions(document: Document): void {
  new Substituter(document).expandIn(document.root);
}

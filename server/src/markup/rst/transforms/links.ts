import { type Document, ERROR } from '../document.ts';
import { type Element, holdsText, isInvisible, walk } from '../nodes.ts';

/** Where a reference ends up, or the reason why it does not. */
interface Destination {
  readonly uri?: string;
  readonly refId?: string;
  readonly failure?: string;
}

const leadsElsewhere = (target: Element): boolean => target.uri !== undefined || target.refName !== undefined;

/** A target with no address of its own gives its ids to the element after it, or shares the next target's address. */
export function attachTargets(document: Document): void {
  let waiting: Element[] = [];
  const attachTo = (node: Element): void => {
    for (const target of waiting.toReversed()) {
      if (target === node) continue;
      if (leadsElsewhere(node) && node.type === 'target')
        Object.assign(target, { uri: node.uri, refName: node.refName });
      else node.ids.push(target.ids[0]);
      target.refId = target.ids[0];
    }
    waiting = [];
  };
  walk(document.root, (node) => {
    const last = waiting.at(-1);
    if (node.type === 'target' && !leadsElsewhere(node)) waiting.push(node);
    else if (last) {
      const takesNoIds =
        node.type === 'footnote' || node.type === 'citation' || (isInvisible(node) && node.type !== 'target');
      attachTo(takesNoIds ? last : node);
    }
    return !holdsText(node);
  });
  if (waiting.length > 0) attachTo(waiting[waiting.length - 1]);
}

class LinkResolver {
  private readonly known = new Map<string, Destination>();

  constructor(private readonly document: Document) {}

  /** Follows a name through indirect targets. Every name on the way is remembered, so long chains stay linear. */
  private follow(start: string): Destination {
    const chain = new Set<string>();
    let name = start;
    let destination = this.known.get(name);
    while (!destination) {
      const named = this.document.names.get(name);
      const target = named?.element.type === 'target' ? named.element : undefined;
      if (chain.has(name)) destination = { failure: `The target "${name}" refers to itself.` };
      else if (!named) destination = { failure: `No target is named "${name}".` };
      else if (named.isAmbiguous) destination = { failure: `Several targets are named "${name}".` };
      else if (target?.refName === undefined)
        destination = target?.uri === undefined ? { refId: named.id } : { uri: target.uri };
      chain.add(name);
      name = target?.refName ?? name;
      destination ??= this.known.get(name);
    }
    for (const passed of chain) this.known.set(passed, destination);
    return destination;
  }

  resolveAll(): void {
    const anonymousReferences: Element[] = [];
    const anonymousTargets: Element[] = [];
    walk(this.document.root, (node) => {
      if (node.isAnonymous) (node.type === 'target' ? anonymousTargets : anonymousReferences).push(node);
      if (node.refName !== undefined && node.refId === undefined) this.point(node, this.follow(node.refName));
      return node.type !== 'substitution';
    });
    for (const [index, reference] of anonymousReferences.entries()) {
      const target = anonymousTargets[index];
      if (target?.refName !== undefined) this.point(reference, this.follow(target.refName));
      else if (target) this.point(reference, target.uri === undefined ? { refId: target.ids[0] } : { uri: target.uri });
    }
    const unmatched = anonymousReferences[anonymousTargets.length] ?? anonymousTargets[anonymousReferences.length];
    if (!unmatched) return;
    const counts = `${anonymousReferences.length} anonymous references and ${anonymousTargets.length} anonymous targets`;
    this.document.report(ERROR, unmatched.line, `There are ${counts}, which must be as many.`);
  }

  private point(node: Element, { uri, refId, failure }: Destination): void {
    if (failure) this.document.report(ERROR, node.line, failure, 'rst-reference');
    else if (this.document.mayGrow(uri?.length ?? refId?.length ?? 0, node.line)) Object.assign(node, { uri, refId });
  }
}

export function resolveLinks(document: Document): void {
  new LinkResolver(document).resolveAll();
}

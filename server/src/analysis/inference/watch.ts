import { remember } from '../../core/maps.ts';
import { type AnyNode, children, nodesAt, type Statement } from '../../jinja/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { TemplateGraph } from '../templates/graph.ts';

const BINDS = 1;
const LOADS = 2;
const CALLS = 4;
const EFFECTS: Partial<Record<AnyNode['type'], number>> = {
  Assign: BINDS,
  AssignBlock: BINDS,
  Import: BINDS,
  FromImport: BINDS,
  Macro: BINDS,
  Block: BINDS,
  Extends: BINDS,
  UnknownTag: BINDS,
  Include: LOADS,
  ExtensionTag: LOADS,
  Call: CALLS,
};

const effects = new WeakMap<AnyNode, number>();

function effectsOf(node: AnyNode): number {
  if (node.type === 'Name') return node.name === 'super' || node.name === 'self' ? BINDS : 0;
  return remember(effects, node, () =>
    children(node).reduce((all, child) => all | effectsOf(child), EFFECTS[node.type] ?? 0),
  );
}

/** A request for the variables at one offset. */
export class Watch {
  /** Outermost first. The innermost that gets followed gives the answer. */
  readonly nodes: ReadonlySet<AnyNode>;
  private readonly relevant: number;
  /** The innermost of the nodes that has been followed so far. */
  innermost?: AnyNode;

  constructor({ tree, path }: TemplateDocument, offset: number, graph: TemplateGraph) {
    const around = nodesAt(tree, offset);
    // Between statements, the one that starts closest before the offset has the best view.
    this.nodes = new Set(
      around.length > 1 ? around : [tree, ...tree.body.filter(({ start }) => start <= offset).slice(-1)],
    );
    const isPartial = [...graph.reaching(path)].some((reached) =>
      graph
        .loadersOf(reached)
        .some((loader) => !graph.ancestorsOf(loader.path).some((parent) => parent.path === reached)),
    );
    this.relevant = isPartial || around.some(({ type }) => type === 'Macro') ? BINDS | LOADS | CALLS : BINDS;
  }

  /** Notes that one of the nodes is being followed, and says whether it can still be the one that answers. */
  reaches(node: AnyNode): boolean {
    this.innermost = [...this.nodes].findLast((candidate) => candidate === node || candidate === this.innermost);
    return this.innermost === node;
  }

  /** Whether following the statement can neither lead to the offset nor change what is visible there. */
  ignores(statement: Statement): boolean {
    return !this.nodes.has(statement) && (effectsOf(statement) & this.relevant) === 0;
  }
}

import type { Value } from '../../python/index.ts';
import type { AnyNode, Expression } from '../ast.ts';
import type { Execute, Frame } from '../runtime/context.ts';
import { children } from '../walk.ts';
import { namesBoundBy, targetParts } from './usage.ts';

/** The slots of one kind of frame. */
export class Layout {
  size = 0;
  readonly depth: number;
  private readonly cached = new Map<string, number>();

  constructor(outer?: Layout) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  /** The slot that keeps a context variable after its first lookup. */
  cacheSlot(name: string): number {
    if (!this.cached.has(name)) this.cached.set(name, this.size++);
    return this.cached.get(name) ?? 0;
  }
}

interface Binding {
  readonly layout: Layout;
  readonly slot: number;
}

type Read = (frame: Frame) => Value | undefined;

interface Local {
  readonly name: string;
  readonly read: Read;
}

/**
 * The names of one Jinja scope. As in Jinja, a name that is assigned anywhere in a scope belongs to all of it, and
 * starts with the value that it has outside.
 */
export class Scope {
  /** `context` marks a name that is only read, and so comes from the context. */
  private readonly names = new Map<string, Binding | 'context'>();
  private readonly starts: { slot: number; read?: Read }[] = [];
  private inSight?: readonly Local[];

  constructor(
    readonly layout: Layout,
    private readonly outer?: Scope,
  ) {}

  /** Adds a name whose value is set from outside, such as a parameter. Gives its slot. */
  declare(name: string): number {
    const slot = this.layout.size++;
    this.names.set(name, { layout: this.layout, slot });
    return slot;
  }

  declareTarget(target: Expression): void {
    for (const part of targetParts(target)) if (part.type === 'Name') this.declare(part.name);
  }

  /** The slot of a name that this very scope assigns. */
  slotOf(name: string): number {
    const binding = this.names.get(name);
    return typeof binding === 'object' ? binding.slot : this.declare(name);
  }

  /** The slot of a local name that lives in this scope's own frame. */
  slotInFrame(name: string): number | undefined {
    const binding = this.find(name);
    return typeof binding === 'object' && binding.layout === this.layout ? binding.slot : undefined;
  }

  /** Reads a local name. Gives nothing for a name that only the context can supply. */
  reader(name: string): Read | undefined {
    const binding = this.find(name);
    return typeof binding === 'object' ? this.readerOf(binding) : undefined;
  }

  /** Every local name in sight, for handing to another template. */
  locals(): readonly Local[] {
    if (this.inSight) return this.inSight;
    const readers = new Map<string, Read>();
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) {
      for (const [name, binding] of scope.names) {
        if (typeof binding === 'object' && !readers.has(name)) readers.set(name, this.readerOf(binding));
      }
    }
    this.inSight = [...readers].map(([name, read]) => ({ name, read }));
    return this.inSight;
  }

  /** Finds the names that these nodes read and assign in this scope itself. */
  analyze(nodes: readonly (AnyNode | undefined)[], isConditional = false): void {
    for (const node of nodes) if (node) this.visit(node, isConditional);
  }

  /** `body`, preceded by giving this scope's names their starting values. */
  entering(body: Execute): Execute {
    const { starts } = this;
    if (starts.length === 0) return body;
    return (frame) => {
      for (const { slot, read } of starts) frame.slots[slot] = read?.(frame);
      body(frame);
    };
  }

  private find(name: string): Binding | 'context' | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }

  private readerOf({ layout, slot }: Binding): Read {
    const hops = this.layout.depth - layout.depth;
    if (hops === 0) return (frame) => frame.slots[slot];
    return (frame) => {
      let owner: Frame | undefined = frame;
      for (let hop = 0; hop < hops; hop++) owner = owner?.outer;
      return owner?.slots[slot];
    };
  }

  private assign(name: string, isConditional: boolean): void {
    if (typeof this.names.get(name) === 'object') return;
    const known = this.find(name);
    const fromContext: Read | undefined = known || isConditional ? (frame) => frame.context.resolve(name) : undefined;
    const read = typeof known === 'object' ? this.readerOf(known) : fromContext;
    this.starts.push({ slot: this.declare(name), read });
  }

  private visit(node: AnyNode, isConditional: boolean): void {
    if (node.type === 'Name' && !this.find(node.name)) this.names.set(node.name, 'context');
    this.analyze(partsInSameScope(node), isConditional || node.type === 'If');
    for (const name of namesBoundBy(node)) this.assign(name, isConditional);
  }
}

function namespacesOf(target: Expression): Expression[] {
  return targetParts(target).filter(({ type }) => type === 'Attribute');
}

function partsInSameScope(node: AnyNode): readonly AnyNode[] {
  switch (node.type) {
    case 'Assign':
      return [node.value, ...namespacesOf(node.target)];
    case 'AssignBlock':
      return namespacesOf(node.target);
    case 'For':
      return [node.iterable];
    case 'With':
      return node.assignments.map(({ value }) => value);
    case 'CallBlock':
      return [node.call];
    case 'FilterBlock':
      return [node.filter];
    case 'ExtensionTag':
      return [
        ...node.expressions,
        ...node.bindings.map(({ value }) => value),
        ...node.body.filter(({ type }) => type === 'Output'),
      ];
    case 'Autoescape':
    case 'Block':
    case 'Macro':
      return [];
    default:
      return children(node);
  }
}

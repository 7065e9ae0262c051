import { call, type Keywords, Markup, PyObject, type Value } from '../../python/index.ts';
import type { Environment } from '../environment.ts';
import type { Render } from './render.ts';
import type { SourcePlace } from './source.ts';

/** The values that a render starts with. A Map fits. */
export interface Variables {
  get(name: string): Value | undefined;
  keys(): Iterable<string>;
}

export interface BlockBody {
  run(context: Context): void;
}

export const noVariables: Variables = new Map();

/** The variables and blocks that one template and the templates it extends share. */
export class Context {
  /** What an import of this template gives; kept only where it is imported. */
  exports: Map<string, Value> | undefined = undefined;
  private knownBlocks: Map<string, BlockBody[]> | undefined = undefined;
  autoescape = false;
  templateName: string | undefined = undefined;

  constructor(
    readonly environment: Environment,
    readonly render: Render,
    readonly variables: Variables,
    /** Set at the top of a template or handed down by an including one. These hide `variables`. */
    readonly assigned = new Map<string, Value>(),
  ) {}

  /** For each name, the bodies from the furthest child up to the base. */
  get blocks(): Map<string, BlockBody[]> {
    this.knownBlocks ??= new Map();
    return this.knownBlocks;
  }

  set blocks(blocks: Map<string, BlockBody[]>) {
    this.knownBlocks = blocks;
  }

  resolve(name: string): Value | undefined {
    let value = this.assigned.get(name);
    if (value === undefined) value = this.variables.get(name);
    return value === undefined ? this.environment.globals.get(name) : value;
  }

  names(): Set<string> {
    return new Set([...this.environment.globals.keys(), ...this.variables.keys(), ...this.assigned.keys()]);
  }

  /** A context with the same variables, where assignments stay its own. */
  copy(): Context {
    const assigned = new Map<string, Value>();
    // Quicker than handing the map to the constructor.
    this.assigned.forEach((value, name) => {
      assigned.set(name, value);
    });
    return new Context(this.environment, this.render, this.variables, assigned);
  }

  /** Calls any function, handing this context to one that needs it. */
  call(target: Value, args: readonly Value[], keywords?: Keywords): Value {
    return target instanceof ContextFunction ? target.invoke(this, args, keywords) : call(target, args, keywords);
  }

  /** Rendered text as a value: it must not be escaped a second time. */
  asRendered(text: string): Value {
    return this.autoescape ? new Markup(text) : text;
  }
}

/** One run of a template's top level, a block, a macro or a recursive loop. */
export class Frame {
  readonly slots: (Value | undefined)[];
  readonly render: Render;
  /** Set to leave the statements of the innermost loop. */
  jump: 'break' | 'continue' | undefined = undefined;
  /** Renders the parent template, once `extends` has run. */
  renderParent: (() => void) | undefined = undefined;

  constructor(
    readonly context: Context,
    size: number,
    /** The frame in which this macro or loop was defined. */
    readonly outer?: Frame,
  ) {
    this.slots = new Array(size);
    this.render = context.render;
  }
}

export type Evaluate = (frame: Frame) => Value;
export type Execute = (frame: Frame) => void;

/** A function that needs the context of the template that calls it. */
export abstract class ContextFunction extends PyObject {
  abstract invoke(caller: Context, args: readonly Value[], keywords?: Keywords): Value;

  callFrom(site: SourcePlace, caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    const outer = caller.render.enter(site, true);
    try {
      return this.invoke(caller, args, keywords);
    } finally {
      caller.render.leave(outer);
    }
  }
}

import { type Keywords, PyObject, repr, typeError, type Value } from '../../python/index.ts';
import { type Context, ContextFunction } from './context.ts';

/** A block as `super` and `self.name` give it: calling it renders it. */
export class BlockReference extends ContextFunction {
  readonly typeName = 'BlockReference';

  private constructor(
    private readonly context: Context,
    private readonly name: string,
    private readonly level: number,
  ) {
    super();
  }

  /** The block of this name, `level` templates up from the furthest child that has one. */
  static at(context: Context, name: string, level: number): Value {
    if (context.blocks.get(name)?.[level]) return new BlockReference(context, name, level);
    return context.environment.undefinedBecause(`there is no parent block called ${repr(name)}.`, 'parent-block');
  }

  invoke(_caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    return this.call(args, keywords);
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    if (args.length > 0 || keywords?.size) throw typeError('A block takes no arguments.');
    const { context } = this;
    const body = context.blocks.get(this.name)?.[this.level];
    return context.asRendered(body ? context.render.capture(body.run, context) : '');
  }

  override getAttribute(name: string): Value | undefined {
    if (name === 'name') return this.name;
    return name === 'super' ? BlockReference.at(this.context, this.name, this.level + 1) : undefined;
  }
}

/** The `self` variable. */
export class TemplateReference extends PyObject {
  readonly typeName = 'TemplateReference';

  constructor(private readonly context: Context) {
    super();
  }

  override getItem(key: Value): Value | undefined {
    return typeof key === 'string' && this.context.blocks.has(key)
      ? BlockReference.at(this.context, key, 0)
      : undefined;
  }

  override repr(): string {
    return `<TemplateReference ${repr(this.context.templateName ?? null)}>`;
  }
}

/** An imported template: its public macros and variables, and its output as its text. */
export class TemplateModule extends PyObject {
  readonly typeName = 'TemplateModule';

  constructor(
    readonly name: string,
    private readonly exports: ReadonlyMap<string, Value>,
    private readonly output: string,
  ) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    return this.exports.get(name);
  }

  override attributeNames(): string[] {
    return [...this.exports.keys()];
  }

  override str(): string {
    return this.output;
  }

  override html(): string {
    return this.output;
  }

  override repr(): string {
    return `<TemplateModule ${repr(this.name)}>`;
  }
}

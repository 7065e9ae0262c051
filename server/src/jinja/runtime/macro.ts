import { type Keywords, PyDict, PyTuple, repr, typeError, type Value } from '../../python/index.ts';
import { type Context, ContextFunction, type Frame } from './context.ts';

/** What every run of one `macro` or `call` tag has in common. */
export interface MacroDefinition {
  /** A call block's body has none. */
  readonly name: string | null;
  readonly parameters: readonly string[];
  readonly usesCaller: boolean;
  readonly usesKwargs: boolean;
  readonly usesVarargs: boolean;
  /** Takes the parameters, then those of `caller`, `kwargs` and `varargs` that are used and are not parameters. */
  run(outer: Frame, values: readonly (Value | undefined)[]): string;
}

const ATTRIBUTES = new Map<string, (definition: MacroDefinition) => Value>([
  ['name', ({ name }) => name],
  ['arguments', ({ parameters }) => new PyTuple(parameters)],
  ['caller', ({ usesCaller }) => usesCaller],
  ['explicit_caller', ({ parameters }) => parameters.includes('caller')],
  ['catch_kwargs', ({ usesKwargs }) => usesKwargs],
  ['catch_varargs', ({ usesVarargs }) => usesVarargs],
]);

function take(keywords: Map<string, Value> | undefined, name: string): Value | undefined {
  const value = keywords?.get(name);
  keywords?.delete(name);
  return value;
}

export class Macro extends ContextFunction {
  readonly typeName = 'Macro';

  constructor(
    private readonly definition: MacroDefinition,
    private readonly frame: Frame,
  ) {
    super();
  }

  invoke(caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    return caller.asRendered(this.definition.run(this.frame, this.bind(args, keywords)));
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return this.invoke(this.frame.context, args, keywords);
  }

  override getAttribute(name: string): Value | undefined {
    return ATTRIBUTES.get(name)?.(this.definition);
  }

  override attributeNames(): string[] {
    return [...ATTRIBUTES.keys()];
  }

  override repr(): string {
    return `<Macro ${this.label}>`;
  }

  private get label(): string {
    return this.definition.name === null ? 'anonymous' : repr(this.definition.name);
  }

  private bind(args: readonly Value[], keywords?: Keywords): readonly (Value | undefined)[] {
    const { parameters, usesCaller, usesKwargs, usesVarargs } = this.definition;
    if (!keywords && args.length <= parameters.length && !usesCaller && !usesKwargs && !usesVarargs) return args;
    const unused = keywords && new Map(keywords);
    const values = parameters.map((name, index) => (index < args.length ? args[index] : take(unused, name)));
    if (usesCaller && !parameters.includes('caller')) {
      values.push(take(unused, 'caller') ?? this.frame.context.environment.undefinedBecause('No caller defined'));
    }
    if (usesKwargs) values.push(new PyDict(unused));
    else if (unused?.size) throw this.refuse([...unused.keys()]);
    if (usesVarargs) values.push(new PyTuple(args.slice(parameters.length)));
    else if (args.length > parameters.length) {
      throw typeError(`macro ${this.label} takes not more than ${parameters.length} argument(s)`);
    }
    return values;
  }

  private refuse(names: readonly string[]): Error {
    if (names.includes('caller')) return typeError(`macro ${this.label} is given a body but never uses caller()`);
    const problem = this.definition.parameters.includes(names[0]) ? 'got two values for' : 'takes no keyword';
    return typeError(`macro ${this.label} ${problem} argument ${repr(names[0])}`);
  }
}

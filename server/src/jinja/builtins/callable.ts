import {
  asString,
  call,
  type Keywords,
  PyError,
  PySet,
  repr,
  requireAttribute,
  Signature,
  str,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';

/** A filter or a test. */
export interface Callable {
  /** As Python writes it, without the input: `length=255, killwords=False`. */
  readonly signature: string;
  readonly help: string;
  apply(context: Context, input: Value, args: readonly Value[], keywords?: Keywords): Value;
}

/** An argument that was left out is `undefined`, so JavaScript's defaults apply. */
type Body = (this: Context, input: Value, ...args: Value[]) => Value;

/** Keyed by declaration, as in `center(width=80)`. Further names for the same thing follow the first after spaces. */
export type CallableTable = Record<string, readonly [help: string, body: Body]>;

/** Types the body of a row that is declared with `*args, **kwargs`. */
export function withAnyArguments(
  body: (context: Context, input: Value, args: Value[], keywords: Keywords) => Value,
): Body {
  return function (input, args, keywords) {
    return body(this, input, args as Value[], keywords as unknown as Keywords);
  };
}

function defineCallable(name: string, signature: string, help: string, body: Body): Callable {
  let parameters: Signature | undefined;
  return {
    signature,
    help,
    apply(context, input, args, keywords) {
      parameters ??= new Signature(name, signature);
      if (args.length === 0 && !keywords && parameters.needsNothing) return body.call(context, input);
      const bound = parameters.bind(args, keywords) as Value[];
      return body.call(context, input, ...bound);
    },
  };
}

export function defineCallables(...tables: CallableTable[]): ReadonlyMap<string, Callable> {
  const callables = new Map<string, Callable>();
  for (const [declaration, [help, body]] of tables.flatMap((table) => Object.entries(table))) {
    const open = declaration.indexOf('(');
    for (const name of declaration.slice(0, open).split(' ')) {
      callables.set(name, defineCallable(name, declaration.slice(open + 1, -1), help, body));
    }
  }
  return callables;
}

/** Wraps a Python function, which takes the input as its first argument. */
export function callableFromValue(name: string, fn: Value, help = `The site's own \`${name}\`.`): Callable {
  return {
    signature: '*args, **kwargs',
    help,
    apply: (context, input, args, keywords) => context.call(fn, [input, ...args], keywords),
  };
}

export function callMethod(owner: Value, name: string, ...args: Value[]): Value {
  return call(requireAttribute(owner, name), args);
}

/** The value as a string, where safe text stays safe. */
export function softString(value: Value): Value {
  return asString(value) === undefined ? str(value) : value;
}

/** The name that an argument gives. As Python looks names up by hash, a list or dict is a TypeError. */
export function nameOf(value: Value): string {
  return asString(value) ?? repr([...new PySet([value]).iterate()][0]);
}

export function argumentError(message: string): PyError {
  return new PyError('FilterArgumentError', message);
}

/** The result of `work`, or undefined when it raises one of these Python errors. */
export function attempt(work: () => Value, ...classNames: string[]): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PyError && classNames.includes(error.className)) return undefined;
    throw error;
  }
}

import { typeError } from './errors.ts';
import { type Keywords, PyObject, type Value } from './value.ts';

const NO_KEYWORDS: Keywords = new Map();

export class PyFunction extends PyObject {
  readonly typeName: string = 'function';

  constructor(
    readonly name: string,
    private readonly body: (args: readonly Value[], keywords?: Keywords) => Value,
  ) {
    super();
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return this.body(args, keywords);
  }

  override getAttribute(name: string): Value | undefined {
    return name === '__name__' ? this.name : undefined;
  }

  override repr(): string {
    return `<function ${this.name}>`;
  }
}

/** Parameters as Python writes them: `a, /, b=1, *args, c=2, **kwargs`. Only the presence of a default counts. */
export class Signature {
  private readonly names: string[] = [];
  private readonly required: boolean[] = [];
  private positionalOnly = 0;
  private positional = 0;
  private requiredCount = 0;
  private takesRest = false;
  private takesKeywords = false;
  /** Whether a call without arguments binds to none. */
  readonly needsNothing: boolean;

  constructor(
    private readonly name: string,
    text: string,
  ) {
    let keywordOnly = false;
    for (const parameter of text.replace(/'[^']*'/g, '').match(/[^,\s][^,]*/g) ?? []) {
      if (parameter === '/') this.positionalOnly = this.names.length;
      else if (parameter.startsWith('**')) this.takesKeywords = true;
      else if (parameter.startsWith('*')) [keywordOnly, this.takesRest] = [true, parameter !== '*'];
      else {
        this.names.push(parameter.split('=')[0].trim());
        this.required.push(!parameter.includes('='));
        if (!parameter.includes('=')) this.requiredCount = this.names.length;
        if (!keywordOnly) this.positional++;
      }
    }
    this.needsNothing = this.requiredCount === 0 && !this.takesRest && !this.takesKeywords;
  }

  /** One value for each named parameter, `undefined` where left out; then the rest and the keywords, where taken. */
  bind(args: readonly Value[], keywords: Keywords = NO_KEYWORDS): readonly unknown[] {
    if (args.length > this.positional && !this.takesRest) {
      throw typeError(`${this.name}() takes at most ${this.positional} positional arguments (${args.length} given)`);
    }
    if (keywords.size === 0 && args.length >= this.requiredCount && !this.takesRest && !this.takesKeywords) return args;
    const bound: unknown[] = this.names.map((_, index) => (index < this.positional ? args[index] : undefined));
    const others = this.bindKeywords(bound, keywords);
    const missing = this.names.find((_, index) => this.required[index] && bound[index] === undefined);
    if (missing) throw typeError(`${this.name}() missing required argument: '${missing}'`);
    if (this.takesRest) bound.push(args.slice(this.positional));
    if (this.takesKeywords) bound.push(others);
    return bound;
  }

  private bindKeywords(bound: unknown[], keywords: Keywords): Keywords {
    const others = new Map<string, Value>();
    for (const [keyword, value] of keywords) {
      const index = this.names.indexOf(keyword, this.positionalOnly);
      if (index >= 0 && bound[index] !== undefined) {
        throw typeError(`${this.name}() got multiple values for argument '${keyword}'`);
      }
      if (index >= 0) bound[index] = value;
      else if (this.takesKeywords) others.set(keyword, value);
      else throw typeError(`${this.name}() got an unexpected keyword argument '${keyword}'`);
    }
    return others;
  }
}

/** A function that takes its arguments as Python would. `body` gets what `Signature.bind` gives. */
export function defineFunction(name: string, signature: string, body: (...args: Value[]) => Value): PyFunction;
export function defineFunction(name: string, signature: string, body: (...args: never[]) => Value): PyFunction;
export function defineFunction(name: string, signature: string, body: (...args: never[]) => Value): PyFunction {
  let parsed: Signature | undefined;
  return new PyFunction(name, (args, keywords) => {
    parsed ??= new Signature(name, signature);
    return body(...(parsed.bind(args, keywords) as never[]));
  });
}

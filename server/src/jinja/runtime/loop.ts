import {
  equals,
  iterate,
  type Keywords,
  PyFunction,
  PyGenerator,
  PyObject,
  PyTuple,
  toList,
  typeError,
  type Value,
} from '../../python/index.ts';
import { type Context, ContextFunction } from './context.ts';

const ATTRIBUTES = 'index index0 revindex revindex0 first last length depth depth0 previtem nextitem cycle changed';

/** Steps through a `for` loop, and is its `loop` variable. It reads ahead only when asked about what is to come. */
export class Loop extends ContextFunction {
  readonly typeName = 'LoopContext';
  private index0 = -1;
  private ahead: readonly Value[] = [];
  private position = 0;
  private rest?: Iterator<Value>;
  private current: Value | undefined = undefined;
  private previous: Value | undefined = undefined;
  private knownLength?: number;
  private lastChanged?: Value;

  constructor(
    private readonly context: Context,
    private readonly items: Value,
    private readonly depth0: number,
    private readonly recurse?: (items: Value, depth0: number) => Value,
  ) {
    super();
    if (Array.isArray(items)) this.ahead = items;
    else this.rest = iterate(items)[Symbol.iterator]();
  }

  /** Moves on to the next item, if there is one. */
  advance(): Value | undefined {
    const item = this.position < this.ahead.length ? this.ahead[this.position++] : this.pull();
    if (item === undefined) return undefined;
    this.index0++;
    this.previous = this.current;
    this.current = item;
    return item;
  }

  override length(): number {
    this.knownLength ??= this.items instanceof PyObject && this.items.length ? this.items.length() : this.countAll();
    return this.knownLength;
  }

  override getAttribute(name: string): Value | undefined {
    switch (name) {
      case 'index':
        return this.index0 + 1;
      case 'index0':
        return this.index0;
      case 'first':
        return this.index0 === 0;
      case 'last':
        return this.peek() === undefined;
      case 'length':
        return this.length();
      case 'revindex':
        return this.length() - this.index0;
      case 'revindex0':
        return this.length() - this.index0 - 1;
      case 'depth':
        return this.depth0 + 1;
      case 'depth0':
        return this.depth0;
      case 'previtem':
        return this.orUndefined(this.previous, 'there is no previous item');
      case 'nextitem':
        return this.orUndefined(this.peek(), 'there is no next item');
      case 'cycle':
        return new PyFunction(name, (choices) => this.cycle(choices));
      case 'changed':
        return new PyFunction(name, (values) => this.changed(new PyTuple(values)));
      default:
        return undefined;
    }
  }

  override attributeNames(): string[] {
    return ATTRIBUTES.split(' ');
  }

  override repr(): string {
    return `<LoopContext ${this.index0 + 1}/${this.length()}>`;
  }

  invoke(_caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    return this.call(args, keywords);
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    const [items, extra] = [...args, ...(keywords?.values() ?? [])];
    if (items === undefined || extra !== undefined) throw typeError('loop() takes exactly one argument');
    if (!this.recurse) throw typeError("The loop must be marked 'recursive' to be called.");
    return this.recurse(items, this.depth0 + 1);
  }

  private pull(): Value | undefined {
    const next = this.rest?.next();
    return next && !next.done ? next.value : undefined;
  }

  private peek(): Value | undefined {
    if (this.position < this.ahead.length) return this.ahead[this.position];
    const item = this.pull();
    if (item !== undefined) [this.ahead, this.position] = [[item], 0];
    return item;
  }

  private countAll(): number {
    if (this.rest) {
      const { rest } = this;
      const unread = toList(new PyGenerator({ [Symbol.iterator]: () => rest }));
      [this.ahead, this.position] = [this.ahead.slice(this.position).concat(unread), 0];
    }
    return this.index0 + 1 + this.ahead.length - this.position;
  }

  private orUndefined(item: Value | undefined, hint: string): Value {
    return item === undefined ? this.context.environment.undefinedBecause(hint) : item;
  }

  private cycle(choices: readonly Value[]): Value {
    if (choices.length === 0) throw typeError('no items for cycling given');
    return choices[this.index0 % choices.length];
  }

  private changed(values: Value): boolean {
    const isNew = this.lastChanged === undefined || !equals(this.lastChanged, values);
    this.lastChanged = values;
    return isNew;
  }
}

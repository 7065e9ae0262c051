import {
  changing,
  defineFunction,
  expectIndex,
  type Keywords,
  MemberTable,
  PyDict,
  PyError,
  PyFunction,
  PyRange,
  PyTuple,
  TabledObject,
  typeError,
  updateDict,
  type Value,
  valueError,
} from '../../python/index.ts';
import { Namespace } from '../runtime/namespace.ts';
import { defined } from '../runtime/undefined.ts';
import { loremIpsum } from './lorem-ipsum.ts';

class Cycler extends TabledObject {
  readonly typeName = 'Cycler';
  position = 0;

  constructor(readonly items: readonly Value[]) {
    super();
    if (items.length === 0) throw new PyError('RuntimeError', 'at least one item has to be provided');
  }

  protected get table(): MemberTable<Cycler> {
    return cyclerMembers;
  }

  moveTo(position: number): Value {
    const current = this.items[this.position];
    this.position = position % this.items.length;
    return current;
  }
}

const cyclerMembers = new MemberTable<Cycler>('Cycler', () => ({
  'current -> item': ['The item that `next` gives next.', (self) => self.items[self.position]],
  'items -> tuple': ['All the items.', (self) => new PyTuple(self.items)],
  'pos -> int': ['The position of the current item.', (self) => self.position],
  'next() -> item': ['Gives the current item and moves on.', (self) => self.moveTo(self.position + 1)],
  'reset() -> None': ['Goes back to the first item.', changing((self) => self.moveTo(0))],
}));

function joiner(separator: Value = ', '): Value {
  let calls = 0;
  return defineFunction('joiner', '', () => (calls++ === 0 ? '' : separator));
}

function range(args: readonly Value[], keywords?: Keywords): Value {
  if (args.length < 1 || args.length > 3 || keywords?.size)
    throw typeError('range takes one to three positional arguments');
  const [start, stop, step = 1] = (args.length === 1 ? [0, ...args] : args).map(expectIndex);
  if (step === 0) throw valueError('range() arg 3 must not be zero');
  return new PyRange(start, stop, step);
}

function dict(args: readonly Value[], keywords?: Keywords): PyDict {
  return updateDict(new PyDict(), args.map(defined), keywords);
}

function described(name: string, signature: string, help: string, body: (...args: Value[]) => Value): Global {
  return { signature, help, value: defineFunction(name, signature, body) };
}

interface Global {
  readonly signature: string;
  readonly help: string;
  readonly value: PyFunction;
}

const GLOBALS: readonly Global[] = [
  {
    signature: 'start, stop=None, step=1',
    help: 'The integers from `start`, or 0, up to but without `stop`.',
    value: new PyFunction('range', range),
  },
  { signature: '**items', help: 'Makes a dict from named arguments.', value: new PyFunction('dict', dict) },
  {
    signature: '**attributes',
    help: 'An object whose attributes `set` can change, also from inside a loop.',
    value: new PyFunction('namespace', (args, keywords) => new Namespace(dict(args, keywords))),
  },
  described('cycler', '*items', 'Gives its items in turn at each `next()`.', (items) => new Cycler(items as Value[])),
  described('joiner', "sep=', '", 'A function that gives nothing at first, and the separator after that.', joiner),
  described('lipsum', 'n=5, html=True, min=20, max=100', 'Paragraphs of filler text.', loremIpsum),
];

export const builtinGlobals: ReadonlyMap<string, Value> = new Map(GLOBALS.map(({ value }) => [value.name, value]));

export const builtinGlobalHelp: ReadonlyMap<string, { signature: string; help: string }> = new Map(
  GLOBALS.map(({ value, signature, help }) => [value.name, { signature, help }]),
);

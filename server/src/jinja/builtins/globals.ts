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

export const builtinGlobals: ReadonlyMap<string, Value> = new Map(
  [
    new PyFunction('range', range),
    new PyFunction('dict', dict),
    new PyFunction('namespace', (args, keywords) => new Namespace(dict(args, keywords))),
    defineFunction('cycler', '*items', (items) => new Cycler(items as Value[])),
    defineFunction('joiner', 'sep=', joiner),
    defineFunction('lipsum', 'n=, html=, min=, max=', loremIpsum),
  ].map((global) => [global.name, global]),
);

import {
  binary,
  call,
  defineFunction,
  expectString,
  PyDict,
  PyFunction,
  PyGenerator,
  PyNamedTuple,
  PyTuple,
  requireAttribute,
  requireItem,
  split,
  toList,
  type Value,
} from '../../index.ts';
import type { Definitions } from './define.ts';
import { dictType } from './types.ts';

const identity = new PyFunction('decorator', ([decorated = null]) => decorated);

export function partial(callee: Value, args: readonly Value[], keywords: Iterable<[string, Value]> = []): Value {
  return new PyFunction('partial', (more, moreKeywords) =>
    call(callee, [...args, ...more], new Map([...keywords, ...(moreKeywords ?? [])])),
  );
}

export function functoolsModule(): Definitions {
  return {
    partial: new PyFunction('partial', ([callee = null, ...args], keywords) => partial(callee, args, keywords)),
    cache: identity,
    'lru_cache(maxsize=, typed=)': (first) => (first instanceof PyFunction ? first : identity),
    'wraps(wrapped)': () => identity,
    'reduce(function, items, initial=)': (combine, items, initial) => {
      const [first = null, ...rest] = initial === undefined ? toList(items) : [initial, ...toList(items)];
      return rest.reduce((total, item) => call(combine, [total, item]), first);
    },
  };
}

function getter(read: (owner: Value, name: Value) => Value): (names: Value) => Value {
  return (names) =>
    defineFunction('getter', 'owner', (owner) => {
      const values = toList(names).map((name) => read(owner, name));
      return values.length === 1 ? values[0] : new PyTuple(values);
    });
}

export function operatorModule(): Definitions {
  return {
    'itemgetter(*keys)': getter(requireItem),
    'attrgetter(*names)': getter((owner, name) => expectString(name).split('.').reduce(requireAttribute, owner)),
  };
}

class DefaultDict extends PyDict {
  constructor(private readonly create: Value) {
    super();
  }

  override getItem(key: Value): Value | undefined {
    if (!this.has(key) && this.create !== null) this.set(key, call(this.create, []));
    return this.get(key);
  }
}

function namedTupleType(name: Value, given: Value): Value {
  const fields = typeof given === 'string' ? split(given.replaceAll(',', ' ')) : toList(given).map(expectString);
  return defineFunction(
    expectString(name),
    fields.join(', '),
    (...items) => new PyNamedTuple(expectString(name), fields, items),
  );
}

export function collectionsModule(): Definitions {
  return {
    OrderedDict: dictType('OrderedDict'),
    'defaultdict(factory=)': (create = null) => new DefaultDict(create),
    'namedtuple(typename, field_names)': namedTupleType,
  };
}

/** A copy of lists, dicts and tuples at every depth. */
export function deepCopy(value: Value): Value {
  if (Array.isArray(value)) return toList(value).map(deepCopy);
  if (value instanceof PyDict) return new PyDict(Array.from(value.entries(), ([key, item]) => [key, deepCopy(item)]));
  return value instanceof PyTuple && value.typeName === 'tuple' ? new PyTuple(toList(value).map(deepCopy)) : value;
}

export function itertoolsModule(): Definitions {
  return {
    'chain(*sources)': (sources) =>
      new PyGenerator(toList(toList(sources).reduce((all, source) => binary('+', all, toList(source)), []))),
  };
}

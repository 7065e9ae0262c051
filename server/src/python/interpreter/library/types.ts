import {
  asString,
  call,
  encode,
  expectIndex,
  expectString,
  isInteger,
  iterate,
  PyBytes,
  PyDict,
  PyFloat,
  PyFunction,
  PyRange,
  PySet,
  PyTuple,
  requireAttribute,
  str,
  toFloat,
  toInt,
  toList,
  truthy,
  typeName,
  updateDict,
  type Value,
} from '../../index.ts';
import { Descriptor, Instance, UserClass } from '../classes.ts';
import { catches, ExceptionValue } from '../exceptions.ts';
import { giveUp, known } from '../unknown.ts';
import { BuiltinType, type Definitions, define, defineType } from './define.ts';

export function dictType(name: string): BuiltinType {
  const create = new PyFunction(name, (args, keywords) => updateDict(new PyDict(), args.map(known), keywords));
  return new BuiltinType(name, (value) => value instanceof PyDict, create, {
    fromkeys: requireAttribute(new PyDict(), 'fromkeys'),
  });
}

function createRange(first: Value, second?: Value, step: Value = 1): Value {
  const [start, stop] = second === undefined ? [0, first] : [first, second];
  return new PyRange(expectIndex(start), expectIndex(stop), expectIndex(step));
}

function isInstance(value: Value, type: Value): boolean {
  if (type instanceof PyTuple) return type.items.some((item) => isInstance(value, item));
  if (known(type) instanceof BuiltinType) return (type as BuiltinType).hasInstance(value);
  if (value instanceof ExceptionValue) return catches(type, value.typeName);
  return (
    (type instanceof UserClass && type.name === 'object') || (value instanceof Instance && value.type.derivesFrom(type))
  );
}

export function builtinTypes(): Definitions {
  const named = (name: string) => (value: Value) => typeName(value) === name;
  const builtin: Definitions = {
    ...defineType(
      'str(value=, encoding=)',
      (value) => asString(value) !== undefined,
      (value = '', encoding) => (encoding ? call(requireAttribute(value, 'decode'), [encoding]) : str(value)),
      { maketrans: requireAttribute('', 'maketrans') },
    ),
    ...defineType('int(value=, base=)', isInteger, (value = 0, base) =>
      toInt(value, base === undefined ? base : expectIndex(base)),
    ),
    ...defineType(
      'float(value=)',
      (value) => value instanceof PyFloat,
      (value = 0) => toFloat(value),
    ),
    ...defineType('bool(value=)', named('bool'), (value = false) => truthy(value)),
    ...defineType(
      'bytes(text=, encoding=)',
      (value) => value instanceof PyBytes,
      (text = '', encoding) => encode(expectString(text), encoding),
    ),
    ...defineType('list(items=)', Array.isArray, (items = []) => toList(items)),
    ...defineType(
      'tuple(items=)',
      (value) => value instanceof PyTuple,
      (items = []) => new PyTuple(toList(items)),
    ),
    ...defineType('set(items=)', named('set'), (items = []) => new PySet(iterate(items))),
    ...defineType('frozenset(items=)', named('frozenset'), (items = []) => new PySet(iterate(items), 'frozenset')),
    ...defineType('range(start, stop=, step=)', named('range'), createRange),
    dict: dictType('dict'),
  };
  const types = define(builtin);
  const typeOf = (value: Value): Value => {
    if (value instanceof Instance) return value.type;
    const name = typeName(known(value));
    const type =
      types.get(name) ??
      new BuiltinType(name, named(name), new PyFunction(name, () => giveUp(`a ${name} cannot be made`)));
    types.set(name, type);
    return type;
  };
  return {
    ...builtin,
    object: new UserClass('object', new Map(), []),
    'type(value)': typeOf,
    'isinstance(value, type)': (value, type) => isInstance(known(value), type),
    'property(getter)': (getter) => new Descriptor('property', getter),
    'staticmethod(function)': (wrapped) => new Descriptor('staticmethod', wrapped),
    'classmethod(function)': (wrapped) => new Descriptor('classmethod', wrapped),
  };
}

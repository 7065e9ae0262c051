import type { Type } from './type.ts';
import { isAbsent, optionsOf, STR, UNDEFINED, UNKNOWN, union } from './type.ts';

/** Applies `change` to each option that holds a value. What is made from nothing is undefined too. */
export function mapPresent(type: Type, change: (option: Type) => Type): Type {
  if (type.kind !== 'union') return isAbsent(type) ? UNDEFINED : change(type);
  const present = optionsOf(type).filter((option) => !isAbsent(option));
  return present.length > 0 ? union(present.map(change)) : UNDEFINED;
}

/** What a loop over a value of this type gets. */
export function itemOf(type: Type): Type {
  return mapPresent(type, (option) => {
    switch (option.kind) {
      case 'list':
      case 'generator':
      case 'set':
        return option.item;
      case 'tuple':
        return union(option.items);
      case 'dict':
        return option.key;
      case 'str':
        return STR;
      default:
        return UNKNOWN;
    }
  });
}

/** The item at a position, counted from the end when negative. */
export function itemAt(type: Type, index: number): Type {
  return mapPresent(type, (option) => (option.kind === 'tuple' ? (option.items.at(index) ?? UNKNOWN) : itemOf(option)));
}

const DEEPEST_LITERAL = 3;
const LONGEST_TUPLE = 8;

/** The type of a literal, cut off where literals that hold each other would make it grow without end. */
export function bounded(type: Type, depth = DEEPEST_LITERAL): Type {
  if (type.kind === 'union') return union(type.options.map((option) => bounded(option, depth)));
  if (type.kind !== 'list' && type.kind !== 'tuple' && type.kind !== 'dict') return type;
  if (depth === 0) return UNKNOWN;
  if (type.kind === 'tuple')
    return tupleOf(
      type.items.map((item) => bounded(item, depth - 1)),
      type.names,
    );
  if (type.kind !== 'dict') return { ...type, item: bounded(type.item, depth - 1) };
  const fields = type.fields && new Map([...type.fields].map(([name, field]) => [name, bounded(field, depth - 1)]));
  return { ...type, value: bounded(type.value, depth - 1), fields };
}

export function tupleOf(items: readonly Type[], names?: readonly string[]): Type {
  return items.length > LONGEST_TUPLE ? { kind: 'list', item: union(items) } : { kind: 'tuple', items, names };
}

/** Forgets the text of a string, for values that change as the template runs. */
export function widen(type: Type): Type {
  return type.kind === 'str' ? STR : type;
}

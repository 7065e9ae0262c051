import { isAbsent, optionsOf, STR, type Type, UNDEFINED, UNKNOWN, union } from '../../site/description/index.ts';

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

/** Forgets the text of a string, for values that change as the template runs. */
export function widen(type: Type): Type {
  return type.kind === 'str' ? STR : type;
}

import { remember } from '../core/maps.ts';
import { BOOL, FLOAT, INT, NONE, STR, type Type, UNDEFINED, UNKNOWN, union } from './type.ts';

/** A type in the notation of `formatType`, and one sentence of help. */
export type TableRow = readonly [type: string, help: string];
export type Table = Readonly<Record<string, TableRow>>;

export interface ObjectDescription {
  readonly help: string;
  readonly attributes: Table;
  /** Whether users add attributes of their own, so that an unlisted one is no mistake. */
  readonly open?: boolean;
  /** Whether it has nothing but attributes, and so is always true and cannot be looped over. */
  readonly isRecord?: boolean;
  /** Names that users often add, although they look like a slip for a listed one. */
  readonly usualAdditions?: ReadonlySet<string>;
  /** Names that it lacks here, and that the framework's own rules speak of. */
  readonly reservedNames?: ReadonlySet<string>;
}

export interface Described {
  readonly name: string;
  readonly type: Type;
  readonly help: string;
}

const SIMPLE_TYPES = new Map([
  ['unknown', UNKNOWN],
  ['any', UNKNOWN],
  ['None', NONE],
  ['Undefined', UNDEFINED],
  ['bool', BOOL],
  ['int', INT],
  ['float', FLOAT],
  ['str', STR],
]);
const objectTypes = new Map<string, Type>();

/** One shared value for each name, so that most unions are decided by identity. */
export function objectType(name: string): Type {
  return remember(objectTypes, name, () => ({ kind: 'object', name }));
}

function named(name: string, items: Type[]): Type {
  const [first = UNKNOWN, second = UNKNOWN] = items;
  if (name === 'list' || name === 'generator' || name === 'set') return { kind: name, item: first };
  if (name === 'tuple') return items.length > 0 ? { kind: 'tuple', items } : UNKNOWN;
  if (name === 'dict') return { kind: 'dict', key: first, value: second };
  return SIMPLE_TYPES.get(name) ?? objectType(name);
}

/** Reads `list[tuple[Tag, int]] | None`. `placeholders` gives names such as `item` their meaning. */
export function parseType(notation: string, placeholders?: ReadonlyMap<string, Type>): Type {
  const tokens = (notation.match(/\w+|[[\],|]/g) ?? []).reverse();
  const skip = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const readUnion = (): Type => {
    const options: Type[] = [];
    do {
      const name = tokens.pop() ?? 'unknown';
      const items: Type[] = [];
      if (skip('[')) {
        do items.push(readUnion());
        while (skip(','));
        skip(']');
      }
      options.push(placeholders?.get(name) ?? named(name, items));
    } while (skip('|'));
    return union(options);
  };
  return readUnion();
}

const tables = new WeakMap<Table, ReadonlyMap<string, Described>>();

/** The table's entries with their types read; `(a, b) -> str` is a method. */
export function readTable(table: Table): ReadonlyMap<string, Described> {
  const known = tables.get(table);
  if (known) return known;
  const entries = new Map<string, Described>();
  for (const [name, [notation, help]] of Object.entries(table)) {
    const method = /^\((.*)\) -> (.+)$/.exec(notation);
    const type: Type = method
      ? { kind: 'method', name, signature: method[1], returns: parseType(method[2]) }
      : parseType(notation);
    entries.set(name, { name, type, help });
  }
  tables.set(table, entries);
  return entries;
}

import { shortened } from '../../core/wording.ts';
import type { Variables } from '../../jinja/index.ts';
import {
  asString,
  attributeNames,
  getAttribute,
  isCallable,
  PyDict,
  PyError,
  PyObject,
  PySet,
  PyTuple,
  repr,
  str,
  toList,
  typeName,
  type Value,
  withBudget,
} from '../../python/index.ts';
import type { VariableEntry } from '../messages.ts';

const MOST_SHOWN = 100;
const LONGEST_SUMMARY = 160;
/** The entry that opens the rest of a long list. */
const MORE = 'more…';

/** A value is worked out only when its row is shown: an article's content means reading its file. */
interface Child {
  readonly name: string;
  read(): Value | undefined;
}

function itemsOf(value: Value): Value[] | undefined {
  if (Array.isArray(value)) return value;
  return value instanceof PyTuple || value instanceof PySet ? toList(value) : undefined;
}

function childrenOf(value: Value): Child[] {
  if (value instanceof PyDict)
    return [...value.entries()].map(([key, item]) => ({ name: repr(key), read: () => item }));
  const items = itemsOf(value)?.map((item, index) => ({ name: `${index}`, read: () => item }));
  if (items || !(value instanceof PyObject) || asString(value) !== undefined) return items ?? [];
  return attributeNames(value)
    .toSorted()
    .map((name) => ({ name, read: () => getAttribute(value, name) }));
}

function describe(value: Value): Pick<VariableEntry, 'type' | 'summary' | 'hasChildren'> {
  const type = typeName(value);
  const size = value instanceof PyDict ? value.size : itemsOf(value)?.length;
  if (size !== undefined) return { type, summary: size === 1 ? '1 item' : `${size} items`, hasChildren: size > 0 };
  const text = asString(value);
  if (text !== undefined) return { type, summary: repr(shortened(text, LONGEST_SUMMARY)), hasChildren: false };
  const label = value instanceof PyObject ? (value.getAttribute('title') ?? value) : value;
  return {
    type,
    summary: shortened(str(label), LONGEST_SUMMARY),
    hasChildren: type !== 'float' && childrenOf(value).length > 0,
  };
}

function entriesOf({ name, read }: Child, hidesMethods: boolean): VariableEntry[] {
  try {
    const value = read();
    return value === undefined || (hidesMethods && isCallable(value)) ? [] : [{ name, ...describe(value) }];
  } catch (error) {
    if (!(error instanceof PyError)) throw error;
    return [{ name, type: error.className, summary: error.message, hasChildren: false }];
  }
}

function descend(children: Child[], step: string): Child[] {
  if (step === MORE) return children.slice(MOST_SHOWN);
  return childrenOf(children.find(({ name }) => name === step)?.read() ?? null);
}

/** The page's own variables first, then the settings. */
function topLevelOf(variables: Variables): Child[] {
  const isSetting = (name: string): number => Number(name === name.toUpperCase());
  return [...new Set(variables.keys())]
    .sort((left, right) => isSetting(left) - isSetting(right) || left.localeCompare(right))
    .map((name) => ({ name, read: () => variables.get(name) }));
}

/** One level of the tree of a page's variables. `trail` holds the names of the entries that lead there. */
export function variablesAt(variables: Variables, trail: readonly string[]): VariableEntry[] {
  return withBudget(() => {
    const children = trail.reduce(descend, topLevelOf(variables));
    const shown = trail.length > 0 ? children.slice(0, MOST_SHOWN) : children;
    const entries = shown.flatMap((child) => entriesOf(child, trail.length > 0));
    const rest = children.length - shown.length;
    return rest > 0 ? [...entries, { name: MORE, type: '', summary: `${rest}`, hasChildren: true }] : entries;
  });
}

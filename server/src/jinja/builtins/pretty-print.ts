import {
  compare,
  joinMapped,
  length,
  PyDict,
  PySet,
  PyTuple,
  repr,
  reprContainer,
  sorted,
  spend,
  splitLines,
  toList,
  typeName,
  type Value,
} from '../../python/index.ts';
import { attempt } from './callable.ts';

const WIDTH = 80;

function sortedEntries(dict: PyDict): (readonly [Value, Value])[] {
  // Keys that have no order between them are ordered by their types' names.
  const isLess = (left: Value, right: Value): boolean =>
    (attempt(() => compare('<', left, right), 'TypeError') ?? typeName(left) < typeName(right)) === true;
  return [...dict.entries()].sort(([left], [right]) => (isLess(left, right) ? -1 : 0));
}

function bracketsOf(value: Value): [string, string] | undefined {
  if (Array.isArray(value)) return ['[', ']'];
  if (value instanceof PyTuple && typeName(value) === 'tuple') return ['(', value.items.length === 1 ? ',)' : ')'];
  return value instanceof PyDict || (value instanceof PySet && typeName(value) === 'set' && value.isTruthy())
    ? ['{', '}']
    : undefined;
}

/** Like `repr`, with sorted keys. */
function oneLine(value: Value): string {
  spend(1);
  const brackets = bracketsOf(value);
  if (!brackets || value instanceof PySet) return repr(value);
  return reprContainer(value as object, ...brackets, () =>
    value instanceof PyDict
      ? joinMapped(sortedEntries(value), ', ', ([key, item]) => `${oneLine(key)}: ${oneLine(item)}`)
      : joinMapped(toList(value), ', ', oneLine),
  );
}

/** Cuts a line of a string at white space into pieces that fit; the last has `after` less room. */
function fittingPieces(line: string, room: number, after: number): string[] {
  if (length(repr(line)) <= room - after) return [line];
  const words = line.match(/\S+\s*|\s+/g) ?? [];
  const pieces = [''];
  words.forEach((word, index) => {
    spend(1);
    const joined = pieces[pieces.length - 1] + word;
    const fits = length(repr(joined)) <= room - (index === words.length - 1 ? after : 0);
    if (fits || joined === word) pieces[pieces.length - 1] = joined;
    else pieces.push(word);
  });
  return pieces;
}

function layOutString(text: string, indent: number, after: number): string {
  const isWhole = indent === 0;
  const [margin, closing] = isWhole ? [1, 1] : [indent, after];
  const lines = splitLines(text, true);
  const pieces = lines.flatMap((line, index) =>
    fittingPieces(line, WIDTH - margin, index === lines.length - 1 ? closing : 0),
  );
  if (pieces.length <= 1) return repr(text);
  const joined = joinMapped(pieces, `\n${' '.repeat(margin)}`, repr);
  return isWhole ? `(${joined})` : joined;
}

/** `after` is the number of characters that must still fit on the last line. */
function layOut(value: Value, indent: number, after: number): string {
  const compact = oneLine(value);
  if (length(compact) <= WIDTH - indent - after) return compact;
  if (typeof value === 'string') return layOutString(value, indent, after);
  const brackets = bracketsOf(value);
  if (!brackets) return compact;
  const [open, close] = brackets;
  const items = value instanceof PySet ? (attempt(() => sorted(toList(value)), 'TypeError') ?? value) : value;
  const rows: [string, Value][] =
    items instanceof PyDict
      ? sortedEntries(items).map(([key, item]) => [`${oneLine(key)}: `, item])
      : toList(items).map((item) => ['', item]);
  const inside = joinMapped(
    rows.entries(),
    `,\n${' '.repeat(indent + 1)}`,
    ([index, [label, item]]) =>
      label + layOut(item, indent + 1 + length(label), index === rows.length - 1 ? after + close.length : 1),
  );
  return open + inside + close;
}

/** Python's `pprint.pformat`. */
export function prettyPrint(value: Value): string {
  return layOut(value, 0, 0);
}

import type { Member } from '../../analysis/index.ts';
import { encloses } from '../../core/lines.ts';
import { type Expression, nodesAt } from '../../jinja/index.ts';
import type { Variable } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { presentOptions, union } from '../../types/index.ts';
import { callAt } from '../calls.ts';
import type { Cursor } from '../cursor.ts';
import { isOperator, isWord } from '../islands.ts';
import { type Completion, typedCompletion } from './completion.ts';

/** The closer a variable's origin is to the cursor, the likelier it is wanted. */
const RANKS: Readonly<Record<Variable['origin'], number>> = {
  loop: 0,
  parameter: 0,
  local: 0,
  macro: 1,
  import: 1,
  data: 2,
  page: 2,
  setting: 3,
  global: 4,
};

/** Filters whose first argument names an attribute of each item. Others take it as `attribute=`. */
const ATTRIBUTE_FIRST = new Set(['selectattr', 'rejectattr', 'groupby', 'sum']);

export function variableNames(cursor: Cursor): Completion[] {
  const { analysis, document, word, before, island } = cursor;
  // A missing expression sits at the token after it, and a loop's condition has a scope of its own.
  const offset = (island?.inner[before.length] ?? island?.closer ?? word).start;
  return [...analysis.variablesAt(document.path, offset).values()]
    .sort((left, right) => RANKS[left.origin] - RANKS[right.origin])
    .map((variable) =>
      typedCompletion(
        cursor,
        { name: variable.name, type: variable.type, help: helpOfVariable(variable) },
        variable.origin === 'setting' ? 'setting' : 'variable',
      ),
    );
}

export function helpOfVariable({ help, onlyOn }: Variable): string | undefined {
  if (!onlyOn) return help || undefined;
  const limit = `Only on these kinds of page: ${onlyOn.map((kind) => `\`${kind}\``).join(', ')}.`;
  return help ? `${help}\n\n${limit}` : limit;
}

export function attributeNames(cursor: Cursor): Completion[] {
  const { analysis, document, before } = cursor;
  const dot = before[before.length - 1];
  const node = nodesAt(document.tree, dot.end).findLast(
    (found) => found.type === 'Attribute' && encloses({ start: found.object.end, end: found.name.start }, dot),
  );
  return node?.type === 'Attribute'
    ? members(cursor, analysis.membersOf(analysis.typeOf(document.path, node.object)))
    : [];
}

/** In `{% from "macros.html" import … %}`. */
export function importedNames(cursor: Cursor): Completion[] {
  const { analysis, document, island, before } = cursor;
  const path = analysis.referencesFrom(document.path).find(({ span }) => island && encloses(island, span))?.target;
  if (!path) return [];
  const exported = members(cursor, analysis.membersOf({ kind: 'module', path }));
  return exported.filter(({ label }) => !before.slice(1).some((token) => isWord(token, label)));
}

/** In `article['…']`, `|selectattr('…')` and `|sort(attribute='…')`, also after a dot in the string. */
export function quotedAttributeNames(cursor: Cursor): Completion[] {
  const { analysis, document, word, offset } = cursor;
  let owner = ownerOfQuotedName(cursor);
  const steps = document.text.slice(word.start, offset).split('.');
  for (const step of steps.slice(0, -1)) owner &&= analysis.membersOf(owner).get(step)?.type;
  if (!owner) return [];
  const span = { start: offset - steps[steps.length - 1].length, end: word.end };
  return members({ ...cursor, word: span }, analysis.membersOf(owner)).filter(({ kind }) => kind !== 'function');
}

function ownerOfQuotedName(cursor: Cursor): Type | undefined {
  const typeOf = (node: Expression): Type => cursor.analysis.typeOf(cursor.document.path, node);
  if (isOperator(cursor.before.at(-1), '[')) {
    const node = cursor.nodes.findLast(({ type }) => type === 'Subscript');
    return node?.type === 'Subscript' ? typeOf(node.object) : undefined;
  }
  const call = callAt(cursor);
  if (call?.node.type !== 'Filter' || !call.node.input) return undefined;
  const isFirst = call.keyword === undefined && call.position === 0 && ATTRIBUTE_FIRST.has(call.node.name.text);
  if (!isFirst && call.keyword !== 'attribute') return undefined;
  return union(presentOptions(typeOf(call.node.input)).flatMap((type) => ('item' in type ? [type.item] : [])));
}

/** Data before methods. */
function members(cursor: Cursor, found: ReadonlyMap<string, Member>): Completion[] {
  return [...found.values()]
    .filter(({ name }) => cursor.slot === 'string' || /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    .map((member) => typedCompletion(cursor, member, 'attribute'))
    .sort((left, right) => Number(left.kind === 'function') - Number(right.kind === 'function'));
}

import type { Tree, TreeCursor } from '@lezer/common';
import { limits } from '../../core/limits.ts';
import type { Span } from '../../core/lines.ts';
import { spend } from '../index.ts';
import { isOperation, regroup } from './precedence.ts';

/** A node of Lezer's tree without comments. Keywords and punctuation are nodes too, of a kind spelt like them. */
export interface Syntax extends Span {
  readonly kind: string;
  readonly text: string;
  readonly children: readonly Syntax[];
}

const ERROR = '⚠';
/** A block or a call is two nodes deep. */
const NODES_PER_LEVEL = 2;
const MOST_ERRORS = 20;
const TOP_LEVEL_LINE = /^(?!(?:else|elif|except|finally)\b)[A-Za-z_@]/gm;

/** Lezer lacks floats that end in their point, as `1.` does. */
function isBarePointFloat(kind: string, text: string): boolean {
  return kind === 'MemberExpression' && /^\d[\d_]*\.\s*$/.test(text);
}

/** `offset` is where in `source` the parsed text starts. */
function convertTree(cursor: TreeCursor, source: string, offset: number): Syntax {
  /** With `flattens`, nested operations give their own parts instead of themselves. */
  function addChildren(nodes: Syntax[], depth: number, flattens: boolean): void {
    if (!cursor.firstChild()) return;
    do {
      if (flattens && isOperation(cursor.name)) addChildren(nodes, depth, true);
      else if (cursor.name !== 'Comment') nodes.push(convert(depth + 1));
    } while (cursor.nextSibling());
    cursor.parent();
  }

  function convert(depth: number): Syntax {
    spend(1);
    const [start, end] = [cursor.from + offset, cursor.to + offset];
    const node = { kind: cursor.name, start, end, text: source.slice(start, end), children: [] as Syntax[] };
    if (depth > limits.nesting * NODES_PER_LEVEL) return { ...node, kind: ERROR };
    if (isBarePointFloat(node.kind, node.text)) return { ...node, kind: 'Number' };
    // Lezer takes a `yield` with no value for an error.
    if (node.kind.startsWith('Yield') && node.text.trim() === 'yield') return node;
    addChildren(node.children, depth, isOperation(node.kind));
    const isSoundOperation = isOperation(node.kind) && node.children.every(({ kind }) => kind !== ERROR);
    return isSoundOperation ? regroup(node.children, source) : node;
  }

  return convert(0);
}

/** Step by step, so that the budget can end it. */
function parseWithinBudget(text: string): Tree {
  const { parser }: typeof import('@lezer/python') = require('@lezer/python');
  // Python ignores form feeds between statements.
  const parse = parser.startParse(`${text.replaceAll('\f', '\n')}\n`);
  for (;;) {
    spend(1);
    const tree = parse.advance();
    if (tree) return tree;
  }
}

export function* descendants(node: Syntax): Generator<Syntax> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of next.children.toReversed()) pending.push(child);
  }
}

/** Lezer lets a string end with its line. */
function isUnclosedString({ kind, text }: Syntax): boolean {
  if (kind !== 'String' && kind !== 'FormatString') return false;
  const [opening, quote] = /^\w*('''|"""|.)/.exec(text) ?? ['', ''];
  return !text.slice(opening.length).replace(/\\./gs, '_').endsWith(quote);
}

function firstError(statement: Syntax, source: string): Syntax | undefined {
  const isIndented = /[ \t]/.test(source[statement.start - 1] ?? '');
  if (isIndented) return statement;
  for (const node of descendants(statement)) {
    if (node.kind === ERROR || node.kind === 'PrintStatement' || isUnclosedString(node)) return node;
  }
  return undefined;
}

/**
 * The top-level statements. A broken one has the kind `SyntaxError` and the place of its fault as its only child.
 * Parsing starts afresh after it, so that an unclosed bracket does not swallow the rest of the file.
 */
export function parseStatements(source: string): Syntax[] {
  const statements: Syntax[] = [];
  for (let offset = 0, errors = 0; offset < source.length && errors < MOST_ERRORS; errors++) {
    const { children } = convertTree(parseWithinBudget(source.slice(offset)).cursor(), source, offset);
    offset = source.length;
    for (const statement of children) {
      const error = firstError(statement, source);
      statements.push(error ? { ...statement, kind: 'SyntaxError', children: [error] } : statement);
      if (!error) continue;
      TOP_LEVEL_LINE.lastIndex = Math.max(statement.start + 1, error.start - 1);
      offset = TOP_LEVEL_LINE.exec(source)?.index ?? source.length;
      break;
    }
  }
  return statements;
}

/** The runs of nodes between separators; an empty last run is dropped. */
export function splitAt(nodes: readonly Syntax[], separator: string): Syntax[][] {
  const runs: Syntax[][] = [[]];
  for (const node of nodes) {
    if (node.kind === separator) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs.at(-1)?.length ? runs : runs.slice(0, -1);
}

/** The children between a node's brackets. */
export function inside(node: Syntax): readonly Syntax[] {
  return node.children.slice(1, -1);
}

export interface Clause {
  readonly keyword: string;
  readonly head: readonly Syntax[];
  readonly body: Syntax;
}

/** The parts of a compound statement, such as `if a: …` and `else: …`. */
export function clausesOf({ children }: Syntax): Clause[] {
  const clauses: Clause[] = [];
  let start = 0;
  for (const [index, body] of children.entries()) {
    if (body.kind !== 'Body') continue;
    clauses.push({ keyword: children[start].kind, head: children.slice(start + 1, index), body });
    start = index + 1;
  }
  return clauses;
}

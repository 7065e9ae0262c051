import { type AnyNode, type Call, type Filter, nodesAt, type Test } from '../jinja/index.ts';
import type { CallableType, Type } from '../types/index.ts';
import { isCallableType, presentOptions } from '../types/index.ts';
import type { Cursor } from './cursor.ts';
import { isOperator } from './islands.ts';
import type { Subject } from './subject.ts';

type Invocation = Call | Filter | Test;

interface Described {
  readonly signature?: string;
  readonly help?: string;
}

export interface Signature {
  readonly name: string;
  /** `text` is the parameter with its default. */
  readonly parameters: readonly { readonly name: string; readonly text: string }[];
  readonly help?: string;
}

export interface CallSite extends Signature {
  readonly node: Invocation;
  /** Which argument the cursor is in, from 0. */
  readonly position: number;
  /** That argument's name, when it is written `name=…`. */
  readonly keyword?: string;
  /** Whether nothing of that argument comes before the cursor's word. */
  readonly isAtStart: boolean;
}

/** The engine's filters or tests, and those that `preen.json` says the user's Python supplies. */
export function describedCallables({ analysis }: Subject, kind: 'Filter' | 'Test'): Map<string, Described> {
  const { environment, config } = analysis.project;
  const key = kind === 'Filter' ? 'filters' : 'tests';
  return new Map<string, Described>([...environment[key], ...config[key]]);
}

/** The innermost call of something known whose parentheses hold the cursor. */
export function callAt(cursor: Cursor): CallSite | undefined {
  for (const bracket of cursor.brackets.toReversed()) {
    const { token, parts } = bracket;
    const node = nodesAt(cursor.document.tree, token.end).findLast(
      (found: AnyNode): found is Invocation => 'args' in found && found.args.start === token.start,
    );
    const signature = node && isOperator(token, '(') && signatureOf(cursor, node);
    if (!signature) continue;
    const [first, second] = parts[parts.length - 1];
    const keyword = first?.type === 'name' && isOperator(second, '=') ? first.value : undefined;
    const isAtStart = bracket === cursor.brackets.at(-1) && isOperator(cursor.before.at(-1), '(', ',');
    return { ...signature, node, position: parts.length - 1, keyword, isAtStart };
  }
  return undefined;
}

export function signatureOf(subject: Subject, node: Invocation): Signature | undefined {
  if (node.type !== 'Call') {
    const found = describedCallables(subject, node.type).get(node.name.text);
    return found && { name: node.name.text, parameters: parametersOf(found.signature ?? ''), help: found.help };
  }
  const { type, help } = describeCallee(subject, node);
  const callee = presentOptions(type).find(isCallableType);
  return callee && { name: callee.name, parameters: parametersOf(callee.signature), help };
}

export function calleeOf({ analysis, document }: Subject, { callee }: Call): CallableType | undefined {
  return presentOptions(analysis.typeOf(document.path, callee)).find(isCallableType);
}

function describeCallee({ analysis, document: { path } }: Subject, { callee }: Call): { type: Type; help?: string } {
  const variable = callee.type === 'Name' && analysis.variableOf(path, callee);
  if (variable) return variable;
  const owner = callee.type === 'Attribute' && analysis.membersOf(analysis.typeOf(path, callee.object));
  return { type: analysis.typeOf(path, callee), help: owner ? owner.get(callee.name.text)?.help : undefined };
}

/** Splits at the commas that are in no string or bracket. */
function parametersOf(signature: string): Signature['parameters'] {
  const parts = [''];
  let depth = 0;
  for (const [piece] of signature.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|./gs)) {
    depth += Number('([{'.includes(piece)) - Number(')]}'.includes(piece));
    if (piece === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts
    .map((part) => part.trim())
    .filter((text) => !['', '*', '/'].includes(text))
    .map((text) => ({ name: text.split(/[=:]/)[0].trim(), text }));
}

import { callAt, describedCallables } from '../calls.ts';
import type { Cursor } from '../cursor.ts';
import { isWord } from '../islands.ts';
import { type Completion, keywordCompletions } from './completion.ts';

export function filterNames(cursor: Cursor): Completion[] {
  return callables(cursor, 'Filter');
}

export function testNames(cursor: Cursor): Completion[] {
  const negation = isWord(cursor.before.at(-1), 'is') ? keywordCompletions(cursor, [['not', 'Negates the test.']]) : [];
  return [...callables(cursor, 'Test'), ...negation];
}

/** The filters whose argument at this position names a filter or a test. */
const NAMING_FILTERS = new Map<string, readonly [position: number, kind: 'Filter' | 'Test']>([
  ['map', [0, 'Filter']],
  ['select', [0, 'Test']],
  ['reject', [0, 'Test']],
  ['selectattr', [1, 'Test']],
  ['rejectattr', [1, 'Test']],
]);

/** In `|map('…')` and `|selectattr('date', '…')`. */
export function quotedCallableNames(cursor: Cursor): Completion[] {
  const call = callAt(cursor);
  const [position, kind] = (call?.node.type === 'Filter' && call.isAtStart && NAMING_FILTERS.get(call.name)) || [];
  return kind && position === call?.position ? callables(cursor, kind) : [];
}

/** The `name=` of each parameter that the call has not been given yet. */
export function parameterNames(cursor: Cursor): Completion[] {
  const call = callAt(cursor);
  if (!call?.isAtStart) return [];
  const { positional, keywords } = call.node.args;
  const given = keywords.filter(({ name }) => name.start !== cursor.word.start).map(({ name }) => name.text);
  const equals = /^\s*=/.test(cursor.document.text.slice(cursor.word.end, cursor.word.end + 10)) ? '' : '=';
  return call.parameters
    .slice(positional.filter(({ end }) => end < cursor.word.start).length)
    .filter(({ name }) => !name.startsWith('*') && !given.includes(name))
    .map(({ name, text }) => ({
      label: `${name}=`,
      kind: 'value',
      span: cursor.word,
      detail: text,
      help: call.help,
      text: name + equals,
    }));
}

function callables(cursor: Cursor, kind: 'Filter' | 'Test'): Completion[] {
  return [...describedCallables(cursor, kind)]
    .filter(([name]) => /^\w/.test(name))
    .map(([name, { signature = '', help }]) => ({
      label: name,
      kind: 'function',
      span: cursor.word,
      detail: `${name}(${signature})`,
      help,
    }));
}

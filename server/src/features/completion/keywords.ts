import type { Cursor } from '../cursor.ts';
import { isWord } from '../islands.ts';
import { type Completion, keywordCompletions } from './completion.ts';

type Words = readonly (readonly [word: string, help: string])[];

const CONSTANTS: Words = [
  ['true', 'The true value.'],
  ['false', 'The false value.'],
  ['none', 'The absence of a value.'],
  ['not', 'True when what follows is false.'],
];

const OPERATORS: Words = [
  ['and', 'The left value if it is false, else the right one.'],
  ['or', 'The left value if it is true, else the right one.'],
  ['if', 'The left value, provided that the condition after it holds.'],
  ['else', 'The value for when the condition before it fails.'],
  ['in', 'Whether the left value is among the right one’s items.'],
  ['not in', 'Whether the left value is missing from the right one’s items.'],
  ['is', 'Applies a test to the left value.'],
];

const CONTEXT: Words = [
  ['with context', 'Lets the other template see this one’s variables.'],
  ['without context', 'Hides this template’s variables from the other one.'],
];
const AS: Words = [['as', 'Gives what is imported a name.']];

const BLOCK_MODIFIERS: Words = [
  ['scoped', 'Lets the block see the variables of the loops around it.'],
  ['required', 'Makes it an error when no child overrides the block.'],
];

/** The words that may follow a complete expression in a tag. */
const TAG_WORDS = new Map<string | undefined, Words>([
  ['include', [['ignore missing', 'Prints nothing when the template does not exist.'], ...CONTEXT]],
  ['import', [...AS, ...CONTEXT]],
  ['from', [['import', 'Names the macros and variables to take.'], ...AS, ...CONTEXT]],
  ['for', [['recursive', 'Lets the body call `loop(items)` to go one level deeper.']]],
]);

export function constants(cursor: Cursor): Completion[] {
  return keywordCompletions(cursor, CONSTANTS);
}

export function operators(cursor: Cursor): Completion[] {
  const { keyword, before, brackets } = cursor;
  if (keyword === 'block') return keywordCompletions(cursor, BLOCK_MODIFIERS);
  if (keyword === 'for' && !before.some((token) => isWord(token, 'in'))) {
    return keywordCompletions(cursor, [['in', 'Names what the loop goes through.']]);
  }
  return keywordCompletions(cursor, [...((brackets.length === 0 && TAG_WORDS.get(keyword)) || []), ...OPERATORS]);
}

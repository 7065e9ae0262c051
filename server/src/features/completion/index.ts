import type { Cursor, Slot } from '../cursor.ts';
import { htmlCompletions } from '../html/index.ts';
import { blockNames, orderedBlockNames } from './blocks.ts';
import { filterNames, parameterNames, quotedCallableNames, testNames } from './callables.ts';
import type { Completion, CompletionProvider } from './completion.ts';
import { constants, operators } from './keywords.ts';
import { attributeNames, importedNames, quotedAttributeNames, variableNames } from './names.ts';
import { assetPaths, templatePaths } from './paths.ts';
import { tagNames } from './tags.ts';

const PROVIDERS: Readonly<Record<Slot, readonly CompletionProvider[]>> = {
  text: [assetPaths, htmlCompletions],
  comment: [],
  'tag-name': [tagNames],
  string: [templatePaths, orderedBlockNames, quotedAttributeNames, quotedCallableNames, assetPaths],
  attribute: [attributeNames],
  filter: [filterNames],
  test: [testNames],
  'block-name': [blockNames],
  'imported-name': [importedNames],
  'new-name': [],
  operand: [templatePaths, orderedBlockNames, parameterNames, variableNames, constants],
  operator: [operators],
};

/** What can be written at the cursor, best first. */
export async function completionsAt(cursor: Cursor): Promise<Completion[]> {
  const { analysis, document, word, slot } = cursor;
  const found = analysis.focusedOn(document, word.start, () => PROVIDERS[slot].map((provide) => provide(cursor)));
  return (await Promise.all(found)).flat();
}

/** Whether the character just typed should open the list by itself. Most spaces, dots and quotes should not. */
export function isWorthTriggering({ slot, keyword, before, document, offset }: Cursor): boolean {
  const typed = document.text[offset - 1];
  if (slot === 'text') return '<"\'/:'.includes(typed);
  if (typed === ' ')
    return slot !== 'operator' && (slot !== 'operand' || (keyword === undefined && before.length === 0));
  return slot !== 'operator' && '.|"\'/('.includes(typed);
}

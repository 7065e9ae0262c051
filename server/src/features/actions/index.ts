import { mayEdit } from '../subject.ts';
import type { Action, ActionProvider, Selection } from './action.ts';
import { extractMacroActions } from './extract-macro.ts';
import { extractPartialActions } from './extract-partial.ts';
import { translationActions } from './mark-for-translation.ts';
import { overrideActions } from './override-block.ts';

const PROVIDERS: readonly ActionProvider[] = [
  overrideActions,
  extractPartialActions,
  extractMacroActions,
  translationActions,
];

/** What can be done with a selection, apart from fixes. */
export function refactoringsFor(selection: Selection): Action[] {
  return mayEdit(selection) ? PROVIDERS.flatMap((provide) => provide(selection)) : [];
}

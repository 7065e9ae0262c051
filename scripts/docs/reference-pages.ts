import { rulesPage } from './rules-page.ts';
import { variablesPage } from './variables-page.ts';

/** The text of each generated page, by its path in the repository. */
export function referencePages(): Map<string, string> {
  return new Map([
    ['docs/rules.md', rulesPage()],
    ['docs/variables.md', variablesPage()],
  ]);
}

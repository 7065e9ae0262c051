import { join } from 'pathe';
import type { TemplateDocument } from '../model.ts';
import { suggest, wholeLines } from '../reporting/fixes.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { nodesOf } from '../templates/documents.ts';
import { mentionsIn } from '../templates/word-uses.ts';

function mayUse(document: TemplateDocument, name: string): boolean {
  const imports = nodesOf(document, 'FromImport').flatMap(({ names }) => names);
  return mentionsIn(document).has(name) || imports.some((item) => item.name.text === name);
}

/** The framework's own templates import such a macro, and which of them run depends on the project. */
function replacesStandardMacro(snapshot: Snapshot, document: TemplateDocument, name: string): boolean {
  return snapshot.project.templates.roots.some(
    ({ latestRelease }) => latestRelease && snapshot.exportsOf(join(latestRelease, document.name)).has(name),
  );
}

export const unusedMacro = defineRule({
  code: 'unused-macro',
  severity: 'hint',
  summary: 'No template calls or imports a macro.',
  unnecessary: true,
  visit: ({ snapshot, document, report }) => ({
    Macro(macro) {
      const { graph } = snapshot;
      const { name } = macro;
      const users = [
        document,
        ...graph.ownDocuments(),
        ...graph.loadersOf(document.path),
        ...graph.ancestorsOf(document.path),
      ];

      if (
        name.text === '' ||
        replacesStandardMacro(snapshot, document, name.text) ||
        users.some((user) => mayUse(user, name.text))
      )
        return;
      report(name, `The macro '${name.text}' is never used.`, {
        fix: suggest(wholeLines(document, macro), '', 'Remove the macro'),
      });
    },
  }),
});

import type { TemplateDocument } from '../model.ts';
import { suggest, wholeLines } from '../reporting/fixes.ts';
import { defineRule } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { mentionsIn } from '../templates/word-uses.ts';

function mayUse(document: TemplateDocument, name: string): boolean {
  const imports = nodesOf(document, 'FromImport').flatMap(({ names }) => names);
  return mentionsIn(document).has(name) || imports.some((item) => item.name.text === name);
}

export const unusedMacro = defineRule({
  code: 'unused-macro',
  severity: 'hint',
  summary: 'No template calls or imports a macro.',
  unnecessary: true,
  visit: ({ snapshot: { graph }, project, document, report }) => ({
    Macro(macro) {
      const { name } = macro;
      const users = [
        document,
        ...graph.ownDocuments(),
        ...graph.loadersOf(document.path),
        ...graph.ancestorsOf(document.path),
      ];
      // The fallback theme's templates import these, and which of them run depends on the site.
      const isStandard =
        project.setup &&
        document.name.startsWith('translations.') &&
        ['translations_for', 'entry_hreflang'].includes(name.text);
      if (name.text === '' || isStandard || users.some((user) => mayUse(user, name.text))) return;
      report(name, `The macro '${name.text}' is never used.`, {
        fix: suggest(wholeLines(document, macro), '', 'Remove the macro'),
      });
    },
  }),
});

import { inWords } from '../../core/wording.ts';
import type { FromImport, Import } from '../../jinja/index.ts';
import { rewrite, suggest } from '../reporting/fixes.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { isSettingName, stringOf } from '../templates/syntax.ts';

function check(tag: Import | FromImport, { snapshot, facts, document, report, sourceText }: RuleContext): void {
  const imported = tag.withContext ? undefined : snapshot.graph.named(stringOf(tag.template) ?? '');
  if (!imported) return;
  const { settings, onAnyPage } = snapshot.vocabulary;
  const withheld = nodesOf(imported, 'Name').filter((node) => {
    const isWithheld = facts.reached.names.get(node)?.withheldBy?.has(tag);
    const isPageVariable = onAnyPage.has(node.name) && facts.reached.unguarded.has(node);
    return isWithheld && (settings.has(node.name) || isPageVariable || isSettingName(node.name));
  });
  if (withheld.length === 0) return;
  const names = inWords(new Set(withheld.map(({ name }) => name)));
  const [ending = '', stated] = /(\s+without\s+context)?\s*[-+]?\W\W$/.exec(sourceText(tag)) ?? [];
  const start = tag.end - ending.length;
  const fix = (stated ? suggest : rewrite)(
    { start, end: start + (stated?.length ?? 0) },
    ' with context',
    'Import with context',
  );
  const message = `The macros of ${imported.name} read ${names}, which they cannot see without 'with context'.`;
  report(tag, message, { fix: document.tree.errors.length === 0 ? fix : undefined });
}

export const importWithoutContext = defineRule({
  code: 'import-without-context',
  severity: 'warning',
  summary: 'An imported macro reads a setting or page variable, but the import does not pass those on.',
  example: "{% import 'links.html' as links %}  {# links.html reads SITEURL #}",
  visit: (context) => ({
    Import: (tag) => check(tag, context),
    FromImport: (tag) => check(tag, context),
  }),
});

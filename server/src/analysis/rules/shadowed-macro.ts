import type { Statement } from '../../jinja/index.ts';
import { defineRule } from '../rule.ts';
import { topLevelStatements } from '../templates/exports.ts';

function defines(statement: Statement, name: string): boolean {
  if (statement.type === 'FromImport') return statement.names.some((item) => (item.alias ?? item.name).text === name);
  return statement.type === 'Macro' && statement.name.text === name;
}

export const shadowedMacro = defineRule({
  code: 'shadowed-macro',
  severity: 'warning',
  summary: "A child template's macro has the name of one in its parent, which replaces it.",
  details:
    "The parent's top level runs after the child's, so every block calls the parent's macro. Use a block to override.",
  example: "{% extends 'base.html' %}\n{% macro byline() %}…{% endmacro %}  {# base.html has one too #}",
  visit: ({ snapshot, document, report }) => ({
    Template({ body }) {
      for (const macro of topLevelStatements(body)) {
        if (macro.type !== 'Macro') continue;
        const { name } = macro;
        const parent = snapshot.graph
          .ancestorsOf(document.path)
          .findLast(({ tree }) => tree.body.some((node) => defines(node, name.text)));
        if (parent)
          report(name, `${parent.name} defines '${name.text}' too, and blocks call that one. Rename this macro.`);
      }
    },
  }),
});

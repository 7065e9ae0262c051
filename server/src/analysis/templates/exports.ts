import type { Body } from '../../jinja/index.ts';
import { STR, UNKNOWN } from '../../types/index.ts';
import { macroHelp, macroType } from '../inference/calls.ts';
import type { Member, TemplateDocument } from '../model.ts';
import { namesIn } from './syntax.ts';

/** The statements that run in a template's own scope: those outside every tag but `if`. */
export function topLevelStatements(body: Body): Body {
  return body.flatMap((statement) =>
    statement.type === 'If'
      ? topLevelStatements([...statement.branches.flatMap((branch) => branch.body), ...statement.otherwise])
      : [statement],
  );
}

/** What `import` finds in a template. Jinja keeps names that start with an underscore private. */
export function exportsOf(document: TemplateDocument): Map<string, Member> {
  const { path } = document;
  const members = topLevelStatements(document.tree.body).flatMap((statement): Member[] => {
    if (statement.type === 'Macro') {
      const { name } = statement;
      const [type, help] = [macroType(statement, document), macroHelp(statement, document)];
      return [{ name: name.text, type, help, definition: { path, span: { start: name.start, end: name.end } } }];
    }
    if (statement.type !== 'Assign' && statement.type !== 'AssignBlock') return [];
    const type = statement.type === 'Assign' ? UNKNOWN : STR;
    const targets = statement.target.type === 'Attribute' ? [] : namesIn(statement.target);
    return targets.map(({ name, start, end }) => ({ name, type, definition: { path, span: { start, end } } }));
  });
  return new Map(members.filter(({ name }) => !name.startsWith('_')).map((member) => [member.name, member]));
}

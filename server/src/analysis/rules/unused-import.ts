import type { Span } from '../../core/lines.ts';
import type { FromImport, Identifier, Import } from '../../jinja/index.ts';
import { suggest, wholeLines } from '../reporting/fixes.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { mentionsIn } from '../templates/word-uses.ts';

/** Parents, children and whatever any of them includes all see a template's imports. */
function isUsed(name: string, { snapshot: { graph }, document }: RuleContext): boolean {
  if (mentionsIn(document).has(name)) return true;
  const family = [document, ...graph.descendantsOf(document.path)];
  const viewers = family.flatMap((member) => [
    member,
    ...graph.reachedFrom(member.path, ['extends', 'include', 'import']),
  ]);
  return viewers.some((viewer) => mentionsIn(viewer).has(name));
}

/** One of several names, with the comma that joins it to its neighbour. */
function withComma({ names }: FromImport, index: number): Span {
  const endOf = (position: number): number => (names[position].alias ?? names[position].name).end;
  return index > 0
    ? { start: endOf(index - 1), end: endOf(index) }
    : { start: names[0].name.start, end: names[1].name.start };
}

export const unusedImport = defineRule({
  code: 'unused-import',
  severity: 'hint',
  summary: 'An imported name is never used.',
  unnecessary: true,
  visit: (context) => {
    const check = (name: Identifier, tag: Import | FromImport, part?: Span): void => {
      if (name.text === '' || isUsed(name.text, context)) return;
      const fix = suggest(part ?? wholeLines(context.document, tag), '', 'Remove the import');
      context.report(name, `'${name.text}' is imported but never used.`, { fix });
    };
    return {
      Import: (tag) => check(tag.alias, tag),
      FromImport(tag) {
        for (const [index, { name, alias }] of tag.names.entries()) {
          check(alias ?? name, tag, tag.names.length > 1 ? withComma(tag, index) : undefined);
        }
      },
    };
  },
});

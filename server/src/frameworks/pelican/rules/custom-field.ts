import { isContent, visitUnknownLookups } from '../../../analysis/names/attributes.ts';
import { defineRule } from '../../../analysis/rule.ts';

export const customField = defineRule({
  code: 'custom-field',
  severity: 'hint',
  summary: 'A header field that no article or page is known to have is used without a test.',
  example: '<img src="{{ article.cover }}">',
  visit: (context) => {
    const reported = new Set<string>();
    return visitUnknownLookups(context, ({ node, name, span, owners }) => {
      const { facts, project, snapshot, report } = context;
      const knowsContent = project.kind === 'theme' || snapshot.contentFacts !== undefined;
      if (!knowsContent || !owners.every(isContent)) return;
      if (reported.has(name) || !facts.about(node).relied.has(node)) return;
      reported.add(name);
      report(span, `'${name}' is undefined unless the header has such a field or a plugin adds it.`);
    });
  },
});

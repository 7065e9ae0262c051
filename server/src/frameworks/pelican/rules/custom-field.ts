import { visitUnknownLookups } from '../../../analysis/names/attributes.ts';
import { defineRule } from '../../../analysis/rule.ts';
import { isContentType } from '../project/vocabulary.ts';
import { siteOf } from './site-of.ts';

export const customField = defineRule({
  code: 'custom-field',
  severity: 'hint',
  summary: 'A header field that no article or page is known to have is used without a test.',
  example: '<img src="{{ article.cover }}">',
  visit: (context) => {
    const reported = new Set<string>();
    return visitUnknownLookups(context, ({ node, name, span, owners }) => {
      const { facts, snapshot, report } = context;
      const knowsContent = siteOf(snapshot).isLoneTheme || snapshot.contentFacts !== undefined;
      if (!knowsContent || !owners.every(isContentType)) return;
      if (reported.has(name) || !facts.about(node).relied.has(node)) return;
      reported.add(name);
      report(span, `'${name}' is undefined unless the header has such a field or a plugin adds it.`);
    });
  },
});

import { defineRule } from '../../../analysis/rule.ts';
import type { Snapshot } from '../../../analysis/snapshot.ts';
import { nodesOf } from '../../../analysis/templates/documents.ts';
import { alternativesOf, loadsIn } from '../../../analysis/templates/loads.ts';
import { stringOf } from '../../../analysis/templates/syntax.ts';

/** Whether some tag loads a name that could be any template's. */
function loadsAnyName({ graph }: Snapshot): boolean {
  const names = graph
    .ownDocuments()
    .flatMap((document) => loadsIn(document).flatMap(({ template }) => alternativesOf(template)));
  return names.some((name) => stringOf(name) === undefined && graph.matching(name).length === 0);
}

export const unusedTemplate = defineRule({
  code: 'unused-template',
  severity: 'hint',
  summary: 'No page uses a partial, and no template loads it.',
  details: 'A whole page, such as `404.html`, is not reported, since a site can ask for it by name.',
  visit: ({ snapshot, project, document, report }) => ({
    Template() {
      const { path, name, text, lines } = document;
      const isWholePage =
        nodesOf(document, 'Extends').length > 0 || /<html|<!doctype|<\?xml/i.test(text) || !/\.(html|gmi)$/.test(name);
      if (isWholePage || !project.isTemplate(path)) return;
      // The fallback theme loads its partials by these names.
      if (snapshot.graph.resolve(`!simple/${name}`) || snapshot.graph.loadersOf(path).length > 0) return;
      if (snapshot.pageKindsOf(path).length > 0 || snapshot.once(loadsAnyName)) return;
      report(lines.lineSpan(1), `No page or template uses ${name}.`);
    },
  }),
});

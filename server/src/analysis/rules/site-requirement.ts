import type { TemplateDocument } from '../model.ts';
import { firstOfEach, keyOf, type Need, needsIn } from '../needs.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { unseenPython } from '../supplies.ts';

function excusedIn(snapshot: Snapshot, document: TemplateDocument): Need[] {
  return firstOfEach(needsIn(snapshot, document).filter(({ isExcused }) => isExcused));
}

function isFirstInProject(need: Need, snapshot: Snapshot): boolean {
  for (const document of snapshot.graph.ownDocuments()) {
    const first = excusedIn(snapshot, document).find((other) => keyOf(other) === keyOf(need));
    if (first) return first === need;
  }
  return true;
}

function messageFor({ kind, name, supplier }: Need, { project }: Snapshot): string {
  const table = kind === 'gettext' || kind === 'plugin' ? 'globals' : (`${kind}s` as const);
  const declare = `Declare it under "${table}" in preen.json`;
  if (project.kind !== 'theme') {
    return `Preen cannot tell whether ${unseenPython(project, table)} supplies '${name}'. ${declare} if so.`;
  }
  if (supplier) return `A site that uses this theme needs ${supplier}, for '${name}'.`;
  return `A site that uses this theme must supply the ${kind} '${name}' in JINJA_${table.toUpperCase()}. ${declare}.`;
}

export const siteRequirement = defineRule({
  code: 'site-requirement',
  severity: 'info',
  summary: 'A template needs an extension, plugin, filter or test that would come from code that Preen cannot see.',
  details:
    'It is given once for each need, in a theme with no site around it, in a site with plugins or imports that Preen does not run, and in a plain project without `preen.json`.',
  example: '{{ article.title|shorten_title }}',
  visit: ({ snapshot, document, report }) => ({
    Template() {
      for (const need of excusedIn(snapshot, document)) {
        if (isFirstInProject(need, snapshot)) report(need.span, messageFor(need, snapshot));
      }
    },
  }),
});

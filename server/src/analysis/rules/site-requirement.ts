import type { TemplateDocument } from '../model.ts';
import { firstOfEach, keyOf, type Need, needsIn } from '../names/needs.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';

/** The excused needs of this template that no earlier one has. */
function newNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  let needs = firstOfEach(needsIn(snapshot, document).filter(({ isExcused }) => isExcused));
  for (const earlier of snapshot.graph.ownDocuments()) {
    if (earlier === document || needs.length === 0) break;
    const noted = new Set(
      needsIn(snapshot, earlier)
        .filter(({ isExcused }) => isExcused)
        .map(keyOf),
    );
    needs = needs.filter((need) => !noted.has(keyOf(need)));
  }
  return needs;
}

function messageFor({ kind, name, supplier }: Need, { project }: Snapshot): string {
  const { suppliers } = project.model;
  const { consumer } = suppliers;
  const declare = `Declare it under "${kind}s" in preen.json`;
  if (!consumer) return `Preen cannot tell whether ${suppliers.unseenCode(kind)} supplies '${name}'. ${declare} if so.`;
  if (supplier) return `${consumer} needs ${supplier}, for '${name}'.`;
  const setting = suppliers.settingFor?.(kind);
  return `${consumer} must supply the ${kind} '${name}'${setting ? ` in ${setting}` : ''}. ${declare}.`;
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
      for (const need of newNeeds(snapshot, document)) report(need.span, messageFor(need, snapshot));
    },
  }),
});

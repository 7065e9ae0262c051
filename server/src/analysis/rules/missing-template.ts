import { basename } from 'pathe';
import type { TemplateDocument, TemplateReference } from '../model.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import type { RuleContext } from '../rule.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { loadsIn } from '../templates/loads.ts';

function templateNames({ project }: Snapshot): string[] {
  return project.templates.names();
}

function otherNames({ from }: TemplateReference, snapshot: Snapshot): string[] {
  return snapshot.once(templateNames).filter((candidate) => snapshot.graph.resolve(candidate) !== from);
}

function missingIn({ graph }: Snapshot, { path }: TemplateDocument): TemplateReference[] {
  return graph.referencesFrom(path).filter(({ target, optional }) => !target && !optional);
}

/** The first reference to each name that leads nowhere. */
function firstMissing(snapshot: Snapshot): Map<string, TemplateReference> {
  const all = snapshot.graph.ownDocuments().flatMap((document) => missingIn(snapshot, document));
  return new Map(all.toReversed().map((reference) => [reference.name, reference]));
}

function reportMissing(
  missing: readonly TemplateReference[],
  { snapshot, facts, document, report }: RuleContext,
): void {
  const certain = new Set(
    loadsIn(document).flatMap(({ template }) => (facts.certainLoads.has(template) ? [template.start + 1] : [])),
  );
  const stem = (path: string): string => basename(path).replace(/\.\w+$/, '');
  for (const reference of missing) {
    const { name, span } = reference;
    const names = otherNames(reference, snapshot);
    const { question, fix } = didYouMean(
      span,
      closest(name, names) ?? names.find((other) => stem(other) === stem(name)),
    );
    report(span, `No template is named '${name}'.${question}`, {
      fix,
      severity: certain.has(span.start) ? 'error' : 'warning',
    });
  }
}

/** The real program may load from other folders, so only a slip in spelling is worth a warning. */
function reportUnderGuessedRoots(missing: readonly TemplateReference[], { snapshot, report }: RuleContext): void {
  for (const reference of missing) {
    const { name, span } = reference;
    const { question, fix } = didYouMean(span, closest(name, otherNames(reference, snapshot)));
    const isFirst = (snapshot.once(firstMissing).get(name) ?? reference) === reference;
    if (fix) report(span, `No template is named '${name}'.${question}`, { fix, severity: 'warning' });
    else if (isFirst) {
      const remedy = 'Name yours under "templateRoots" in preen.json.';
      report(span, `No template is named '${name}' in the folders that Preen guessed. ${remedy}`, { severity: 'info' });
    }
  }
}

export const missingTemplate = defineRule({
  code: 'missing-template',
  severity: 'error',
  summary: 'An extended, included, imported or required file does not exist.',
  details:
    'In a branch that no page runs, it is a warning. Where Preen has only guessed the template folders, it is one note for each name, or a warning for a likely slip.',
  example: "{% include 'side_bar.html' %}",
  explains: ['render-error'],
  visit: (context) => ({
    Template() {
      const missing = missingIn(context.snapshot, context.document);
      if (missing.length === 0) return;
      if (context.project.model.evidence.knowsTemplateRoots) reportMissing(missing, context);
      else reportUnderGuessedRoots(missing, context);
    },
  }),
});

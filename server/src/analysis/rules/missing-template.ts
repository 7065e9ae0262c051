import { basename } from 'pathe';
import type { TemplateReference } from '../model.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { loadsIn } from '../templates/loads.ts';

function templateNames({ project }: Snapshot): string[] {
  return project.templates.names();
}

function nameMeant({ name, from }: TemplateReference, snapshot: Snapshot): string | undefined {
  const names = snapshot.once(templateNames).filter((candidate) => snapshot.graph.resolve(candidate) !== from);
  const stem = (path: string): string => basename(path).replace(/\.\w+$/, '');
  return closest(name, names) ?? names.find((candidate) => stem(candidate) === stem(name));
}

export const missingTemplate = defineRule({
  code: 'missing-template',
  severity: 'error',
  summary: 'An extended, included, imported or required file does not exist.',
  details: 'In a branch that no page runs, it is a warning.',
  example: "{% include 'side_bar.html' %}",
  explains: ['render-error'],
  visit: ({ snapshot, document, report }) => ({
    Template() {
      const missing = snapshot.graph
        .referencesFrom(document.path)
        .filter(({ target, optional }) => !target && !optional);
      if (missing.length === 0) return;
      const { certainLoads } = snapshot.inference.factsFor(document.path);
      const certain = new Set(
        loadsIn(document).flatMap(({ template }) => (certainLoads.has(template) ? [template.start + 1] : [])),
      );
      for (const reference of missing) {
        const { question, fix } = didYouMean(reference.span, nameMeant(reference, snapshot));
        const severity = certain.has(reference.span.start) ? 'error' : 'warning';
        report(reference.span, `No template is named '${reference.name}'.${question}`, { fix, severity });
      }
    },
  }),
});

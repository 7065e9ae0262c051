import { basename } from 'pathe';
import type { TemplateReference } from '../model.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { loadsIn } from '../templates/loads.ts';

const IN_GUESSED_ROOTS = 'in the folders that Preen guessed. Name yours under "templateRoots" in preen.json.';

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
  details:
    'In a branch that no page runs, it is a warning. Where Preen has only guessed the template folders, it is a note, or a warning for a likely slip.',
  example: "{% include 'side_bar.html' %}",
  explains: ['render-error'],
  visit: ({ snapshot, project, document, report }) => ({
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
        const message = `No template is named '${reference.name}'`;
        if (project.model.evidence.knowsTemplateRoots) {
          const severity = certain.has(reference.span.start) ? 'error' : 'warning';
          report(reference.span, `${message}.${question}`, { fix, severity });
        } else if (fix) report(reference.span, `${message}.${question}`, { fix, severity: 'warning' });
        else report(reference.span, `${message} ${IN_GUESSED_ROOTS}`, { severity: 'info' });
      }
    },
  }),
});

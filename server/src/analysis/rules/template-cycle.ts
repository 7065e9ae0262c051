import { suggest } from '../reporting/fixes.ts';
import { defineRule } from '../rule.ts';

export const templateCycle = defineRule({
  code: 'template-cycle',
  severity: 'warning',
  summary: 'A template extends or requires itself, directly or through others.',
  details:
    'To extend the template that one of the same name hides, write its folder’s prefix before the name, such as `!simple/` or `!theme/`.',
  example: "{# base.html #}\n{% extends 'base.html' %}",
  explains: ['render-error'],
  visit: ({ snapshot: { graph }, project, document, report }) => ({
    Template() {
      // The real program may find the same name in a folder that Preen does not know of.
      if (!project.model.evidence.knowsTemplateRoots) return;
      for (const { kind, target, name, span } of graph.referencesFrom(document.path)) {
        if (!target || (kind !== 'extends' && kind !== 'require')) continue;
        if (!graph.reachedFrom(target, [kind]).includes(document)) continue;
        const verb = kind === 'extends' ? 'extends' : 'requires';
        if (target !== document.path) {
          report(span, `'${name}' in turn ${verb} '${document.name}', so the chain never ends.`);
          continue;
        }
        const hidden = project.templates.roots
          .flatMap(({ prefix }) => (prefix ? prefix + name : []))
          .find((other) => (graph.resolve(other) ?? target) !== target);
        report(span, `This template ${verb} itself.`, { fix: hidden ? suggest(span, hidden) : undefined });
      }
    },
  }),
});

import { firstOfEach, type Need, needsIn } from '../names/needs.ts';
import { didYouMean } from '../names/spelling.ts';
import type { RuleContext, Visitors } from '../rule.ts';

function remedyFor({ kind, supplier }: Need, { project }: RuleContext): string {
  if (supplier) return ` It needs ${supplier}.`;
  const inSettings = project.setup && kind !== 'tag' ? `Add it to JINJA_${kind.toUpperCase()}S, or declare` : 'Declare';
  return ` ${inSettings} it under "${kind}s" in preen.json if your Python supplies it.`;
}

/** The visitor of the rules for unknown tags, filters and tests. */
export function reportUnknown(kind: Need['kind'], context: RuleContext): Visitors {
  return {
    Template() {
      const needs = needsIn(context.snapshot, context.document).filter((need) => need.kind === kind && !need.isExcused);
      const first = new Set(firstOfEach(needs));
      for (const need of needs) {
        if (!need.stopsCompiling && !first.has(need)) continue;
        const { question, fix } = didYouMean(need.span, need.meant);
        const message = `No ${kind} is named '${need.name}'.${question || remedyFor(need, context)}`;
        context.report(need.span, message, { fix, severity: need.stopsCompiling ? 'error' : 'warning' });
      }
    },
  };
}

/** The visitor of the rules for names that a plugin would supply: one report in each file for each plugin. */
export function reportUnsupplied(kind: Need['kind'], { snapshot, document, report }: RuleContext): Visitors {
  return {
    Template() {
      const needs = needsIn(snapshot, document).filter((need) => need.kind === kind && !need.isExcused);
      for (const { span, name, supplier } of firstOfEach(needs)) {
        report(span, `'${name}' is undefined on this site. It needs ${supplier}.`);
      }
    },
  };
}

import type { Project } from '../../project/index.ts';
import type { Need } from '../names/needs.ts';
import { firstOfEach, needsIn } from '../names/needs.ts';
import { didYouMean } from '../names/spelling.ts';
import type { RuleContext, Visitors } from '../rule.ts';

function remedyFor({ kind, supplier }: Need, { model }: Project): string {
  if (supplier) return ` It needs ${supplier}.`;
  const setting = model.suppliers.settingFor?.(kind);
  return ` ${setting ? `Add it to ${setting}, or declare` : 'Declare'} it under "${kind}s" in preen.json if your Python supplies it.`;
}

/** The visitor of the rules for unknown tags, filters and tests. */
export function reportUnknown(kind: Need['kind'], { snapshot, project, document, report }: RuleContext): Visitors {
  return {
    Template() {
      const needs = needsIn(snapshot, document).filter((need) => need.kind === kind && !need.isExcused);
      const first = new Set(firstOfEach(needs));
      for (const need of needs) {
        if (!need.stopsCompiling && !first.has(need)) continue;
        const { question, fix } = didYouMean(need.span, need.meant);
        const message = `No ${kind} is named '${need.name}'.${question || remedyFor(need, project)}`;
        // What looks like a slip may still be a name from code that Preen does not run.
        const isCertain = need.stopsCompiling && !project.model.suppliers.unseenCode(kind);
        report(need.span, message, { fix, severity: isCertain ? 'error' : 'warning' });
      }
    },
  };
}

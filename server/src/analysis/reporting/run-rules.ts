import { overlaps } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { type AnyNode, walk } from '../../jinja/index.ts';
import type { Diagnostic, TemplateDocument } from '../model.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { rulesFor } from '../rules/index.ts';
import type { Snapshot } from '../snapshot.ts';
import { byPlace, configured, diagnosticAt } from './diagnostics.ts';
import { silencingFix } from './silencing.ts';

type Visitor = (node: AnyNode, ancestors: readonly AnyNode[]) => void;

/** Nobody reads more, and the work for each would make a huge broken file slow. */
const MOST_PER_RULE = 200;

function contextFor(rule: Rule, snapshot: Snapshot, document: TemplateDocument, found: Diagnostic[]): RuleContext {
  const { code, unnecessary } = rule;
  return {
    document,
    snapshot,
    project: snapshot.project,
    get facts() {
      return snapshot.inference.factsFor(document.path);
    },
    typeOf: (node) => snapshot.inference.factsFor(document.path).typeOf(node),
    sourceText: ({ start, end }) => document.text.slice(start, end),
    report(span, message, { fix, severity = rule.severity } = {}) {
      if (found.length >= MOST_PER_RULE) return;
      const finding = { code, severity, message, fixes: fix ? [fix] : [], ...(unnecessary && { unnecessary }) };
      found.push(diagnosticAt(document.path, document.lines, span, finding));
    },
  };
}

/** Runs all rules in one walk. One that throws is logged and sits out the rest of the file. */
function findAll(snapshot: Snapshot, document: TemplateDocument, rules: readonly Rule[]): Map<Rule, Diagnostic[]> {
  const found = new Map(rules.map((rule): [Rule, Diagnostic[]] => [rule, []]));
  const failed = new Set<Rule>();
  const attempt = (rule: Rule, work: () => void): void => {
    try {
      if (!failed.has(rule) && (found.get(rule)?.length ?? 0) < MOST_PER_RULE) work();
    } catch (error) {
      failed.add(rule);
      const cause = error instanceof Error ? error.stack : String(error);
      snapshot.project.host.log?.(`The rule ${rule.code} failed on ${document.path}: ${cause}`);
    }
  };
  const visitors = new Map<string, [Rule, Visitor][]>();
  for (const [rule, list] of found) {
    attempt(rule, () => {
      for (const [type, visitor] of Object.entries(rule.visit(contextFor(rule, snapshot, document, list)))) {
        remember(visitors, type, (): [Rule, Visitor][] => []).push([rule, visitor as Visitor]);
      }
    });
  }
  walk(document.tree, (node, ancestors) => {
    for (const [rule, visitor] of visitors.get(node.type) ?? []) attempt(rule, () => visitor(node, ancestors));
  });
  return found;
}

/** Where a rule explains another's diagnostic, keeps only the explanation. */
function withoutExplained(found: ReadonlyMap<Rule, Diagnostic[]>): Diagnostic[] {
  const all = [...found.values()].flat();
  const explained = new Set<Diagnostic>();
  const explaining = [...found].flatMap(([{ explains }, diagnostics]) =>
    diagnostics.map((diagnostic): [Diagnostic, Diagnostic] => {
      const vaguer = explains
        ? all.filter(({ code, span }) => explains.includes(code) && overlaps(span, diagnostic.span))
        : [];
      for (const other of vaguer) explained.add(other);
      return [
        diagnostic,
        vaguer.some(({ severity }) => severity === 'error') ? { ...diagnostic, severity: 'error' } : diagnostic,
      ];
    }),
  );
  return explaining.flatMap(([original, raised]) => (explained.has(original) ? [] : [raised]));
}

export function runRules(
  snapshot: Snapshot,
  document: TemplateDocument,
  rules = rulesFor(snapshot.project),
): Diagnostic[] {
  const { project } = snapshot;
  const { commentStart, commentEnd } = project.environment.options;
  return withoutExplained(findAll(snapshot, document, rules))
    .flatMap((diagnostic) => configured(diagnostic, project, document))
    .map((diagnostic) => {
      const silencing =
        diagnostic.severity === 'error' ? [] : silencingFix(document, diagnostic, [commentStart, commentEnd]);
      return { ...diagnostic, fixes: [...diagnostic.fixes, ...silencing] };
    })
    .sort(byPlace);
}

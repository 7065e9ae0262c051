import { overlaps } from '../core/lines.ts';
import type { Project } from '../project/index.ts';
import { analysisOf } from './analysis-of.ts';
import type { Diagnostic } from './model.ts';
import { checkByRendering } from './rendering/check-by-rendering.ts';
import { renderError } from './rendering/descriptions.ts';
import { byPlace } from './reporting/diagnostics.ts';
import type { Rule } from './rule.ts';
import { rulesFor } from './rules/index.ts';
import { missingTemplate } from './rules/missing-template.ts';
import { unknownFilter } from './rules/unknown-filter.ts';
import { unknownTest } from './rules/unknown-test.ts';

function explains(finding: Diagnostic, failure: Diagnostic, rule: Rule | undefined): boolean {
  if (finding.file !== failure.file || !overlaps(finding.span, failure.span)) return false;
  return finding.severity !== 'hint' && failure.code === renderError.code && !!rule?.explains?.includes(failure.code);
}

function supersedes(failure: Diagnostic, finding: Diagnostic, rule: Rule | undefined): boolean {
  if (finding.file !== failure.file) return false;
  if (rule?.isOncePerFile) return failure.code === finding.code;
  return finding.severity === 'hint' && overlaps(failure.span, finding.span);
}

function withEvidence(finding: Diagnostic, failure: Diagnostic): Diagnostic {
  // The failure would only repeat that a filter or test is missing.
  const isRepeated = failure.page !== undefined && [unknownFilter.code, unknownTest.code].includes(finding.code);
  const evidence = isRepeated ? `Rendering ${failure.page} fails here.` : failure.message;
  const fixes = finding.fixes.filter(({ silences }) => !silences);
  return { ...finding, severity: failure.severity, message: `${finding.message} ${evidence}`, fixes };
}

/** One diagnostic for each fault: where a rule knows why a page fails, it keeps its code and fix and becomes the error. */
export function mergeDiagnostics(
  project: Project,
  fromAnalysis: readonly Diagnostic[],
  fromRendering: readonly Diagnostic[],
): Diagnostic[] {
  const rules = new Map(rulesFor(project).map((rule) => [rule.code, rule]));
  const merged = [...fromAnalysis];
  const unexplained = fromRendering.filter((failure) => {
    const index = fromAnalysis.findIndex((finding) => explains(finding, failure, rules.get(finding.code)));
    if (index >= 0) merged[index] = withEvidence(fromAnalysis[index], failure);
    return index < 0;
  });
  const isSuperseded = (finding: Diagnostic): boolean =>
    unexplained.some((failure) => supersedes(failure, finding, rules.get(finding.code)));
  return [...merged.filter((finding) => !isSuperseded(finding)), ...unexplained].sort(byPlace);
}

function stopsPages({ code, severity }: Diagnostic): boolean {
  return severity === 'error' && code !== missingTemplate.code;
}

/** All that analysis and rendering every page find. */
export async function checkProject(project: Project): Promise<Diagnostic[]> {
  const analysis = analysisOf(project);
  const { content, basis } = project.model.pages();
  if (content) analysis.setContentFacts(await content.facts());
  const rendered: Diagnostic[][] = [];
  for await (const step of checkByRendering(project, { everyPage: true })) rendered.push(step);
  const found = analysis.documents().flatMap(({ path }) => analysis.diagnostics(path));

  // Analysis takes it that each kind of page exists. Now that all real pages are rendered, there is no need to.
  const sawEveryPage = basis === 'own-content' && !found.some(stopsPages);
  const isAssumed = ({ code }: Diagnostic): boolean =>
    sawEveryPage && code === missingTemplate.code && !project.config.rules.has(code);
  const settled = found.map(
    (finding): Diagnostic => (isAssumed(finding) ? { ...finding, severity: 'warning' } : finding),
  );
  return mergeDiagnostics(project, settled, rendered.flat());
}

import { applyEdits, type TextEdit } from '../core/edits.ts';
import { overlaps } from '../core/lines.ts';
import { OverlayFiles } from '../core/overlay.ts';
import { Project } from '../project/index.ts';
import { Analysis } from './analysis.ts';
import { analysisOf } from './analysis-of.ts';
import type { Diagnostic } from './model.ts';
import { checkByRendering } from './rendering/check-by-rendering.ts';
import { renderError } from './rendering/descriptions.ts';
import { byPlace } from './reporting/diagnostics.ts';
import { rules } from './rules/index.ts';
import { missingGettext } from '../frameworks/pelican/rules/missing-gettext.ts';

/** A fix can uncover another, as when a rewritten tag lets the rest of a file be parsed. */
const MOST_FIX_ROUNDS = 10;

function explains(finding: Diagnostic, failure: Diagnostic): boolean {
  if (finding.file !== failure.file || !overlaps(finding.span, failure.span)) return false;
  return (
    finding.severity !== 'hint' &&
    rules.some(({ code, explains }) => code === finding.code && explains?.includes(failure.code))
  );
}

function supersedes(failure: Diagnostic, finding: Diagnostic): boolean {
  if (finding.file !== failure.file) return false;
  // That rule speaks once for a whole file.
  if (finding.code === missingGettext.code) return failure.code === finding.code;
  return finding.severity === 'hint' && overlaps(failure.span, finding.span);
}

/** One diagnostic for each fault: where a rule knows why a page fails, it keeps its code and fix and becomes the error. */
export function mergeDiagnostics(
  fromAnalysis: readonly Diagnostic[],
  fromRendering: readonly Diagnostic[],
): Diagnostic[] {
  const merged = [...fromAnalysis];
  const unexplained = fromRendering.filter((failure) => {
    const index =
      failure.code === renderError.code ? fromAnalysis.findIndex((finding) => explains(finding, failure)) : -1;
    if (index < 0) return true;
    const { message, fixes, code } = fromAnalysis[index];
    // The failure would only repeat that a filter or test is missing.
    const evidence = /^unknown-(filter|test)$/.test(code)
      ? failure.message.replace(/^.*\(rendering (.*)\)\.$/, 'Rendering $1 fails here.')
      : failure.message;
    const remedies = fixes.filter(({ title }) => !title.startsWith('Ignore '));
    merged[index] = {
      ...fromAnalysis[index],
      severity: failure.severity,
      message: `${message} ${evidence}`,
      fixes: remedies,
    };
    return false;
  });
  const isSuperseded = (finding: Diagnostic): boolean => unexplained.some((failure) => supersedes(failure, finding));
  return [...merged.filter((finding) => !isSuperseded(finding)), ...unexplained].sort(byPlace);
}

/** All that analysis and rendering every page find. */
export function checkProject(project: Project): Diagnostic[] {
  const analysis = analysisOf(project);
  const facts = project.site?.contentFacts();
  if (facts) analysis.setContentFacts(facts);
  const rendered = [...checkByRendering(project, { everyPage: true })].flat();
  const found = analysis.documents().flatMap(({ path }) => analysis.diagnostics(path));
  // Analysis takes it that a site has articles and pages. Now that all is rendered, there is no need to.
  const isAssumed = ({ code }: Diagnostic): boolean =>
    code === 'missing-template' &&
    project.kind === 'site' &&
    !project.config.rules.has(code) &&
    !found.some(stopsPages);
  return mergeDiagnostics(
    found.map((finding) => (isAssumed(finding) ? { ...finding, severity: 'warning' } : finding)),
    rendered,
  );
}

function stopsPages({ code, severity }: Diagnostic): boolean {
  return severity === 'error' && code !== 'missing-template';
}

function safeEdits(diagnostics: readonly Diagnostic[]): TextEdit[] {
  const chosen: TextEdit[] = [];
  for (const { fixes } of diagnostics) {
    const edits = fixes.find(({ safe }) => safe)?.edits ?? [];
    const touches = (edit: TextEdit): boolean =>
      chosen.some((other) => edit.start <= other.end && other.start <= edit.end);
    if (!edits.some(touches)) chosen.push(...edits);
  }
  return chosen;
}

/** The template's text after every safe fix, or undefined when there is none. Nothing is written. */
export function applySafeFixes(project: Project, path: string): string | undefined {
  const original = analysisOf(project);
  let edits = safeEdits(original.diagnostics(path));
  if (edits.length === 0) return undefined;
  const files = new OverlayFiles(project.host.files);
  const draft = new Analysis(new Project({ ...project.host, files }, project.request));
  let text = draft.document(path)?.text ?? '';
  for (let round = 0; round < MOST_FIX_ROUNDS && edits.length > 0; round++) {
    text = applyEdits(text, edits);
    files.set(path, text);
    draft.project.fileChanged({ path, kind: 'changed' });
    edits = safeEdits(draft.diagnostics(path));
  }
  return text;
}

import type { TextEdit } from '../core/edits.ts';
import { applyEdits, disjointEdits } from '../core/edits.ts';
import { OverlayFiles } from '../core/overlay.ts';
import { Project } from '../project/index.ts';
import { Analysis } from './analysis.ts';
import { analysisOf } from './analysis-of.ts';
import type { Diagnostic } from './model.ts';

/** A fix can uncover another, as when a rewritten tag lets the rest of a file be parsed. */
const MOST_FIX_ROUNDS = 10;

function safeEdits(diagnostics: readonly Diagnostic[]): TextEdit[] {
  return disjointEdits(diagnostics.map(({ fixes }) => fixes.find(({ safe }) => safe)?.edits ?? []));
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

import type { LineIndex, Span } from '../../core/lines.ts';
import type { Project } from '../../project/index.ts';
import type { Diagnostic, TemplateDocument } from '../model.ts';
import { isSilenced } from './silencing.ts';

type Finding = Pick<Diagnostic, 'severity' | 'code' | 'message'> &
  Partial<Pick<Diagnostic, 'fixes' | 'unnecessary' | 'page'>>;

export function diagnosticAt(file: string, lines: LineIndex, { start, end }: Span, finding: Finding): Diagnostic {
  const last = lines.positionAt(end);
  const place = { file, span: { start, end }, ...lines.positionAt(start), endLine: last.line, endColumn: last.column };
  return { ...place, fixes: [], ...finding };
}

/** In a file that may be in another template language, nothing is certain. */
function asGuess(diagnostic: Diagnostic): Diagnostic {
  const fixes = diagnostic.fixes.map((fix) => ({ ...fix, safe: false }));
  if (diagnostic.severity !== 'error') return { ...diagnostic, fixes };
  const message = `${diagnostic.message} Preen cannot tell whether this file is Jinja.`;
  return { ...diagnostic, fixes, message, severity: 'warning' };
}

/** The diagnostic with the severity that `preen.json` gives it; nothing where it is off or a comment silences it. */
export function configured(found: Diagnostic, project: Project, document?: TemplateDocument): Diagnostic[] {
  const diagnostic = document && !project.model.evidence.isJinja(document.path) ? asGuess(found) : found;
  const severity = project.config.rules.get(diagnostic.code) ?? diagnostic.severity;
  return severity === 'off' || (document && isSilenced(document, diagnostic)) ? [] : [{ ...diagnostic, severity }];
}

export function byPlace(left: Diagnostic, right: Diagnostic): number {
  if (left.file === right.file) return left.span.start - right.span.start;
  return left.file < right.file ? -1 : 1;
}

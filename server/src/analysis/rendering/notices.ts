import { join } from 'pathe';
import { assetPath } from '../../core/assets.ts';
import { isInside } from '../../core/files.ts';
import { LineIndex } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import type { Notice } from '../../core/notice.ts';
import { CONFIG_FILE_NAME, type Project, peekText } from '../../project/index.ts';
import type { Diagnostic } from '../model.ts';
import { configured, diagnosticAt } from '../reporting/diagnostics.ts';

/** Notices about settings and content, each over the rest of its line. */
export function noticeDiagnostics(project: Project, notices: readonly Notice[]): Diagnostic[] {
  const { root, location, host } = project;
  const projectFile = location.settingsFile ?? join(root, CONFIG_FILE_NAME);
  const indexes = new Map<string, LineIndex>();
  return notices.flatMap(({ file = projectFile, line = 1, column = 1, code, severity, message }) => {
    // The user cannot mend a site that comes with Preen.
    if (isInside(assetPath('sites'), file) && !isInside(assetPath('sites'), root)) return [];
    const lines = remember(indexes, file, () => new LineIndex(peekText(host.files, file)));
    const span = { start: lines.offsetAt({ line, column }), end: lines.lineSpan(line).end };
    return configured(diagnosticAt(file, lines, span, { code, severity, message }), project);
  });
}

import { join } from 'pathe';
import { assetPath } from '../../core/assets.ts';
import { isInside } from '../../core/files.ts';
import { LineIndex } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { InputError, type Notice } from '../../core/notice.ts';
import { readText } from '../../core/text.ts';
import { CONFIG_FILE_NAME, type Project } from '../../project/index.ts';
import type { Diagnostic } from '../model.ts';
import { configured, diagnosticAt } from '../reporting/diagnostics.ts';

function linesOf({ host }: Project, path: string): LineIndex {
  try {
    return new LineIndex(readText(host.files, path)?.text ?? '');
  } catch (error) {
    if (error instanceof InputError) return new LineIndex('');
    throw error;
  }
}

/** Notices about settings and content, each over the rest of its line. Those about the bundled sites are ours. */
export function noticeDiagnostics(project: Project, notices: readonly Notice[]): Diagnostic[] {
  const settingsFile = project.kind === 'site' ? project.setup?.options.settingsFile : undefined;
  const indexes = new Map<string, LineIndex>();
  return notices.flatMap(
    ({
      file = settingsFile ?? join(project.root, CONFIG_FILE_NAME),
      line = 1,
      column = 1,
      code,
      severity,
      message,
    }) => {
      if (project.kind === 'theme' && isInside(assetPath('sites'), file)) return [];
      // With the plugin off, only our stand-in for its tag has run.
      if (code === 'missing-assets-filter' && !project.setup?.plugins.some((name) => name.endsWith('assets')))
        return [];
      const lines = remember(indexes, file, () => linesOf(project, file));
      const span = { start: lines.offsetAt({ line, column }), end: lines.lineSpan(line).end };
      return configured(diagnosticAt(file, lines, span, { code, severity, message }), project);
    },
  );
}

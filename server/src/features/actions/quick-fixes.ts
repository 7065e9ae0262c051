import type { Diagnostic } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import type { Action } from './action.ts';

/** The fixes of the diagnostics that touch a span of their file. */
export function quickFixes(diagnostics: readonly Diagnostic[], span: Span): Action[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.span.start <= span.end && span.start <= diagnostic.span.end)
    .flatMap((diagnostic) =>
      diagnostic.fixes.map(({ title, edits, safe }) => ({
        title,
        kind: 'quickfix',
        change: { edits: new Map([[diagnostic.file, edits]]) },
        diagnostic,
        isPreferred: safe,
      })),
    );
}

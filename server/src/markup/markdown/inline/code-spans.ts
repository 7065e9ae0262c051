import { applyEdits } from '../../../core/edits.ts';
import { escapeElementText } from '../../../core/html.ts';
import type { Span } from '../../../core/lines.ts';
import { countPieces, SMALL_PIECE } from '../../pieces.ts';
import { isEscaped, runLength } from '../strings.ts';
import { verbatimElement } from '../tree.ts';
import type { InlinePass } from './scope.ts';

interface CodeSpan extends Span {
  readonly ticks: number;
}

/**
 * Pairs runs of backticks. When a run has no partner of its length, a `partial` search lets it open
 * with fewer and keep the others as code; table rows ask for `whole` runs.
 */
export function findCodeSpans(text: string, opening: 'partial' | 'whole'): CodeSpan[] {
  if (!text.includes('`')) return [];
  const runs: Span[] = [];
  for (let start = text.indexOf('`'); start >= 0; start = text.indexOf('`', runs[runs.length - 1].end)) {
    countPieces(SMALL_PIECE);
    runs.push({ start, end: start + runLength(text, '`', start) });
  }
  /** The runs of each length that are still ahead, nearest last. */
  const ahead: Span[][] = [];
  for (const run of runs.toReversed()) {
    ahead[run.end - run.start] ??= [];
    ahead[run.end - run.start].push(run);
  }
  const spans: CodeSpan[] = [];
  for (const run of runs) {
    ahead[run.end - run.start].pop();
    if (run.start < (spans.at(-1)?.end ?? 0)) continue;
    const start = run.start + Number(isEscaped(text, run.start));
    let ticks = run.end - start;
    while (opening === 'partial' && ticks > 0 && !ahead[ticks]?.length) ticks--;
    const closing = ahead[ticks]?.at(-1);
    if (closing) spans.push({ start, end: closing.end, ticks });
  }
  return spans;
}

export const codeSpans: InlinePass = {
  trigger: '`',
  run: (text, scope) =>
    applyEdits(
      text,
      findCodeSpans(text, 'partial').map(({ start, end, ticks }) => {
        const code = escapeElementText(text.slice(start + ticks, end - ticks).trim());
        return { start, end, text: scope.markFor(verbatimElement('code', code)) };
      }),
    ),
};

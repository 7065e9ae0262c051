import type { Span } from '../../core/lines.ts';
import type { Origin, SourcePlace } from '../../jinja/index.ts';
import type { LineRange } from '../messages.ts';
import type { Places } from './places.ts';

const SPACE = /\s/;

/** Finds what wrote each part of an output. It is asked in the output's order, so the whole takes linear time. */
export class OriginCursor {
  private index = 0;
  private walked?: { origin: Origin; output: number; source: number };

  constructor(
    private readonly origins: readonly Origin[],
    private readonly output: string,
    private readonly places: Places,
  ) {}

  /** The origins that wrote more than white space in this stretch, each with its lines. */
  within({ start, end }: Span): { origin: Origin; offset: number; lines: LineRange }[] {
    while (this.index < this.origins.length && this.origins[this.index].end <= start) this.index++;
    const found = [];
    for (let next = this.index; next < this.origins.length && this.origins[next].start < end; next++) {
      const origin = this.origins[next];
      const from = Math.max(start, origin.start);
      const written = this.output.slice(from, Math.min(end, origin.end));
      if (written.trim() === '') continue;
      const { source, span } = origin.place;
      const isText = origin.kind === 'text';
      const offset = isText ? this.sourceOffset(origin, from + written.search(/\S/)) : span.start;
      const last = isText ? this.sourceOffset(origin, from + written.trimEnd().length - 1) : span.end;
      found.push({ origin, offset, lines: this.places.rangeOf({ source, span: { start: offset, end: last } }) });
    }
    return found;
  }

  /** Trimming and line ends make template text differ from its output, but only in white space. */
  private sourceOffset(origin: Origin, target: number): number {
    const { source, span } = origin.place;
    if (this.walked?.origin !== origin || this.walked.output > target) {
      this.walked = { origin, output: origin.start, source: span.start };
    }
    const { walked } = this;
    while (walked.source < span.end) {
      if (SPACE.test(source.text[walked.source])) walked.source++;
      else if (walked.output >= target) break;
      else if (!SPACE.test(this.output[walked.output++])) walked.source++;
    }
    return walked.source;
  }
}

/** The includes and macro calls that led to an origin, innermost first. */
export function callersOf({ caller }: Pick<Origin, 'caller'>): SourcePlace[] {
  return caller ? [caller.place, ...callersOf({ caller: caller.outer })] : [];
}

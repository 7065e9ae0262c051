import type { SourcePlace } from './source.ts';
import type { Caller, Origin } from './trace.ts';

/** Rendered text that has not been printed yet. */
export interface Captured {
  readonly text: string;
  readonly origins: readonly Origin[];
}

// Beyond these, which only a runaway template reaches, output is no longer attributed.
const MOST_ORIGINS = 1_000_000;
const MOST_REMEMBERED_LENGTH = 16_000_000;
/** Each piece that is not found costs a search of the whole text. */
const MOST_MISSES = 20;

export function shifted(origin: Origin, distance: number): Origin {
  const { start, end, place, kind, caller } = origin;
  return { start: start + distance, end: end + distance, place, kind, caller };
}

/** The separators are attributed to `place`. */
export function joinCaptured(parts: readonly Captured[], separator: string, place: SourcePlace): Captured {
  const origins: Origin[] = [];
  let text = '';
  for (const [index, part] of parts.entries()) {
    if (index > 0) {
      origins.push({ start: text.length, end: text.length + separator.length, place, kind: 'output' });
      text += separator;
    }
    for (const origin of part.origins) origins.push(shifted(origin, text.length));
    text += part.text;
  }
  return { text, origins };
}

/** Each line of each origin alone and trimmed, as filters such as `trim` and `indent` leave it. */
function* linePieces({ text, origins }: Captured): Generator<Captured> {
  for (const origin of origins) {
    for (const line of text.slice(origin.start, origin.end).split('\n')) {
      const piece = line.trim();
      if (piece) yield { text: piece, origins: [{ ...origin, start: 0, end: piece.length }] };
    }
  }
}

/** Searches from the end, as a call's result is captured after its arguments and may hold them. */
function findPieces(text: string, candidates: readonly Captured[]): { piece: Captured; start: number }[] {
  const found: { piece: Captured; start: number }[] = [];
  let misses = 0;
  const find = (piece: Captured): boolean => {
    const latest = (found.at(-1)?.start ?? text.length) - piece.text.length;
    if (latest < 0 || misses >= MOST_MISSES) return false;
    const start = text.lastIndexOf(piece.text, latest);
    if (start < 0) misses++;
    else found.push({ piece, start });
    return start >= 0;
  };
  for (const candidate of candidates.toReversed()) {
    if (!find(candidate) && misses < MOST_MISSES) [...linePieces(candidate)].reverse().forEach(find);
  }
  return found.reverse();
}

/**
 * Keeps the origins of the text being written. Values are plain strings whether or not this is on, so a macro's
 * result carries nothing with it: it is looked for in what the statement that used it goes on to print.
 */
export class OriginRecorder {
  origins: Origin[] = [];
  /** What the running statement has captured, or has read from a variable that holds captured text. */
  candidates: Captured[] = [];
  private readonly remembered = new Map<string, Captured>();
  private rememberedLength = 0;
  private count = 0;

  /** Starts a capture. The function returned ends it. */
  suspend(): (text: string) => Captured {
    const { origins, candidates } = this;
    this.origins = [];
    this.candidates = [];
    return (text) => {
      const captured = { text, origins: this.origins };
      this.origins = origins;
      this.candidates = candidates;
      if (text !== '' && this.count < MOST_ORIGINS) this.keep(captured);
      return captured;
    };
  }

  recall(text: string): void {
    const captured = this.remembered.get(text);
    if (captured && this.candidates.at(-1) !== captured) this.candidates.push(captured);
  }

  add(origin: Origin): void {
    if (origin.end > origin.start && this.count++ < MOST_ORIGINS) this.origins.push(origin);
  }

  /** Attributes text printed at `offset` to the captures found in it, and the rest to `place`. */
  addOutput(offset: number, text: string, place: SourcePlace, caller: Caller | undefined): void {
    let done = 0;
    for (const { piece, start } of findPieces(text, this.candidates)) {
      this.add({ start: offset + done, end: offset + start, place, kind: 'output', caller });
      for (const origin of piece.origins) this.add(shifted(origin, offset + start));
      done = start + piece.text.length;
    }
    this.add({ start: offset + done, end: offset + text.length, place, kind: 'output', caller });
    this.candidates = [];
  }

  private keep(captured: Captured): void {
    this.rememberedLength += captured.text.length;
    if (this.rememberedLength > MOST_REMEMBERED_LENGTH) return;
    this.candidates.push(captured);
    // Text that is only one printed value could equal any other variable by chance.
    if (captured.origins.some(({ kind }) => kind === 'text')) this.remembered.set(captured.text, captured);
  }
}

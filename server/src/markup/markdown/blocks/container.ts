import { limits } from '../../../core/limits.ts';
import { countPieces, SMALL_PIECE } from '../../pieces.ts';
import type { Conversion } from '../conversion.ts';
import type { Element } from '../tree.ts';
import { Chunk, splitChunks } from './chunk.ts';

/** In a `tight` item text gets no paragraph; in `outdented` lines further indentation means code. */
export type Setting = 'plain' | 'tight' | 'outdented';

/** Reads the chunk into the container, or returns false and leaves both alone. */
export type BlockRule = (chunk: Chunk, container: Container) => boolean;

/** An element that is being filled, with the chunks that it has still to read. */
export class Container {
  /** The next chunk is last. */
  private pending: Chunk[] = [];

  constructor(
    readonly conversion: Conversion,
    readonly element: Element,
    readonly setting: Setting = 'plain',
  ) {}

  get tabLength(): number {
    return this.conversion.dialect.tabLength;
  }

  inside(element: Element, setting = this.setting): Container {
    return new Container(this.conversion, element, setting);
  }

  /** Reads lines that may hold several chunks. */
  readLines(lines: readonly string[]): void {
    this.readChunks(splitChunks(lines));
  }

  readChunk(lines: readonly string[]): void {
    this.readChunks([new Chunk(lines)]);
  }

  readChunks(chunks: Chunk[]): void {
    this.pending = chunks.reverse();
    for (let chunk = this.pending.pop(); chunk; chunk = this.pending.pop()) {
      countPieces(SMALL_PIECE);
      if (this.element.depth > limits.nesting) {
        this.conversion.isTooDeep = true;
        this.element.add('p', chunk.lines.join('\n'));
        continue;
      }
      for (const rule of this.conversion.dialect.blockRules) if (rule(chunk, this)) break;
    }
  }

  /** Reads the lines that come before the one where a rule matched. */
  readBefore(chunk: Chunk, index: number): void {
    if (index > 0) this.inside(this.element).readChunks([chunk.slice(0, index)]);
  }

  /** Makes what a rule left over the next chunk. */
  putBack(rest: Chunk): void {
    if (rest.length > 1 || rest.line(0) !== '') this.pending.push(rest);
  }

  takeNextIf(test: (chunk: Chunk) => boolean): Chunk | undefined {
    const next = this.pending.at(-1);
    return next && test(next) ? this.pending.pop() : undefined;
  }
}

import type { FileSystem } from '../../core/files.ts';
import { LineIndex } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { readText } from '../../core/text.ts';
import type { Origin } from '../../jinja/index.ts';
import type { PrintedFileFinder } from '../../project/index.ts';
import { callersOf } from './origins.ts';

const OPENING_WORDS = 5;

/** Follows the text of a rendered body through its file, from top to bottom. */
class ContentCursor {
  private readonly lines: LineIndex;
  private offset: number;

  constructor(
    readonly file: string,
    files: FileSystem,
  ) {
    this.lines = new LineIndex(readText(files, file)?.text ?? '');
    this.offset = Math.max(this.lines.text.search(/(?<=\n\r?\n)/), 0);
  }

  /** The line where this text is next found, or else the last line that was found. */
  lineOf(text: string): number {
    const words =
      text
        .slice(0, 200)
        .match(/[\p{L}\p{N}]+/gu)
        ?.slice(0, OPENING_WORDS) ?? [];
    // Markup and typography change what stands between the words.
    const pattern = new RegExp(words.join('[^\\p{L}\\p{N}]{1,12}'), 'u');
    const distance = this.lines.text.slice(this.offset, this.offset + 20_000).search(pattern);
    this.offset += Math.max(distance, 0);
    return this.lines.positionAt(this.offset).line;
  }
}

/** Finds the content file that a `{{ }}` printed, since the renderer knows only the template's side. */
export class ContentFinder {
  private readonly cursors = new Map<Origin, ContentCursor | undefined>();

  constructor(
    private readonly findFile: PrintedFileFinder,
    private readonly files: FileSystem,
    private readonly output: string,
  ) {}

  contentOf(origin: Origin): ContentCursor | undefined {
    if (origin.kind !== 'output') return undefined;
    return remember(this.cursors, origin, () => {
      // A macro may print a body under any name, but the call that passed it in says what it is.
      const code = [origin.place, ...callersOf(origin)].map(({ source, span }) =>
        source.text.slice(span.start, span.end),
      );
      const file = this.findFile(code.join(' '), this.output.slice(origin.start, origin.end));
      return file === undefined ? undefined : new ContentCursor(file, this.files);
    });
  }
}

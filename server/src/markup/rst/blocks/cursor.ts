import { dedent, indentOf, type Line, shifted } from '../source.ts';

/** A position in a block of lines, with the ways in which reStructuredText delimits its constructs. */
export class Cursor {
  index = 0;

  constructor(readonly lines: readonly Line[]) {}

  get isAtEnd(): boolean {
    return this.index >= this.lines.length;
  }

  /** The current line's number, or the last one's at the end. */
  get number(): number {
    return (this.lines[this.index] ?? this.lines.at(-1))?.number ?? 1;
  }

  /** Whether the construct just read stops without a blank line before the next. */
  get endsAbruptly(): boolean {
    return this.peek() !== '' && this.peek(-1) !== '';
  }

  /** The text of the current line or one near it; blank outside the block. */
  peek(offset = 0): string {
    return this.lines[this.index + offset]?.text ?? '';
  }

  skipBlankLines(): void {
    while (!this.isAtEnd && this.peek() === '') this.index++;
  }

  takeWhile(belongs: (text: string) => boolean): Line[] {
    const start = this.index;
    while (!this.isAtEnd && belongs(this.lines[this.index].text)) this.index++;
    return this.lines.slice(start, this.index);
  }

  /** Indented and blank lines, without their common indentation. */
  takeIndented(): Line[] {
    return dedent(this.takeWhile((text) => text === '' || text[0] === ' '));
  }

  /** The current line after its marker, and the indented lines below it. */
  takeMarked(markerWidth: number): Line[] {
    return [shifted(this.lines[this.index++], markerWidth), ...this.takeIndented()];
  }

  /** Like `takeMarked`, but only as far as the next blank line. */
  takeMarkedParagraph(markerWidth: number): Line[] {
    return [shifted(this.lines[this.index++], markerWidth), ...dedent(this.takeWhile((text) => text[0] === ' '))];
  }

  /** A list item, whose text sets the indentation for the lines below it. */
  takeItem(markerWidth: number): Line[] {
    if (this.peek().length <= markerWidth) return this.takeMarked(markerWidth);
    const first = this.lines[this.index++];
    const below = this.takeWhile((text) => text === '' || (text[0] === ' ' && indentOf(text) >= markerWidth));
    return [first, ...below].map((line) => shifted(line, markerWidth));
  }
}

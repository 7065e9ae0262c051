import type { Notice } from '../core/notice.ts';

/** A notice about the text being read; the caller knows the file. */
export type MarkupProblem = Omit<Notice, 'file'>;

export interface HeaderField {
  /** In lower case. */
  readonly name: string;
  /** One entry per line or item, where the format has such lists. */
  readonly values: readonly string[];
  /** The values are the items of a list, not the lines of one value. */
  readonly isList?: boolean;
  readonly line: number;
  /** The value as markup, for FORMATTED_FIELDS such as the summary. */
  render(): string;
}

export interface RenderedBody {
  readonly content: string;
  readonly problems: readonly MarkupProblem[];
}

/** A content file whose header has been read. The body costs nothing until it is asked for. */
export interface SourceDocument {
  readonly fields: readonly HeaderField[];
  readonly problems: readonly MarkupProblem[];
  renderBody(): RenderedBody;
}

export interface ReadContext {
  /** Reads a file that the document includes, by a path relative to the document. */
  readonly readIncluded?: (relativePath: string) => string | undefined;
}

/** Takes decoded text with any line ends. Never throws: whatever is wrong becomes a problem at its line. */
export type Reader = (text: string, context?: ReadContext) => SourceDocument;

/** Options as the settings file gave them, in plain data. */
export type OptionValue = null | boolean | number | string | readonly OptionValue[] | Options;
export interface Options {
  readonly [name: string]: OptionValue | undefined;
}

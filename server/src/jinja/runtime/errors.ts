import { type LineColumn, LineIndex } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { asLimitError, LimitError, type Missing, PyError, repr } from '../../python/index.ts';
import type { SourcePlace, TemplateSource } from './source.ts';

const EXCERPT_WIDTH = 120;
const LONGEST_CHAIN = 10;
const lineIndexes = new WeakMap<TemplateSource, LineIndex>();

function linesOf(source: TemplateSource): LineIndex {
  return remember(lineIndexes, source, () => new LineIndex(source.text));
}

function positionOf({ source, span }: SourcePlace): LineColumn {
  return linesOf(source).positionAt(span.start);
}

interface ErrorDetails {
  readonly chain?: readonly SourcePlace[];
  /** The line that Jinja reports, when that is not where `place` starts. */
  readonly line?: number;
  readonly isLimit?: boolean;
  readonly missing?: Missing;
}

/** An error with the class that Jinja or Python would raise, and the place that caused it. */
export class TemplateError extends PyError {
  readonly line?: number;
  readonly column?: number;
  /** The extends, include, import and call sites that led to the place, innermost first. */
  readonly chain: readonly SourcePlace[];
  /** The render's budget is used up, so it cannot carry on. */
  readonly isLimit: boolean;

  constructor(
    className: string,
    message: string,
    readonly place?: SourcePlace,
    details: ErrorDetails = {},
  ) {
    super(className, message, details.missing);
    const start = place && positionOf(place);
    this.line = details.line ?? start?.line;
    this.column = start && (start.line === this.line ? start.column : 1);
    this.chain = details.chain ?? [];
    this.isLimit = details.isLimit ?? false;
  }

  /** A template's syntax error, as met through these sites, outermost first. */
  reachedThrough(links: readonly SourcePlace[]): TemplateError {
    const { className, message, place, line, missing } = this;
    return new TemplateError(className, message, place, { line, missing, chain: links.toReversed() });
  }
}

export function runtimeError(message: string): PyError {
  return new PyError('TemplateRuntimeError', message);
}

export function missingCallableError(kind: 'filter' | 'test', name: string): PyError {
  return new PyError('TemplateRuntimeError', `No ${kind} named ${repr(name)}.`, { kind, name });
}

/** Gives a Python error its place and chain, unless it has them. Any other error is a fault of ours, and stays. */
export function locateError(thrown: unknown, place: SourcePlace, links: readonly SourcePlace[]): unknown {
  const error = asLimitError(thrown);
  if (!(error instanceof PyError)) return error;
  if (error instanceof TemplateError && error.place) return error;
  const isLimit = error instanceof LimitError || (error instanceof TemplateError && error.isLimit);
  const { className, message, missing } = error;
  return new TemplateError(className, message, place, { chain: links.toReversed(), isLimit, missing });
}

function excerpt(source: TemplateSource, { line, column }: LineColumn, length: number): string[] {
  const text = linesOf(source).lineText(line);
  const from = text.length > EXCERPT_WIDTH ? Math.max(column - 1 - EXCERPT_WIDTH / 2, 0) : 0;
  const shown = text.slice(from, from + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
  const indent = column - 1 - from;
  return [
    `    ${shown}`,
    `    ${' '.repeat(indent)}${'^'.repeat(Math.max(Math.min(length, shown.length - indent), 1))}`,
  ];
}

/** `file:line:column: Class: message`, the source line with a caret, and the chain of templates. */
export function formatTemplateError(
  error: TemplateError,
  displayPath: (path: string) => string = (path) => path,
): string {
  const summary = `${error.className}: ${error.message}`;
  if (!error.place) return summary;
  const label = (place: SourcePlace, at: Partial<LineColumn> = positionOf(place)): string =>
    `${displayPath(place.source.path)}:${at.line}:${at.column}`;
  const { source, span } = error.place;
  const start = positionOf(error.place);
  const lines = [`${label(error.place, error)}: ${summary}`];
  if (error.line !== undefined && error.line !== start.line) {
    lines.push(excerpt(source, { line: error.line, column: 1 }, 1)[0], `  caused at ${label(error.place)}`);
  }
  lines.push(...excerpt(source, start, span.end - span.start));
  // Recursion repeats the same few places.
  const chain = [...new Set(error.chain.map((place) => `  from ${label(place)}`))];
  lines.push(...chain.slice(0, LONGEST_CHAIN));
  if (chain.length > LONGEST_CHAIN) lines.push(`  and ${chain.length - LONGEST_CHAIN} more`);
  return lines.join('\n');
}

import { limits } from '../../core/limits.ts';
import type { MarkupProblem, ReadContext } from '../reader.ts';
import type { Role } from './inline/roles.ts';
import { NameTable } from './names.ts';
import { type Element, element } from './nodes.ts';
import type { Settings } from './settings.ts';

/** Docutils' levels. Pelican refuses a file at a warning, unless `halt_level` says otherwise. */
export const WARNING = 2;
export const ERROR = 3;
export const SEVERE = 4;

const MOST_PROBLEMS = 100;

/** A construct that cannot be read. Whoever catches it reports it and shows the source instead. */
export class MarkupError extends Error {
  constructor(
    message: string,
    readonly line?: number,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** Work that a directive leaves until the whole tree is known, by the step that does it. */
type Phase = 'notes' | 'numbers' | 'contents';

/** One file's tree, with all that its parts share while it is read. */
export class Document {
  readonly root = element('document', 1);
  readonly problems: MarkupProblem[] = [];
  readonly names: NameTable;
  readonly substitutions = new Map<string, Element>();
  readonly roles = new Map<string, Role>();
  readonly deferred: Record<Phase, (() => void)[]> = { notes: [], numbers: [], contents: [] };
  /** The files being included, outermost first. */
  readonly including: string[] = [];
  defaultRole = 'title-reference';
  /** Set by including one of docutils' character sets, such as `<isonum.txt>`. */
  hasEntitySubstitutions = false;
  private roomToGrow: number = limits.fileBytes;

  constructor(
    readonly settings: Settings,
    readonly context: ReadContext,
  ) {
    this.names = new NameTable(settings.id_prefix, (name, line) =>
      this.report(WARNING, line, `Two targets are named "${name}". If both are links, end them with two underscores.`),
    );
  }

  report(level: number, line: number, message: string, code = 'rst-syntax'): void {
    const isRefused = level >= this.settings.halt_level;
    if (this.problems.length >= MOST_PROBLEMS || (!isRefused && level < this.settings.report_level)) return;
    const place = this.including.length > 0 ? `In ${this.including.at(-1)}: ` : '';
    const condition = code.startsWith('rst-unknown-') ? 'Unless a plugin supplies it, ' : '';
    this.problems.push({
      code,
      severity: 'warning',
      message: `${place}${message}${isRefused ? ` ${condition}Pelican will refuse this file.` : ''}`,
      line,
    });
  }

  /** Reports a `MarkupError`; anything else is a fault of ours and is thrown again. */
  reportCaught(error: unknown, line: number): void {
    if (!(error instanceof MarkupError)) throw error;
    this.report(ERROR, error.line ?? line, error.message, error.code);
  }

  /** Reports a bound of Preen's own, which no setting silences. */
  reportLimit(line: number, message: string): void {
    if (this.problems.some((problem) => problem.message === message)) return;
    this.problems.push({ code: 'rst-limit', severity: 'error', message, line });
  }

  /** Includes, substitutions and tables of contents can multiply a text, so they share one allowance. */
  mayGrow(size: number, line: number): boolean {
    this.roomToGrow -= size;
    if (this.roomToGrow >= 0) return true;
    this.reportLimit(
      line,
      `The text grows by more than ${limits.fileBytes / 2 ** 20} MB here, so the rest is not expanded.`,
    );
    return false;
  }

  /** Markup that could not be read stays in the page as it was written. */
  problematic(level: number, line: number, source: string, message: string): Element | string {
    this.report(level, line, message);
    return level < this.settings.report_level ? source : element('problematic', line, [source]);
  }
}

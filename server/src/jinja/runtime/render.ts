import { limits } from '../../core/limits.ts';
import { flattened } from '../../core/strings.ts';
import { checkString, enterCall, LimitError, leaveCall, withBudget } from '../../python/index.ts';
import { locateError, TemplateError } from './errors.ts';
import { type Captured, OriginRecorder } from './origins.ts';
import { Placeholders } from './placeholders.ts';
import type { SourcePlace } from './source.ts';
import type { Caller, RenderTrace } from './trace.ts';

export interface RenderOptions {
  readonly trace?: RenderTrace;
  /** When given, a failing statement is reported and rendering carries on with the next. A limit still ends it. */
  onError?(error: TemplateError): void;
}

const SETTLING_LENGTH = 1 << 15;
const MOST_REPORTED_ERRORS = 1000;
let running: Render | undefined;

/** Adds a notice to the running render's trace, at the expression being evaluated. */
export function noteInRender(code: string, message: string): void {
  const { trace, place } = running ?? {};
  trace?.addOnce(
    trace.notices,
    { code, message, place },
    [code, message, place?.source.path, place?.span.start].join(),
  );
}

/** The state of one render, shared by all the templates that take part in it. */
export class Render {
  readonly trace?: RenderTrace;
  readonly recorder?: OriginRecorder;
  /** Whether templates run in the form that traces and carries on after errors. */
  readonly isObserved: boolean;
  /** The sites that led to the running template or macro, outermost first. */
  readonly links: SourcePlace[] = [];
  /** The same sites, in a form that origins can share; kept only for them. */
  private caller?: Caller;
  /** What is being evaluated; kept only when observed. */
  place?: SourcePlace;
  /** The output is `settled` followed by `recent`. */
  private settled = '';
  private recent = '';
  private reportedErrors = 0;
  private placeholders?: Placeholders;
  private readonly states = new Map<object, unknown>();
  private readonly finishers: { place: SourcePlace; check(): void }[] = [];

  constructor(private readonly options: RenderOptions) {
    this.trace = options.trace;
    this.recorder = options.trace?.options.origins ? new OriginRecorder() : undefined;
    this.isObserved = options.trace !== undefined || options.onError !== undefined;
  }

  /** Runs the whole render within a budget. `place` is blamed for what no statement can be. */
  run(place: SourcePlace, work: () => void): string {
    const outer = running;
    running = this;
    try {
      return withBudget(() => {
        work();
        return this.finish();
      });
    } catch (error) {
      throw this.locate(error, place);
    } finally {
      running = outer;
    }
  }

  write(text: string): void {
    this.recent += text;
    if (this.recent.length > SETTLING_LENGTH) this.settle();
  }

  /** Writes the template's own text, recording where it came from. */
  writeText(text: string, place: SourcePlace): void {
    this.recorder?.add({
      start: this.offset,
      end: this.offset + text.length,
      place,
      kind: 'text',
      caller: this.caller,
    });
    this.write(text);
  }

  /** Writes what an expression or tag produced, recording where it came from. */
  writeOutput(text: string, place: SourcePlace): void {
    this.recorder?.addOutput(this.offset, text, place, this.caller);
    this.write(text);
  }

  /** Gives what `work` writes instead of printing it. */
  capture<Argument>(work: (argument: Argument) => void, argument: Argument): string {
    const { settled, recent } = this;
    const resume = this.recorder?.suspend();
    this.settled = '';
    this.recent = '';
    let text = '';
    try {
      work(argument);
      text = this.settled + this.recent;
      checkString(text.length, this.recent.length);
      return text;
    } finally {
      resume?.(text);
      this.settled = settled;
      this.recent = recent;
    }
  }

  /** Like `capture`, for text that is placed later with `writeLater`. */
  captureWithOrigins(work: () => void): Captured {
    let origins: Captured['origins'] = [];
    const text = this.capture(() => {
      work();
      origins = this.recorder?.origins ?? [];
    }, undefined);
    return { text, origins };
  }

  /** Keeps a place in the output for text that is known only when the render ends. */
  writeLater(place: SourcePlace, fill: () => Captured): void {
    this.placeholders ??= new Placeholders();
    this.writeOutput(this.placeholders.reserve(fill), place);
  }

  /** Runs a check when all is rendered. Its error is reported at `place`. */
  atEnd(place: SourcePlace, check: () => void): void {
    this.finishers.push({ place, check });
  }

  /** What `create` gave the first time that this render asked with this key. */
  state<State>(key: object, create: () => State): State {
    if (!this.states.has(key)) this.states.set(key, create());
    return this.states.get(key) as State;
  }

  /** Runs another template or a macro: one level deeper, with `site` in the chain of its errors. */
  through<Result>(site: SourcePlace, work: () => Result, isCaller = true): Result {
    const outer = this.enter(site, isCaller);
    try {
      return work();
    } finally {
      this.leave(outer);
    }
  }

  /** The first half of `through`, for where a closure costs too much. Its result is for `leave`. */
  enter(site: SourcePlace, isCaller: boolean): Caller | undefined {
    const { caller } = this;
    enterCall();
    this.links.push(site);
    if (this.recorder && isCaller) this.caller = { place: site, outer: caller };
    return caller;
  }

  leave(outer: Caller | undefined): void {
    this.links.pop();
    this.caller = outer;
    leaveCall();
  }

  locate(error: unknown, place: SourcePlace): unknown {
    return locateError(error, place, this.links);
  }

  /** Hands an error to `onError`, or throws it when rendering cannot carry on. */
  recover(thrown: unknown, place: SourcePlace): void {
    const error = this.locate(thrown, place);
    const canCarryOn = error instanceof TemplateError && !error.isLimit && this.reportedErrors++ < MOST_REPORTED_ERRORS;
    if (!canCarryOn || !this.options.onError) throw error;
    if (error.missing?.kind !== 'failed-value') this.options.onError(error);
  }

  private get offset(): number {
    return this.settled.length + this.recent.length;
  }

  private settle(): void {
    if (this.offset > limits.outputLength) {
      throw new LimitError(`The output is longer than the limit of ${limits.outputLength} characters.`);
    }
    checkString(this.recent.length);
    this.settled += flattened(this.recent);
    this.recent = '';
  }

  private finish(): string {
    for (const { place, check } of this.finishers) {
      try {
        check();
      } catch (error) {
        this.recover(error, place);
      }
    }
    const written = { text: this.settled + this.recent, origins: this.recorder?.origins ?? [] };
    const { text, origins } = this.placeholders?.fillIn(written) ?? written;
    if (this.trace && this.recorder) this.trace.origins = [...origins];
    return text;
  }
}

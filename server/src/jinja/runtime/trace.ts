import type { Span } from '../../core/lines.ts';
import type { Value } from '../../python/index.ts';
import type { SourcePlace, TemplateSource } from './source.ts';

/** The include, `extends` or macro call that is running, and those around it. */
export interface Caller {
  readonly place: SourcePlace;
  readonly outer?: Caller;
}

/** A stretch of output and what wrote it: template `text`, or the `output` of an expression or tag. */
export interface Origin extends Span {
  readonly place: SourcePlace;
  readonly kind: 'text' | 'output';
  readonly caller?: Caller;
}

export interface TraceOptions {
  readonly origins?: boolean;
  /** The expression whose first value to keep. */
  readonly watch?: { readonly path: string; readonly span: Span };
}

/** What one render touched. Each list names a thing once, in the order of first use. */
export class RenderTrace {
  /** Ordered and not overlapping, as offsets into the final output. Filled only on request. */
  origins: Origin[] = [];
  readonly templates: TemplateSource[] = [];
  readonly blocks: { name: string; place: SourcePlace }[] = [];
  readonly undefinedNames: { name: string; place: SourcePlace }[] = [];
  readonly notices: { code: string; message: string; place?: SourcePlace }[] = [];
  watched?: Value;
  private readonly seen = new Set<unknown>();

  constructor(readonly options: TraceOptions = {}) {}

  /** Adds an entry to one of the lists, unless one with the same key has been added. */
  addOnce<Item>(list: Item[], entry: Item, key: unknown = entry): void {
    if (!this.seen.has(key)) list.push(entry);
    this.seen.add(key);
  }
}

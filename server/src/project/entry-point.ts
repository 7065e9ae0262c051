import type { KnownVariables } from './vocabulary.ts';

/**
 * How surely a build runs a piece of a template:
 * - `always`: every build does.
 * - `usually`: only a setting, an empty loop or the lack of such a page can keep it from that.
 * - `sometimes`: a condition on the page's data decides.
 * - `never`: no known page does.
 */
export type Reach = 'always' | 'usually' | 'sometimes' | 'never';

/** A template that rendering starts from. */
export interface EntryPoint {
  readonly path: string;
  /** The kind of page, as messages name it. */
  readonly kind?: string;
  /** What it is given, besides settings and globals. */
  readonly variables: KnownVariables;
  readonly reach: Reach;
}

/** What a framework has learnt from the content. It is plain data that crosses threads, and only it looks inside. */
export type ContentFacts = object;

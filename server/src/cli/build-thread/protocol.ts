import type { MessagePort } from 'node:worker_threads';
import type { RenderedBody } from '../../markup/reader.ts';
import type { ReaderRecipe } from '../../markup/recipe.ts';

/** Whichever thread first moves a text on from `waiting` renders it. */
export const STATE = { waiting: 0, takenBack: 1, rendering: 2, sent: 3 } as const;

export interface Batch {
  readonly type: 'texts';
  readonly recipe: ReaderRecipe;
  readonly paths: string[];
  readonly texts: string[];
  /** One for each text, in shared memory. */
  readonly states: Int32Array;
}

export type Request =
  | Batch
  /** The order in which the bodies will be needed. */
  | { readonly type: 'order'; readonly paths: readonly string[] }
  | { readonly type: 'write'; readonly path: string; readonly text: string }
  /** The thread ends once all is written. */
  | { readonly type: 'finish' };

export interface RenderedText {
  readonly path: string;
  /** Absent where only the main thread can render it. */
  readonly body?: RenderedBody;
}

export interface ThreadStart {
  /** Carries each `RenderedText`. */
  readonly results: MessagePort;
  /** One number in shared memory: the characters that are sent and not yet written. */
  readonly unwritten: Int32Array;
}

// What the main thread and the worker say to each other, besides the preview's messages.

import { NotificationType, ProgressType, RequestType } from 'vscode-languageserver';
import type { Diagnostic } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import type { ContentFacts } from '../../project/index.ts';
import type { Locator, SourceOptions, Update } from '../sources.ts';

/** What a new worker needs in order to catch up. */
export interface WorkerStart {
  readonly options: SourceOptions;
  readonly buffers: readonly Update[];
}

export const UPDATE_NOTIFICATION = new NotificationType<Update>('update');
export const ROOTS_NOTIFICATION = new NotificationType<{ roots: readonly string[] }>('roots');
export const LOG_NOTIFICATION = new NotificationType<{ message: string }>('log');

/** Answered once the worker has read the headers of the file's site. */
export const LOAD_REQUEST = new RequestType<{ file: Locator }, null, void>('load');

/** A large site's facts are large, so they are sent only when their digest is not the known one. */
export const FACTS_REQUEST = new RequestType<
  { file: Locator; knownDigest?: string },
  { facts: ContentFacts; digest: string } | null,
  void
>('facts');

export interface CheckParams {
  readonly file: Locator;
  /** The bodies of the content files among these are read too. */
  readonly openPaths: readonly string[];
  /** The token under which a slow check reports all that it has found so far. */
  readonly progress: string;
}

/** Renders the file's project. Null when a change overtook it. */
export const CHECK_REQUEST = new RequestType<CheckParams, Diagnostic[] | null, void>('check');
export const CHECK_PROGRESS = new ProgressType<Diagnostic[]>();

export interface SampleValue {
  readonly text: string;
  /** The output path of the page; absent for a plain template. */
  readonly page?: string;
}

export const SAMPLE_REQUEST = new RequestType<{ file: Locator; span: Span }, SampleValue | null, void>('sample');

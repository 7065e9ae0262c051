import type { FileSystem } from '../core/files.ts';

/** What the editor or the command line lends to the site model. */
export interface Host {
  readonly files: FileSystem;
  /** Always used to find Python's packages; settings files see it only when `trusted`. */
  readonly environment: ReadonlyMap<string, string>;
  readonly trusted: boolean;
  readonly workspaceRoots: readonly string[];
  readonly workingDirectory: string;
  /** The `preen.simpleTheme` setting. */
  readonly simpleTheme?: string;
  /** Takes faults of ours that were contained, such as a rule that threw. */
  readonly log?: (message: string) => void;
}

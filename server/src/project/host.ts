import type { FileSystem } from '../core/files.ts';
import type { Framework } from './framework.ts';

/** What the editor or the command line lends to a project. */
export interface Host {
  readonly files: FileSystem;
  /** Asked in this order whose a file or folder is. The last takes whatever is left. */
  readonly frameworks: readonly Framework[];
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

/** Whether a folder lies in a project whose templates only look like Jinja. */
export function isLeftAlone(host: Host, path: string): boolean {
  return host.frameworks.some((framework) => framework.isLeftAlone && framework.locate(host, { path, mode: 'strict' }));
}

import type { Value } from '../python/index.ts';

/** What the user asked for, with flags or in the preview's toolbar. A framework reads the parts that it has. */
export interface ProjectRequest {
  /** A project's folder, or any other. */
  readonly path: string;
  /** Takes the folder for a project of the framework with this name, whatever it looks like. */
  readonly framework?: string;
  readonly settingsFile?: string;
  /** A folder, or the name of an installed theme. */
  readonly theme?: string;
  readonly contentPath?: string;
  readonly outputPath?: string;
  readonly overrides?: ReadonlyMap<string, Value>;
  /** One of the model's content variants, in place of the project's own content. */
  readonly content?: string;
  readonly language?: string;
  /** A forgiving project stands in for what its templates need and lack. */
  readonly mode: 'strict' | 'forgiving';
}

export interface ProjectLocation {
  /** How the editor labels it: a `site` has content of its own, a `theme` runs on samples, `plain` has none. */
  readonly kind: 'site' | 'theme' | 'plain';
  readonly root: string;
  /** Where a problem of the project as a whole is shown. */
  readonly settingsFile?: string;
  readonly theme?: string;
}

import type { CatalogStore } from '../catalogs/index.ts';
import type { FileChange } from '../core/files.ts';
import type { Notice } from '../core/notice.ts';
import type { Environment } from '../jinja/index.ts';
import type { PreenConfig } from './config.ts';
import type { ContentFacts, EntryPoint } from './entry-point.ts';
import type { Evidence } from './evidence.ts';
import type { Pages } from './pages.ts';
import type { Suppliers } from './suppliers.ts';
import type { TemplateSet } from './template-set.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Templates, with the Jinja that loads them. */
export interface TemplateEnvironment {
  readonly templates: TemplateSet;
  readonly environment: Environment;
}

export interface ProjectFolders {
  readonly theme?: string;
  readonly content?: string;
  readonly output?: string;
  /** What to watch, besides the root, the templates and the dependencies. */
  watched?(): string[];
  /** Installed themes and their like, which the preview may read although they lie outside the workspace. */
  installed?(): string[];
}

export interface ProjectTranslations {
  readonly catalogs: CatalogStore;
  /** The language that the templates are written in, which needs no catalog. */
  readonly sourceLanguage: string;
  readonly isNewStyle: boolean;
}

/** A value for the request's `content`, `theme` or `language`. An empty one is the project's own. */
export interface Variant {
  readonly value: string;
  readonly label: string;
  readonly group?: string;
}

/** All that a framework knows of one project. It lasts until one of its dependencies changes. */
export interface ProjectModel extends TemplateEnvironment {
  readonly config: PreenConfig;
  readonly evidence: Evidence;
  /** Problems of the settings, without those of `preen.json`. */
  readonly notices: readonly Notice[];
  /** The files that it was worked out from, and those that were looked for. */
  readonly dependencies: readonly string[];
  /** Those of them that are the framework's own settings. */
  readonly settingsFiles: readonly string[];
  readonly folders: ProjectFolders;
  /** Where some pages render in an environment of their own, such as another language's. */
  readonly furtherEnvironments?: readonly TemplateEnvironment[];
  readonly translations?: ProjectTranslations;

  readonly vocabulary: Vocabulary;
  readonly suppliers: Suppliers;
  /** The templates that pages start from. `resolve` gives the file of a template's name. */
  entryPoints(resolve: (name: string) => string | undefined, facts: ContentFacts | undefined): EntryPoint[];
  /** How to start from a template that no entry point leads to. */
  entryPointFor(path: string): EntryPoint;

  /** `shownFiles` are templates that the user asked to see, whatever they are called. */
  pages(shownFiles?: ReadonlySet<string>): Pages;
  /** What the preview's toolbar offers. */
  variants?(choice: 'content' | 'theme' | 'language'): Variant[];

  /** Whether a change to a file that is no dependency still calls for a new model. */
  isOutdatedBy?(change: FileChange): boolean;
  /** Drops what any other change outdates, and says whether it concerned the pages. */
  fileChanged(change: FileChange, isTemplate: boolean): boolean;
}

/** Where pages and static files come from, besides the project's root. */
export function sourceFoldersOf({ folders: { theme, content } }: ProjectModel): string[] {
  return [theme, content].filter((folder) => folder !== undefined);
}

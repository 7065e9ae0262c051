import type { FileSystem } from '../core/files.ts';
import type { Host } from './host.ts';
import type { ProjectModel } from './model.ts';
import type { Project } from './project.ts';
import type { ProjectLocation, ProjectRequest } from './request.ts';
import type { Workspace } from './workspace.ts';

/**
 * A program that renders Jinja templates, such as Pelican. It finds its projects and describes each in a
 * `ProjectModel`. Its own rules and completions belong to this interface too, and are declared where their types
 * are: in analysis/framework.ts and features/framework.ts.
 */
export interface Framework {
  /** As messages name it. */
  readonly name: string;
  /** Set where the templates only look like Jinja, so that Preen neither checks nor edits nor previews them. */
  readonly isLeftAlone?: boolean;
  /** The names of the files that make a folder one of its projects. */
  readonly markerFiles?: readonly string[];

  /** Where the project is that a user means by this request, unless it is not this framework's. */
  locate(host: Host, request: ProjectRequest): ProjectLocation | undefined;
  /** The project that a file belongs to. `isJinja` says that its name, the editor or the user calls it Jinja. */
  ownerOf(path: string, isJinja: boolean, workspace: Workspace): Project | undefined;
  /** Its projects in the workspace, which the editor lists before any file is open. */
  findProjects?(workspace: Workspace): Project[];
  /** Further ones that only `preen check` looks for. */
  findUnlistedProjects?(workspace: Workspace): Project[];
  /** Whether a folder holds only what it has built, and so is never searched or watched. */
  isOutputFolder?(files: FileSystem, folder: string): boolean;

  /** Reads settings and `preen.json`, but no content. It never throws: problems are the model's notices. */
  load(host: Host, request: ProjectRequest, location: ProjectLocation): ProjectModel;
}

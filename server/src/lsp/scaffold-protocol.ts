// The requests behind the scaffolding commands. The VS Code client imports this file, so it holds only names and types.
// Places are file system paths with forward slashes. A request that cannot be met fails with the reason.
import type { WorkspaceEdit } from 'vscode-languageserver';
import type { ThemeKind } from '../scaffold/kinds.ts';

export const scaffoldMethods = {
  /** No parameters → `ProjectInfo[]`: the sites and themes of the workspace. */
  projects: 'preen/projects',
  /** A notification to a client that has asked for the projects: the answer has changed. */
  projectsChanged: 'preen/projectsChanged',
  /** `NewThemeParams` → the path of the theme's base template. */
  newTheme: 'preen/scaffold/theme',
  /** `UseThemeParams` → null when the file was written, or the `WorkspaceEdit` for its unsaved text. */
  useTheme: 'preen/scaffold/useTheme',
  /** `ProjectParams` → `MissingTemplate[]` */
  missingTemplates: 'preen/scaffold/missingTemplates',
  /** `NewTemplateParams` → `NewFile` */
  newTemplate: 'preen/scaffold/template',
  /** `NewContentParams` → `NewFile` */
  newContent: 'preen/scaffold/content',
} as const;

export interface ProjectParams {
  /** The project's folder, or any of its files. */
  readonly path: string;
}

export interface NewThemeParams {
  readonly folder: string;
  readonly kind: ThemeKind;
  readonly translatable: boolean;
}

export interface UseThemeParams extends ProjectParams {
  readonly theme: string;
  /** Whether the editor holds unsaved changes to the settings file. */
  readonly isUnsaved: boolean;
}

export interface NewTemplateParams extends ProjectParams {
  readonly name: string;
}

export interface NewContentParams extends ProjectParams {
  readonly kind: 'article' | 'page';
  readonly title: string;
}

export interface NewFile {
  readonly path: string;
  readonly edit: WorkspaceEdit;
}

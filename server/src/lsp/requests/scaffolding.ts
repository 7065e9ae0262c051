import { dirname, isAbsolute, join } from 'pathe';
import { RequestType, type WorkspaceEdit } from 'vscode-languageserver';
import { diskFiles, writeAtomically } from '../../core/disk.ts';
import { applyEdits } from '../../core/edits.ts';
import { InputError } from '../../core/notice.ts';
import { encodeText } from '../../core/text.ts';
import { Project } from '../../project/index.ts';
import { newContent } from '../../scaffold/content.ts';
import { THEME_KINDS } from '../../scaffold/kinds.ts';
import { missingTemplates, type NewSource, newTemplate } from '../../scaffold/template.ts';
import { writeTheme } from '../../scaffold/theme.ts';
import { themeSetting } from '../../scaffold/theme-setting.ts';
import { workspaceEditOf } from '../convert.ts';
import { reasonOf } from '../failure.ts';
import {
  type NewContentParams,
  type NewFile,
  type NewTemplateParams,
  type NewThemeParams,
  type ProjectParams,
  scaffoldMethods,
  type UseThemeParams,
} from '../scaffold-protocol.ts';
import type { Session } from '../session.ts';
import { type Router, refusal } from './router.ts';

function projectAt(session: Session, { path }: ProjectParams): Project {
  const project = session.projectOf(path);
  if (!project) throw new InputError('This belongs to no site or theme.', path);
  return project;
}

function newFile(session: Session, project: Project, create: NewSource): NewFile {
  return {
    path: create.path,
    edit: workspaceEditOf(session, session.analysisOf(project), { edits: new Map(), create }),
  };
}

/** The server tells itself of what it writes, because the client's next request comes before any watcher. */
function newTheme(session: Session, { folder, kind, translatable }: NewThemeParams): string | undefined {
  if (!isAbsolute(folder) || !Object.hasOwn(THEME_KINDS, kind))
    throw new InputError('Give an absolute folder and a known kind of theme.');
  const written = writeTheme(folder, { kind, translatable });
  for (const path of [folder, ...written]) session.update({ path, kind: 'created' });
  return written.find((path) => dirname(path) === join(folder, 'templates') && /\/base\.\w+$/.test(path));
}

/** Written as bytes where possible: an editor would convert mixed line ends and an encoding that it guessed wrong. */
function useTheme(session: Session, params: UseThemeParams): WorkspaceEdit | undefined {
  const project = projectAt(session, params);
  if (params.isUnsaved) {
    const { path, edit } = themeSetting(project, params.theme);
    return workspaceEditOf(session, session.analysisOf(project), { edits: new Map([[path, [edit]]]) });
  }
  const saved = new Project({ ...project.host, files: diskFiles }, project.request);
  const { path, file, edit } = themeSetting(saved, params.theme);
  const text = applyEdits(file.text, [edit]);
  writeAtomically(path, encodeText({ ...file, text }));
  session.update({ path, kind: 'changed', text: session.documents.get(path) && text });
  return undefined;
}

export function registerScaffolding(router: Router): void {
  const { session } = router;

  /** The user asked for these, so any failure is told: a full disk as much as a taken name. */
  function on<Params>(method: string, handle: (params: Params) => unknown): void {
    router.on(new RequestType<Params, unknown, void>(method), (params) => {
      try {
        return handle(params);
      } catch (error) {
        throw refusal(reasonOf(error));
      }
    });
  }

  on(scaffoldMethods.newTheme, (params: NewThemeParams) => newTheme(session, params));
  on(scaffoldMethods.useTheme, (params: UseThemeParams) => useTheme(session, params));
  on(scaffoldMethods.missingTemplates, (params: ProjectParams) =>
    missingTemplates(session.analysisOf(projectAt(session, params))),
  );
  on(scaffoldMethods.newTemplate, (params: NewTemplateParams) => {
    const project = projectAt(session, params);
    return newFile(session, project, newTemplate(session.analysisOf(project), params.name));
  });
  on(scaffoldMethods.newContent, (params: NewContentParams) => {
    const project = projectAt(session, params);
    return newFile(session, project, newContent(project, params.kind, params.title));
  });
}

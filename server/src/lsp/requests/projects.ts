import { RequestType } from 'vscode-languageserver';
import type { Project } from '../../project/index.ts';
import { type DocumentParams, PROJECT_REQUEST, type ProjectInfo } from '../protocol.ts';
import { scaffoldMethods } from '../scaffold-protocol.ts';
import type { Router } from './router.ts';

/** A branch switch changes many files at once. */
const SETTLING_TIME = 300;

function infoOf({ location, model, framework }: Project, isTemplate = false): ProjectInfo {
  const { kind, root, settingsFile } = location;
  const info = { kind, root, theme: model.folders.theme, isTemplate };
  return framework.isLeftAlone ? { ...info, leftAloneAs: framework.name } : { ...info, settingsFile };
}

export function registerProjects(router: Router): void {
  const { session } = router;
  const list = (): ProjectInfo[] => session.sources.workspace.projects().map((project) => infoOf(project));
  let told: string | undefined;
  let timer: NodeJS.Timeout | undefined;

  router.on(new RequestType<DocumentParams, ProjectInfo, void>(PROJECT_REQUEST), ({ uri }) => {
    const path = session.documents.pathOf(uri);
    const project = session.projectOf(path);
    return project && infoOf(project, session.isTemplate(path));
  });

  router.on(new RequestType<object, ProjectInfo[], void>(scaffoldMethods.projects), () => {
    const projects = list();
    told = JSON.stringify(projects);
    return projects;
  });

  function tellIfChanged(): void {
    if (!session.isShutDown && JSON.stringify(list()) !== told)
      void session.connection.sendNotification(scaffoldMethods.projectsChanged);
  }

  session.onUpdate(() => {
    clearTimeout(timer);
    if (told !== undefined) timer = setTimeout(tellIfChanged, SETTLING_TIME).unref();
  });
}

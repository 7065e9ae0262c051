import { applySafeFixes, checkProject, type Diagnostic } from '../../analysis/index.ts';
import { diskFiles, writeAtomically } from '../../core/disk.ts';
import { isFile, isInside } from '../../core/files.ts';
import { uniqueBy } from '../../core/maps.ts';
import { InputError, noticeKey } from '../../core/notice.ts';
import { encodeText, readText } from '../../core/text.ts';
import { plainJinja } from '../../frameworks/plain/index.ts';
import { Project, Workspace } from '../../project/index.ts';
import { existingPath } from '../existing-path.ts';
import { hostFor, requestFromFlags, type SiteFlags } from '../open-project.ts';
import { reporters } from '../report.ts';
import { displayPath, printError } from '../terminal.ts';

interface CheckFlags extends SiteFlags {
  readonly format: keyof typeof reporters;
  readonly fix?: boolean;
}

/** A project, and the file or folder in it that was asked for when that is not the whole. */
interface Target {
  readonly project: Project;
  readonly only?: string;
}

/** What there is to check in a folder that is no project of a framework that Preen knows. */
function projectsIn(named: Project, workspace: Workspace): Project[] {
  const { path } = named.request;
  const isBelow = ({ root }: Project): boolean => isInside(path, root);
  const unlisted = workspace.unlistedProjects().filter(isBelow);
  const asPlain = named.framework === plainJinja ? named : named.variant({ framework: plainJinja.name });
  const candidates = [
    workspace.projects().filter(isBelow),
    asPlain.ownTemplatePaths().length > 0 ? [asPlain] : [],
    unlisted.filter(({ framework }) => !framework.isLeftAlone),
  ];
  const checked = candidates.find((projects) => projects.length > 0) ?? [];
  // A project around the folder gets its note only if that is all there is to say.
  const leftAlone = [...(checked.length === 0 ? [named] : []), ...unlisted].filter(
    ({ framework }) => framework.isLeftAlone,
  );
  return [...checked, ...leftAlone];
}

function targetsFor(path: string, flags: SiteFlags): Target[] {
  const request = { ...requestFromFlags(flags), path, mode: 'strict' } as const;
  const workspace = new Workspace(hostFor(request));
  const target = (project: Project, only?: string): Target => ({
    project: project.variant({ ...request, path: project.request.path }),
    // Its one note is about the whole project.
    only: project.framework.isLeftAlone ? undefined : only,
  });
  const owner = workspace.projectFor(path);
  if (isFile(diskFiles, path)) return [target(owner ?? workspace.projectForJinja(path), path)];
  const theme = owner?.model.folders.theme;
  if (owner && theme && isInside(`${theme}/templates`, path)) return [target(owner, path)];

  const named = new Project(workspace.host, request);
  const isGuess = named.framework === plainJinja && !named.config.declaresPlainJinja;
  if (!isGuess && !named.framework.isLeftAlone) return [{ project: named }];
  const found = projectsIn(named, workspace);
  if (found.length > 0) return found.map((project) => target(project));
  if (owner) return [target(owner, path)];
  throw new InputError('There is no site, theme or Jinja template here to check.', path);
}

function fix({ project, only }: Target): void {
  for (const path of project.ownTemplatePaths().filter((template) => !only || isInside(only, template))) {
    const fixed = applySafeFixes(project, path)?.replace(/^\ufeff/, '');
    const original = fixed === undefined ? undefined : readText(diskFiles, path);
    if (fixed === undefined || !original || fixed === original.text) continue;
    writeAtomically(path, encodeText({ ...original, text: fixed }));
    project.fileChanged({ path, kind: 'changed' });
    printError(`Fixed ${displayPath(path)}`);
  }
}

async function diagnose({ project, only }: Target): Promise<Diagnostic[]> {
  return (await checkProject(project)).filter(({ file }) => !only || isInside(only, file));
}

export async function run(paths: readonly string[], flags: CheckFlags): Promise<void> {
  const targets = (paths.length > 0 ? paths : ['.']).flatMap((path) => targetsFor(existingPath(path), flags));
  if (flags.fix) targets.forEach(fix);
  const found: Diagnostic[][] = [];
  for (const target of targets) found.push(await diagnose(target));
  const diagnostics = uniqueBy(found.flat(), noticeKey);
  reporters[flags.format](diagnostics);
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

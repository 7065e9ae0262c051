import { applySafeFixes, checkProject, type Diagnostic } from '../../analysis/index.ts';
import { diskFiles, writeAtomically } from '../../core/disk.ts';
import { isFile, isInside } from '../../core/files.ts';
import { uniqueBy } from '../../core/maps.ts';
import { InputError, noticeKey } from '../../core/notice.ts';
import { encodeText, readText } from '../../core/text.ts';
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

function targetsFor(path: string, flags: SiteFlags): Target[] {
  const request = { ...requestFromFlags(flags), path, mode: 'strict' } as const;
  const workspace = new Workspace(hostFor(request));
  const withFlags = (project: Project): Project => project.variant({ ...request, path: project.request.path });
  if (isFile(diskFiles, path)) {
    return [{ project: withFlags(workspace.projectFor(path) ?? workspace.plainProjectFor(path)), only: path }];
  }
  const owner = workspace.projectFor(path);
  if (owner?.setup && isInside(`${owner.setup.themeRoot}/templates`, path))
    return [{ project: withFlags(owner), only: path }];
  const project = new Project(workspace.host, request);
  if (project.kind !== 'plain' || project.config.isPlain) return [{ project }];
  const below = workspace.projects().filter(({ root }) => isInside(path, root));
  if (below.length > 0) return below.map((found) => ({ project: withFlags(found) }));
  if (project.ownTemplatePaths().length > 0) return [{ project }];
  if (owner) return [{ project: withFlags(owner), only: path }];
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

function diagnose({ project, only }: Target): Diagnostic[] {
  return checkProject(project).filter(({ file }) => !only || isInside(only, file));
}

export function run(paths: readonly string[], flags: CheckFlags): void {
  const targets = (paths.length > 0 ? paths : ['.']).flatMap((path) => targetsFor(existingPath(path), flags));
  if (flags.fix) targets.forEach(fix);
  const diagnostics = uniqueBy(targets.flatMap(diagnose), noticeKey);
  reporters[flags.format](diagnostics);
  if (diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

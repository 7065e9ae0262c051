import { isInside } from '../../core/files.ts';
import { Environment, readEnvironmentOptions } from '../../jinja/index.ts';
import type { Evidence, Host, PreenConfig, ProjectModel, ProjectRequest, TemplateRoot } from '../../project/index.ts';
import { addStandIns, globalsOf, TemplateSet } from '../../project/index.ts';
import { PlainPages } from './pages.ts';
import { sampleTypes } from './sample-data.ts';

export interface PlainProject {
  readonly root: string;
  readonly config: PreenConfig;
  readonly templateRoots: readonly TemplateRoot[];
  readonly evidence: Evidence;
}

/** Templates that each are a page, and that are given sample data. Other frameworks start from this too. */
export function plainModel(host: Host, { mode }: ProjectRequest, project: PlainProject): ProjectModel {
  const { root, config, templateRoots, evidence } = project;
  const templates = new TemplateSet(host, templateRoots);
  const { options, unknownExtensions, problems } = readEnvironmentOptions(config.environment);
  const environment = new Environment({ ...options, loader: templates });
  const standIns = { program: 'Jinja' };
  const missing = unknownExtensions.map((name) => `Preen does not have the Jinja extension ${name}.`);
  if (mode === 'forgiving') addStandIns(environment, standIns);
  return {
    config,
    evidence,
    templates,
    environment,
    notices: [...problems, ...missing].map((message) => ({
      code: 'config',
      severity: 'warning',
      message,
      file: config.path,
    })),
    dependencies: config.filesRead,
    settingsFiles: [],
    folders: {},
    vocabulary: { isOpen: true, globals: globalsOf(environment, config), settings: new Map(), onAnyPage: new Map() },
    suppliers: { unseenCode: () => (config.declaresPlainJinja ? undefined : 'the program that renders this template') },
    entryPoints: () => [],
    entryPointFor: (path) => ({ path, variables: sampleTypes(host.files, config, path), reach: 'always' }),
    pages: (shownFiles = new Set()) =>
      new PlainPages({ files: host.files, root, config, templates, environment, standIns }, shownFiles),
    fileChanged: ({ path }, isTemplate) => isTemplate || isInside(root, path),
  };
}

import { dirname, join, parse } from 'pathe';
import { type FileSystem, isDirectory, isFile } from '../../core/files.ts';
import type { Notice } from '../../core/notice.ts';
import { Environment, readEnvironmentOptions } from '../../jinja/index.ts';
import type { Value } from '../../python/index.ts';
import { TemplateSet } from '../../project/template-set.ts';
import type { PreenConfig } from '../../project/config.ts';
import { DATA_FILE_ENDINGS, readDataFile } from '../../project/data.ts';

export interface PlainSetup {
  readonly templates: TemplateSet;
  readonly environment: Environment;
  readonly notices: Notice[];
}

/** The templates and environment of a Jinja project that is no Pelican theme. */
export function setUpPlainProject(files: FileSystem, root: string, config: PreenConfig): PlainSetup {
  const conventional = [join(root, 'templates')].filter((folder) => isDirectory(files, folder));
  const folders = config.templateRoots.length > 0 ? config.templateRoots : [...conventional, root];
  const templates = new TemplateSet(
    files,
    folders.map((folder) => ({ folder, role: 'plain' })),
  );
  const { options, unknownExtensions, problems } = readEnvironmentOptions(config.environment);
  const missing = unknownExtensions.map((name) => `Preen does not have the Jinja extension ${name}.`);
  return {
    templates,
    environment: new Environment({ ...options, loader: templates }),
    notices: [...problems, ...missing].map((message) => ({
      code: 'config',
      severity: 'warning',
      message,
      file: config.path,
    })),
  };
}

/** `page.html.j2` takes its data from `page.html.j2.json`, `page.html.json` or `page.json`, or the same in YAML. */
export function dataFileBeside(files: FileSystem, templatePath: string): string | undefined {
  const { base, name } = parse(templatePath);
  const [bare] = base.split(/(?<=.)\./);
  // `config.yaml.j2` produces `config.yaml`, which is therefore not its data.
  return [base, name, bare]
    .flatMap((stem) => DATA_FILE_ENDINGS.map((ending) => stem + ending))
    .filter((candidate) => candidate !== base && candidate !== name)
    .map((candidate) => join(dirname(templatePath), candidate))
    .find((path) => isFile(files, path));
}

export function plainVariables(files: FileSystem, config: PreenConfig, templatePath: string): Map<string, Value> {
  const dataFile = dataFileBeside(files, templatePath);
  return new Map([...config.data, ...(dataFile ? readDataFile(files, dataFile) : [])]);
}

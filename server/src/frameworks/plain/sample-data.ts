import { dirname, join, parse } from 'pathe';
import type { FileSystem } from '../../core/files.ts';
import { isFile } from '../../core/files.ts';
import type { KnownVariables, PreenConfig } from '../../project/index.ts';
import { DATA_FILE_ENDINGS, readDataFile } from '../../project/index.ts';
import type { Value } from '../../python/index.ts';
import type { Type } from '../../types/index.ts';
import { typeOfValue, UNKNOWN } from '../../types/index.ts';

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

export function sampleVariables(files: FileSystem, config: PreenConfig, templatePath: string): Map<string, Value> {
  const dataFile = dataFileBeside(files, templatePath);
  return new Map([...config.data, ...(dataFile ? readDataFile(files, dataFile) : [])]);
}

export function sampleTypes(files: FileSystem, config: PreenConfig, templatePath: string): KnownVariables {
  let data = config.data;
  try {
    data = sampleVariables(files, config, templatePath);
  } catch {
    // Checking by rendering reports a data file that cannot be read.
  }
  // A sample shows one case, so None there says little about the type.
  const typeOf = (value: Value): Type => (value === null ? UNKNOWN : typeOfValue(value));
  return new Map(
    [...data].map(([name, value]) => [name, { name, type: typeOf(value), origin: 'data', definitions: [] }]),
  );
}

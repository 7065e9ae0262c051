import { extname } from 'pathe';
import type { FileSystem } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import { parseYaml } from '../python/data/yaml.ts';
import { PyDict, parseJson, str, typeName, type Value } from '../python/index.ts';

export const DATA_FILE_ENDINGS = ['.json', '.yaml', '.yml'];

export function variablesOf(data: PyDict): Map<string, Value> {
  return new Map([...data.entries()].map(([name, value]) => [str(name), value]));
}

/** Reads template variables from JSON, or from YAML when the file has any other ending. */
export function readDataFile(files: FileSystem, path: string): Map<string, Value> {
  const file = readText(files, path);
  if (!file) throw new InputError('The data file does not exist.', path);
  let data: Value;
  try {
    data = extname(path).toLowerCase() === '.json' ? parseJson(file.text) : parseYaml(file.text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, path, error.line ?? 1, error.column);
  }
  if (data === null) return new Map();
  if (data instanceof PyDict) return variablesOf(data);
  throw new InputError(`The data must map names to values, but it is a ${typeName(data)}.`, path, 1);
}

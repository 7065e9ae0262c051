import { findNodeAtLocation, type JSONPath, parseTree } from 'jsonc-parser';
import { dirname, join, resolve } from 'pathe';
import { type FileSystem, isFile } from '../core/files.ts';
import { LineIndex } from '../core/lines.ts';
import { InputError, type Notice, type Severity } from '../core/notice.ts';
import { selfAndAncestors } from '../core/paths.ts';
import { readText } from '../core/text.ts';
import { PyDict, type Value } from '../python/index.ts';
import { readDataFile, variablesOf } from './data.ts';

export const CONFIG_FILE_NAME = 'preen.json';
const FORMAT_VERSION = 1;
const RULE_LEVELS = ['error', 'warning', 'info', 'hint', 'off'] as const;

/** A filter, test, global or tag that the user's Python supplies. */
interface Supplied {
  readonly help?: string;
  readonly signature?: string;
  /** A tag's end tag. */
  readonly end?: string;
}

export interface PreenConfig {
  settings: Map<string, { sample?: Value; help?: string }>;
  filters: Map<string, Supplied>;
  tests: Map<string, Supplied>;
  globals: Map<string, Supplied>;
  tags: Map<string, Supplied>;
  rules: Map<string, Severity | 'off'>;
  /** Absolute. */
  templateRoots: string[];
  environment: PyDict;
  data: Map<string, Value>;
  /** Whether the file describes a plain Jinja project, not a theme. */
  declaresPlainJinja: boolean;
  path?: string;
  /** Every file that was read or looked for. */
  filesRead: string[];
  notices: Notice[];
}

interface Section {
  readonly files: FileSystem;
  readonly config: PreenConfig;
  readonly folder: string;
  readonly value: Value;
  /** Reports a fault in this section, or in one of its entries. */
  complain(message: string, entry?: string): void;
}

function entriesOf({ value, complain }: Section): Map<string, Value> {
  if (value instanceof PyDict) return variablesOf(value);
  complain('must be an object');
  return new Map();
}

/** Takes `{ "name": { … } }`, or a list of names when there is nothing more to say. */
function describedNames(section: Section): [string, Supplied & { sample?: Value }][] {
  if (Array.isArray(section.value)) return textsOf(section).map((name) => [name, {}]);
  return [...entriesOf(section)].map(([name, details]) => {
    if (!(details instanceof PyDict)) {
      section.complain(`must describe "${name}" with an object, such as { "help": "…" }`, name);
      return [name, {}];
    }
    const text = (key: string): string | undefined => [details.get(key)].find((found) => typeof found === 'string');
    return [
      name,
      { help: text('help'), signature: text('signature'), end: text('end'), sample: details.get('sample') },
    ];
  });
}

function textsOf({ value, complain }: Section): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  complain('must be a list of strings');
  return [];
}

function namesInto(key: 'settings' | 'filters' | 'tests' | 'globals' | 'tags'): (section: Section) => void {
  return (section) => {
    for (const [name, details] of describedNames(section)) section.config[key].set(name, details);
  };
}

function readRules(section: Section): void {
  for (const [code, given] of entriesOf(section)) {
    const level = RULE_LEVELS.find((known) => known === given);
    if (level) section.config.rules.set(code, level);
    else section.complain(`must set "${code}" to one of ${RULE_LEVELS.join(', ')}`, code);
  }
}

function readData(section: Section): void {
  const { files, config, folder, value } = section;
  const path = typeof value === 'string' ? resolve(folder, value) : undefined;
  if (path) config.filesRead.push(path);
  if (path && !isFile(files, path)) section.complain(`names ${value}, which does not exist`);
  else config.data = path ? readDataFile(files, path) : entriesOf(section);
}

const SECTIONS = new Map<string, (section: Section) => void>(
  Object.entries({
    $schema: () => {},
    version: ({ value, complain }: Section) => {
      if (value !== FORMAT_VERSION) complain(`must be ${FORMAT_VERSION}; a later version needs a later Preen`);
    },
    settings: namesInto('settings'),
    filters: namesInto('filters'),
    tests: namesInto('tests'),
    globals: namesInto('globals'),
    tags: namesInto('tags'),
    rules: readRules,
    templateRoots: (section: Section) => {
      section.config.templateRoots = textsOf(section).map((root) => resolve(section.folder, root));
    },
    environment: (section: Section) => {
      section.config.environment = new PyDict(entriesOf(section));
    },
    data: readData,
  }),
);

export const configKeys = [...SECTIONS.keys()];

function noticeAt(files: FileSystem, file: string, location: JSONPath, message: string): Notice {
  const text = readText(files, file)?.text ?? '';
  const tree = parseTree(text);
  const property = tree && findNodeAtLocation(tree, location)?.parent;
  const position = new LineIndex(text).positionAt(property?.offset ?? 0);
  return { code: 'config', severity: 'warning', message, file, ...position };
}

function readInto(config: PreenConfig, files: FileSystem, path: string): void {
  const sections = readDataFile(files, path);
  config.path = path;
  config.declaresPlainJinja ||= ['templateRoots', 'environment', 'data'].some((key) => sections.has(key));
  for (const [key, value] of sections) {
    const complain = (message: string, entry?: string): void => {
      config.notices.push(noticeAt(files, path, entry ? [key, entry] : [key], `"${key}" ${message}.`));
    };
    const read = SECTIONS.get(key);
    if (read) read({ files, config, folder: dirname(path), value, complain });
    else complain(`is not a key of ${CONFIG_FILE_NAME}, which has ${configKeys.slice(1).join(', ')}`);
  }
}

/** Merges the `preen.json` files of these folders; a later one wins. Faults become notices and the rest counts. */
export function readConfig(files: FileSystem, folders: readonly string[]): PreenConfig {
  const paths = [...new Set(folders)].map((folder) => join(folder, CONFIG_FILE_NAME));
  const config: PreenConfig = {
    settings: new Map(),
    filters: new Map(),
    tests: new Map(),
    globals: new Map(),
    tags: new Map(),
    rules: new Map(),
    templateRoots: [],
    environment: new PyDict(),
    data: new Map(),
    declaresPlainJinja: false,
    filesRead: [...paths],
    notices: [],
  };
  for (const path of paths.filter((candidate) => isFile(files, candidate))) {
    try {
      readInto(config, files, path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      config.notices.push(error.toNotice('config'));
    }
  }
  return config;
}

/** The closest folder with a `preen.json` at or above this one. */
export function configuredFolder(files: FileSystem, folder: string): string | undefined {
  return [...selfAndAncestors(folder)].find((current) => isFile(files, join(current, CONFIG_FILE_NAME)));
}

import { normalize, relative } from 'pathe';
import {
  expectPath,
  joinPaths,
  PyDict,
  PyFloat,
  PyGenerator,
  PyNamedTuple,
  PyPath,
  PyTuple,
  raise,
  str,
  strip,
  toList,
  type Value,
} from '../../index.ts';
import type { Evaluation } from '../evaluation.ts';
import { Module } from '../namespaces.ts';
import type { Sandbox } from '../sandbox.ts';
import { giveUp, UnknownValue } from '../unknown.ts';
import { type Definitions, define, doNothing } from './define.ts';
import { outsideHome } from './pathlib.ts';

const HIDDEN = 'environment variables are hidden until the workspace is trusted';

/** Looks empty, so that defaults apply, and says why. */
class HiddenEnvironment extends PyDict {
  constructor(private readonly evaluation: Evaluation) {
    super();
  }

  override get(name: Value): Value | undefined {
    return this.has(name) ? super.get(name) : undefined;
  }

  override has(name: Value): boolean {
    if (!super.has(name))
      this.evaluation.note('settings-environment', 'info', `${str(name)} is taken as unset: ${HIDDEN}.`);
    return super.has(name);
  }

  override getItem(name: Value): Value {
    return super.get(name) ?? giveUp(HIDDEN);
  }
}

function splitPath(value: Value): [string, string] {
  const path = expectPath(value);
  const cut = path.lastIndexOf('/') + 1;
  return [strip(path.slice(0, cut), '/', 'end') || path.slice(0, cut), path.slice(cut)];
}

function splitExtension(value: Value): Value {
  const path = expectPath(value);
  const { suffix } = new PyPath(strip(splitPath(path)[1], '.', 'start'));
  return new PyTuple([path.slice(0, path.length - suffix.length), suffix]);
}

function pathModule(sandbox: Sandbox): Definitions {
  return {
    sep: '/',
    curdir: '.',
    pardir: '..',
    'join(*parts)': (parts) => joinPaths(toList(parts)),
    'dirname(path)': (path) => splitPath(path)[0],
    'basename(path)': (path) => splitPath(path)[1],
    'split(path)': (path) => new PyTuple(splitPath(path)),
    'splitext(path)': splitExtension,
    'normpath(path)': (path) => new PyPath(normalize(expectPath(path))).path,
    'isabs(path)': (path) => new PyPath(expectPath(path)).root !== '',
    'abspath(path)': (path) => sandbox.absolute(path),
    'realpath(path)': (path) => sandbox.realPath(path),
    'relpath(path, start=)': (path, start = '.') => relative(sandbox.absolute(start), sandbox.absolute(path)) || '.',
    'expanduser(path)': (path) => (expectPath(path)[0] === '~' ? outsideHome() : expectPath(path)),
    'exists(path)': (path) => sandbox.stat(path) !== undefined,
    'isfile(path)': (path) => sandbox.stat(path)?.kind === 'file',
    'isdir(path)': (path) => sandbox.stat(path)?.kind === 'directory',
    'getsize(path)': (path) => (sandbox.stat(path) ?? sandbox.notFound(path)).size,
    'getmtime(path)': (path) => new PyFloat((sandbox.stat(path) ?? sandbox.notFound(path)).modified / 1000),
  };
}

function* walk(sandbox: Sandbox, folder: string): Generator<Value> {
  if (sandbox.stat(folder)?.kind !== 'directory') return;
  const entries = sandbox.list(folder);
  const [folders, files] = ['directory', 'file'].map((wanted) =>
    entries.filter(({ kind }) => kind === wanted).map(({ name }) => name),
  );
  yield new PyTuple([folder, folders, files]);
  for (const name of folders) yield* walk(sandbox, joinPaths([folder, name]));
}

export function osModule(evaluation: Evaluation): Definitions {
  const { sandbox, options } = evaluation;
  const environ = options.environment ? new PyDict(options.environment) : new HiddenEnvironment(evaluation);
  const writing = ['mkdir', 'makedirs', 'remove', 'unlink', 'rename', 'rmdir', 'symlink'];
  return {
    ...Object.fromEntries(writing.map((name) => [name, new UnknownValue('settings files cannot write')])),
    name: process.platform === 'win32' ? 'nt' : 'posix',
    sep: '/',
    curdir: '.',
    pardir: '..',
    linesep: '\n',
    environ,
    path: new Module('os.path', define(pathModule(sandbox))),
    'getenv(key, default=)': (name, fallback = null) => environ.get(name) ?? fallback,
    'getcwd()': () => sandbox.workingDirectory,
    'fspath(path)': expectPath,
    'listdir(path=)': (path = '.') => sandbox.list(path).map(({ name }) => name),
    'walk(top)': (top) => new PyGenerator(walk(sandbox, expectPath(top))),
  };
}

export function sysModule({ searchPath }: Evaluation): Definitions {
  return {
    ...doNothing('setrecursionlimit'),
    path: searchPath,
    argv: ['pelican'],
    platform: process.platform,
    version_info: new PyNamedTuple('sys.version_info', ['major', 'minor', 'micro'], [3, 11, 0]),
    'exit(status=)': (status = '') => raise('SystemExit', str(status)),
  };
}

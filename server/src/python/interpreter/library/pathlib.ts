import { expectString, joinPaths, MemberTable, PyGenerator, PyPath, toList, type Value } from '../../index.ts';
import type { Sandbox } from '../sandbox.ts';
import { giveUp, UnknownValue } from '../unknown.ts';
import { type Definitions, defineType } from './define.ts';
import { openFile, readWithNewlines } from './files.ts';
import { glob } from './glob.ts';

const WRITING_METHODS = ['write_text', 'write_bytes', 'mkdir', 'touch', 'unlink', 'rmdir', 'rename', 'symlink_to'];

/** A path that can also look at files. */
class SandboxPath extends PyPath {
  constructor(
    path: string,
    readonly sandbox: Sandbox,
  ) {
    super(path);
  }

  override derive(path: string): PyPath {
    return new SandboxPath(path, this.sandbox);
  }

  override getAttribute(name: string): Value {
    const reason = WRITING_METHODS.includes(name) ? 'settings files cannot write' : `Path.${name} is not available`;
    return super.getAttribute(name) ?? fileMembers.get(this, name) ?? new UnknownValue(reason);
  }

  matches(pattern: string): Value {
    return new PyGenerator(Array.from(glob(this.sandbox, this.path, pattern, true), (path) => this.derive(path)));
  }
}

const fileMembers = new MemberTable<SandboxPath>('PosixPath', () => ({
  'absolute() -> self': [
    'Starting at a root.',
    (self) => self.derive(joinPaths([self.sandbox.workingDirectory, self])),
  ],
  'resolve(strict=False) -> self': [
    'Absolute, with links resolved.',
    (self) => self.derive(self.sandbox.realPath(self)),
  ],
  'expanduser() -> self': ['With the home folder for ~.', (self) => (self.path[0] === '~' ? outsideHome() : self)],
  'exists() -> bool': ['Whether it exists.', (self) => self.sandbox.stat(self) !== undefined],
  'is_file() -> bool': ['Whether it is a file.', (self) => self.sandbox.stat(self)?.kind === 'file'],
  'is_dir() -> bool': ['Whether it is a folder.', (self) => self.sandbox.stat(self)?.kind === 'directory'],
  'read_text(encoding=None, errors=None) -> str': ['Its text.', (self) => readWithNewlines(self.sandbox, self)],
  "open(mode='r', encoding=None) -> file": ['Opened for reading.', (self, mode) => openFile(self.sandbox, self, mode)],
  'iterdir() -> generator': ['What the folder holds.', (self) => self.matches('*')],
  'glob(pattern) -> generator': ['What matches below it.', (self, pattern) => self.matches(expectString(pattern))],
  'rglob(pattern) -> generator': [
    'What matches at any depth.',
    (self, pattern) => self.matches(`**/${expectString(pattern)}`),
  ],
}));

export function outsideHome(): never {
  return giveUp('the home folder is outside the workspace');
}

export function pathlibModule(sandbox: Sandbox): Definitions {
  const create = (parts: Value): Value => new SandboxPath(joinPaths(toList(parts)), sandbox);
  const statics = { 'cwd()': () => create([sandbox.workingDirectory]), 'home()': outsideHome };
  const types = ['Path', 'PosixPath', 'PurePath', 'PurePosixPath'].map((name) =>
    defineType(`${name}(*parts)`, (value) => value instanceof PyPath, create, statics),
  );
  return Object.assign({}, ...types);
}

import { dirname, join } from 'pathe';
import { enterCall, expectString, getAttribute, leaveCall, raise, toList, type Value } from '../index.ts';
import type { Evaluation } from './evaluation.ts';
import { libraryModule } from './library/index.ts';
import { runModule } from './module.ts';
import { Module } from './namespaces.ts';
import { Scope, SourceFile } from './scope.ts';
import { type Syntax, splitAt } from './syntax.ts';
import { UnknownValue } from './unknown.ts';

function loadFile(name: string, path: string, evaluation: Evaluation): Value {
  const cached = evaluation.modules.get(path);
  if (cached) return cached;
  const scope = new Scope(evaluation, new SourceFile(path, evaluation.sandbox.read(path)));
  const module = new Module(name, scope.names, scope);
  evaluation.modules.set(path, module);
  enterCall();
  try {
    runModule(name, scope);
  } finally {
    leaveCall();
  }
  return module;
}

function findInFolders(name: string, folders: readonly string[], evaluation: Evaluation): Value | undefined {
  const { sandbox } = evaluation;
  const kindOf = (path: string): string | undefined =>
    sandbox.isReadable(path) ? sandbox.stat(path)?.kind : undefined;
  const bases = folders.map((folder) => join(folder, ...name.split('.')));
  const path = bases.flatMap((base) => [`${base}/__init__.py`, `${base}.py`]).find((file) => kindOf(file) === 'file');
  if (path) return loadFile(name, path, evaluation);
  // A folder without __init__.py is a package too.
  return bases.some((base) => kindOf(base) === 'directory') ? new Module(name, new Map()) : undefined;
}

function findModule(dottedName: string, scope: Scope): Value | undefined {
  const { evaluation } = scope;
  const name = dottedName.replace(/^\.+/, '');
  const levels = dottedName.length - name.length;
  if (levels > 0) return findInFolders(name, [join(dirname(scope.file.path), '../'.repeat(levels - 1))], evaluation);

  const folders = [...evaluation.searchPath.map((path) => evaluation.sandbox.absolute(path)), evaluation.folder];
  return libraryModule(name, evaluation) ?? findInFolders(name, folders, evaluation);
}

/** A module of the workspace that has `register` is a plugin. What it could not do is of no interest. */
function findModuleOrPlugin(name: string, scope: Scope): Value | undefined {
  const { notices } = scope.evaluation;
  const earlier = notices.size;
  const module = findModule(name, scope);
  if (!(module instanceof Module && module.scope && module.attributes.has('register'))) return module;
  for (const key of [...notices.keys()].slice(earlier)) notices.delete(key);
  return new UnknownValue('plugins are not run', name);
}

function unavailable(name: string, { evaluation }: Scope): UnknownValue {
  if (evaluation.importGuards > 0) raise('ModuleNotFoundError', `No module named '${name}'`);
  const message = `The module ${name} is not available, as settings are read without Python. What depends on it is left out.`;
  evaluation.note('settings-unknown', 'warning', message);
  return new UnknownValue(`the module ${name} is not available`, name);
}

function nameAndAlias(nodes: readonly Syntax[]): { name: string; alias?: string } {
  const [name, alias] = splitAt(nodes, 'as').map((run) => run.map(({ text }) => text).join(''));
  return { name, alias };
}

/** `import a.b` binds `a`, which then has `b`. */
function importWithParents(name: string, scope: Scope): Value {
  const parts = name.split('.');
  const leaf = findModuleOrPlugin(name, scope) ?? unavailable(name, scope);
  return parts.slice(1).reduceRight((child: Value, part, index) => {
    const parentName = parts.slice(0, index + 1).join('.');
    const parent = findModule(parentName, scope);
    const module = parent instanceof Module ? parent : new Module(parentName, new Map());
    module.setAttribute(part, child);
    return module;
  }, leaf);
}

function importAll(module: Value, scope: Scope): void {
  if (module instanceof UnknownValue) scope.module.missingNames = module;
  if (!(module instanceof Module)) return;
  scope.module.missingNames ??= module.scope?.missingNames;
  const listed = module.attributes.get('__all__');
  const names = listed ? toList(listed).map(expectString) : module.attributeNames().filter((name) => name[0] !== '_');
  for (const name of names) scope.set(name, module.getAttribute(name) ?? null, module.scope?.places.get(name));
}

function importFrom(source: string, nodes: readonly Syntax[], scope: Scope): void {
  const module = findModule(source, scope) ?? unavailable(source, scope);
  for (const run of splitAt(nodes, ',')) {
    const { name, alias } = nameAndAlias(run);
    if (name === '*') {
      importAll(module, scope);
      continue;
    }
    const isHeld = !(module instanceof Module) || module.attributes.has(name);
    const submodule = isHeld ? undefined : findModuleOrPlugin(source.replace(/(?<!\.)$/, '.') + name, scope);
    const value = submodule ?? getAttribute(module, name);
    if (value === undefined) raise('ImportError', `cannot import name '${name}' from '${source}'`);
    if (value instanceof UnknownValue && !isHeld && !submodule) scope.evaluation.noteUnknown(value);
    scope.set(alias ?? name, value, module instanceof Module ? module.scope?.places.get(name) : undefined);
  }
}

export function importStatement({ children }: Syntax, scope: Scope): undefined {
  const [source, imported] = splitAt(
    children.filter(({ kind }) => kind !== '(' && kind !== ')'),
    'import',
  );
  if (source.length > 0) return void importFrom(nameAndAlias(source.slice(1)).name, imported, scope);
  for (const { name, alias } of splitAt(imported, ',').map(nameAndAlias)) {
    if (alias) scope.set(alias, findModuleOrPlugin(name, scope) ?? unavailable(name, scope));
    else scope.set(name.split('.')[0], importWithParents(name, scope));
  }
}

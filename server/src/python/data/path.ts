import { asString, expectString } from '../arguments.ts';
import { checkString } from '../budget.ts';
import { taggedHash } from '../collections/hashing.ts';
import { PyTuple } from '../collections/tuple.ts';
import { raise } from '../errors.ts';
import { MemberTable, TabledObject } from '../members.ts';
import { compareSequences } from '../operations/comparison.ts';
import { toList } from '../operations/iteration.ts';
import { repr, typeName } from '../operations/printing.ts';
import { split } from '../text/splitting.ts';
import type { BinaryOperator, Ordering, Value } from '../value.ts';

/** `/`, a drive such as `C:/`, or nothing for a relative path. */
export function pathRoot(path: string): string {
  return /^(?:[A-Za-z]:)?\//.exec(path)?.[0] ?? '';
}

/** Python's `os.fspath`. */
export function expectPath(value: Value): string {
  if (value instanceof PyPath) return value.path;
  return asString(value) ?? raise('TypeError', `expected str, bytes or os.PathLike object, not ${typeName(value)}`);
}

/** Python's `os.path.join`: an absolute part starts afresh, and nothing is tidied. */
export function joinPaths(parts: readonly Value[]): string {
  return parts.map(expectPath).reduce((joined, part) => {
    checkString(joined.length + part.length);
    if (pathRoot(part) || joined === '') return part;
    return joined.endsWith('/') ? joined + part : `${joined}/${part}`;
  }, '');
}

/** A `pathlib` path with forward slashes. It knows nothing of files; a subclass may add that. */
export class PyPath extends TabledObject {
  readonly typeName = 'PosixPath';
  readonly path: string;
  readonly root: string;
  readonly names: readonly string[];

  constructor(path: string) {
    super();
    this.root = pathRoot(path);
    this.names = split(path.slice(this.root.length), '/').filter((name) => name !== '' && name !== '.');
    this.path = this.root + this.names.join('/') || '.';
  }

  protected get table(): MemberTable<PyPath> {
    return pathMembers;
  }

  get name(): string {
    return this.names.at(-1) ?? '';
  }

  get suffix(): string {
    return /(?<=.)\.[^.]+$/.exec(this.name)?.[0] ?? '';
  }

  get stem(): string {
    return this.name.slice(0, this.name.length - this.suffix.length);
  }

  derive(path: string): PyPath {
    return new PyPath(path);
  }

  ancestor(levels: number): PyPath {
    return this.derive(this.root + this.names.slice(0, -levels).join('/'));
  }

  override str(): string {
    return this.path;
  }

  override repr(): string {
    return `PosixPath(${repr(this.path)})`;
  }

  override hashAs(): Value {
    return taggedHash('path', this.path);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyPath ? other.path === this.path : undefined;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    return other instanceof PyPath ? compareSequences(operator, partsOf(this), partsOf(other)) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator !== '/' || !(other instanceof PyPath || typeof other === 'string')) return undefined;
    return this.derive(joinPaths(reflected ? [other, this] : [this, other]));
  }
}

function partsOf({ root, names }: PyPath): readonly string[] {
  return root ? [root, ...names] : names;
}

function withName(path: PyPath, name: string): PyPath {
  if (path.name === '') raise('ValueError', `${path.repr()} has an empty name`);
  return path.derive(joinPaths([path.ancestor(1), name]));
}

function relativeTo(path: PyPath, other: Value): PyPath {
  const base = new PyPath(expectPath(other));
  if (base.root !== path.root || base.names.some((name, index) => name !== path.names[index])) {
    raise('ValueError', `${repr(path.path)} is not in the subpath of ${repr(base.path)}`);
  }
  return path.derive(path.names.slice(base.names.length).join('/'));
}

const pathMembers = new MemberTable<PyPath>('PosixPath', () => ({
  'name -> str': ['The last part.', (self) => self.name],
  'stem -> str': ['The name without its ending.', (self) => self.stem],
  'suffix -> str': ['The ending, with its dot.', (self) => self.suffix],
  'parts -> tuple': ['All parts.', (self) => new PyTuple(partsOf(self))],
  'parent -> self': ['The folder above.', (self) => self.ancestor(1)],
  'parents -> tuple': [
    'All folders above.',
    (self) => new PyTuple(self.names.map((_, index) => self.ancestor(index + 1))),
  ],
  'as_posix() -> str': ['As text.', (self) => self.path],
  'is_absolute() -> bool': ['Whether it starts at a root.', (self) => self.root !== ''],
  'joinpath(*parts) -> self': ['With more parts.', (self, parts) => self.derive(joinPaths([self, ...toList(parts)]))],
  'relative_to(other) -> self': ['The part below a folder.', relativeTo],
  'with_name(name) -> self': ['With another name.', (self, name) => withName(self, expectString(name))],
  'with_stem(stem) -> self': ['With another stem.', (self, stem) => withName(self, expectString(stem) + self.suffix)],
  'with_suffix(suffix) -> self': [
    'With another ending.',
    (self, suffix) => withName(self, self.stem + expectString(suffix)),
  ],
}));

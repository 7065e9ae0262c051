import { dirname, join, relative } from 'pathe';
import { type FileSystem, isFile, isInside, isReallyInside } from '../core/files.ts';
import { limits } from '../core/limits.ts';
import { readText } from '../core/text.ts';
import type { Loader, TemplateSource } from '../jinja/index.ts';
import { isIgnoredFolder } from './ignored.ts';

export interface TemplateRoot {
  readonly folder: string;
  readonly role: 'override' | 'theme' | 'fallback' | 'plain';
}

const PREFIXES = [
  { prefix: '!simple/', role: 'fallback' },
  { prefix: '!theme/', role: 'theme' },
] as const;

/** A template's text as Jinja sees it, which prints a UTF-8 byte-order mark like any other character. */
export function readTemplate(files: FileSystem, path: string): string | undefined {
  const file = readText(files, path);
  return file?.hasByteOrderMark && file.encoding === 'utf-8' ? `\ufeff${file.text}` : file?.text;
}

/** The folders that templates load from, in search order. */
export class TemplateSet implements Loader {
  /** Every file that has been loaded as a template. */
  readonly loadedPaths = new Set<string>();

  constructor(
    private readonly files: FileSystem,
    readonly roots: readonly TemplateRoot[],
  ) {}

  load(name: string): TemplateSource | undefined {
    const path = this.resolve(name);
    const text = path && readTemplate(this.files, path);
    if (path === undefined || text === undefined) return undefined;
    this.loadedPaths.add(path);
    return { name, path, text };
  }

  /** The file that a template name stands for. No name and no link leads out of the roots. */
  resolve(name: string): string | undefined {
    const prefixed = PREFIXES.find(({ prefix }) => name.startsWith(prefix));
    const segments = name.slice(prefixed?.prefix.length).split('/');
    if (segments.some((segment) => segment === '..' || /[\\\0]/.test(segment))) return undefined;
    return this.roots
      .filter((root) => !prefixed || root.role === prefixed.role)
      .map((root) => join(root.folder, ...segments))
      .find((path) => isFile(this.files, path) && this.mayRead(path));
  }

  /** The name that loads this file, with a prefix where an earlier root hides it. */
  nameOf(path: string): string | undefined {
    const holders = this.roots.filter(({ folder }) => path !== folder && isInside(folder, path));
    // An override folder may enclose the theme, so the closest root names the file.
    const [root] = holders.sort((left, right) => right.folder.length - left.folder.length);
    if (!root) return undefined;
    const name = relative(root.folder, path);
    const isHidden = (this.resolve(name) ?? path) !== path;
    return isHidden ? (PREFIXES.find(({ role }) => role === root.role)?.prefix ?? '') + name : name;
  }

  names(): string[] {
    const names = this.roots.flatMap((root) => this.pathsIn(root).map((path) => relative(root.folder, path)));
    return [...new Set(names)];
  }

  /** The files of one root, nearest first. A stray template can make a home folder a root, so the search is bounded. */
  pathsIn({ folder }: TemplateRoot): string[] {
    const paths: string[] = [];
    const folders = new Map([[this.files.realPath(folder), folder]]);
    for (const current of folders.values()) {
      for (const { name, kind } of this.files.list(current)) {
        if (name.startsWith('.')) continue;
        const path = join(current, name);
        if (kind === 'file') paths.push(path);
        else if (folders.size < limits.templateFolders && !isIgnoredFolder(this.files, path)) {
          const real = this.files.realPath(path);
          if (!folders.has(real)) folders.set(real, path);
        }
      }
    }
    return paths;
  }

  /** A theme's template may be a link to another of the theme's files, such as a stylesheet that it inlines. */
  private mayRead(path: string): boolean {
    return this.roots.some(({ folder, role }) =>
      [folder, ...(role === 'theme' ? [dirname(folder)] : [])].some((bound) => isReallyInside(this.files, bound, path)),
    );
  }
}

import { join, relative } from 'pathe';
import { type FileSystem, isFile, isInside, isReallyInside } from '../core/files.ts';
import { limits } from '../core/limits.ts';
import { readText } from '../core/text.ts';
import type { Loader, TemplateSource } from '../jinja/index.ts';
import type { Host } from './host.ts';
import { isIgnoredFolder } from './ignored.ts';

export interface TemplateRoot {
  readonly folder: string;
  /** What completion says of its templates. */
  readonly label?: string;
  /** Names its templates also where an earlier root hides them, such as `!theme/`. */
  readonly prefix?: string;
  /** Set where the templates come with the framework and are not the user's to change. */
  readonly isBorrowed?: boolean;
  /** Preen's stand-in for the latest release of borrowed templates, since the installed one may be older. */
  readonly latestRelease?: string;
  /** A wider folder that a link may lead into. */
  readonly linkBound?: string;
  /** Picks the templates, where the folder holds other files too. */
  holds?(path: string): boolean;
}

const BINARY_FILE = /\.(png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|mo|pyc|mp[34])$|~$/i;

/** A template's text as Jinja sees it, which prints a UTF-8 byte-order mark like any other character. */
export function readTemplate(files: FileSystem, path: string): string | undefined {
  const file = readText(files, path);
  return file?.hasByteOrderMark && file.encoding === 'utf-8' ? `\ufeff${file.text}` : file?.text;
}

/** The folders that templates load from, in search order. */
export class TemplateSet implements Loader {
  /** Every file that has been loaded as a template. */
  readonly loadedPaths = new Set<string>();
  private knownOwnPaths?: string[];

  constructor(
    private readonly host: Pick<Host, 'files' | 'frameworks'>,
    readonly roots: readonly TemplateRoot[],
  ) {}

  get ownRoots(): TemplateRoot[] {
    return this.roots.filter(({ isBorrowed }) => !isBorrowed);
  }

  /** Whether the file is one of the user's templates. */
  isOwn(path: string): boolean {
    if (BINARY_FILE.test(path)) return false;
    return this.ownRoots.some((root) => isInside(root.folder, path) && (root.holds?.(path) ?? true));
  }

  /** Sorted, and kept until `forgetPaths`. */
  ownPaths(): string[] {
    this.knownOwnPaths ??= [...new Set(this.ownRoots.flatMap((root) => this.pathsIn(root)))]
      .filter((path) => this.isOwn(path))
      .sort();
    return this.knownOwnPaths;
  }

  forgetPaths(): void {
    this.knownOwnPaths = undefined;
  }

  load(name: string): TemplateSource | undefined {
    const path = this.resolve(name);
    const text = path && readTemplate(this.host.files, path);
    if (path === undefined || text === undefined) return undefined;
    this.loadedPaths.add(path);
    return { name, path, text };
  }

  /** The file that a template name stands for. No name and no link leads out of the roots. */
  resolve(name: string): string | undefined {
    const prefixed = this.roots.find(({ prefix }) => prefix !== undefined && name.startsWith(prefix));
    const segments = name.slice(prefixed?.prefix?.length).split('/');
    if (segments.some((segment) => segment === '..' || /[\\\0]/.test(segment))) return undefined;
    return (prefixed ? [prefixed] : this.roots)
      .map((root) => join(root.folder, ...segments))
      .find((path) => isFile(this.host.files, path) && this.mayRead(path));
  }

  /** The name that loads this file, with a prefix where an earlier root hides it. */
  nameOf(path: string): string | undefined {
    const holders = this.roots.filter(({ folder }) => path !== folder && isInside(folder, path));
    // An override folder may enclose the theme, so the closest root names the file.
    const [root] = holders.sort((left, right) => right.folder.length - left.folder.length);
    if (!root) return undefined;
    const name = relative(root.folder, path);
    const isHidden = (this.resolve(name) ?? path) !== path;
    return isHidden ? (root.prefix ?? '') + name : name;
  }

  names(): string[] {
    const names = this.roots.flatMap((root) => this.pathsIn(root).map((path) => relative(root.folder, path)));
    return [...new Set(names)];
  }

  /** The files of one root, nearest first. A stray template can make a home folder a root, so the search is bounded. */
  private pathsIn({ folder }: TemplateRoot): string[] {
    const paths: string[] = [];
    const folders = new Map([[this.host.files.realPath(folder), folder]]);
    for (const current of folders.values()) {
      for (const { name, kind } of this.host.files.list(current)) {
        if (name.startsWith('.')) continue;
        const path = join(current, name);
        if (kind === 'file') paths.push(path);
        else if (folders.size < limits.templateFolders && !isIgnoredFolder(this.host, path)) {
          const real = this.host.files.realPath(path);
          if (!folders.has(real)) folders.set(real, path);
        }
      }
    }
    return paths;
  }

  private mayRead(path: string): boolean {
    return this.roots.some(({ folder, linkBound = folder }) =>
      [folder, linkBound].some((bound) => isReallyInside(this.host.files, bound, path)),
    );
  }
}

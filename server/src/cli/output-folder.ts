import { copyFileSync, lstatSync, mkdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'pathe';
import { diskFiles } from '../core/disk.ts';
import { isInside } from '../core/files.ts';
import { remember } from '../core/maps.ts';
import { InputError } from '../core/notice.ts';
import type { Route } from '../frameworks/pelican/description/routes.ts';
import type { SiteSetup } from '../frameworks/pelican/setup/setup.ts';

/** Writes a build's files, never outside the output folder and never over a source. */
export class OutputFolder {
  private readonly root: string;
  private readonly realFolders = new Map<string, string>();
  /** Folders that were missing when first looked at, and so hold no old file. */
  private readonly newFolders = new Set<string>();
  private readonly madeFolders = new Set<string>();
  private readonly targets = new Map<string, string>();

  constructor(
    private readonly setup: SiteSetup,
    private readonly writeFile: (path: string, text: string) => void = writeFileSync,
  ) {
    this.root = this.realFolder(setup.outputRoot);
  }

  /** Throws before anything is written if any route would land where it must not. */
  refuseUnsafe(routes: readonly Route[]): void {
    const { contentRoot, settingsFiles, templates, themeStaticFolders } = this.setup;
    const sourceFolders = [contentRoot, ...templates.roots.map(({ folder }) => folder), ...themeStaticFolders]
      .map((folder) => this.realFolder(folder))
      // With PATH = '.', the output folder lies inside the content folder, which is no harm.
      .filter((folder) => folder === this.root || !isInside(folder, this.root));
    const sources = routes.flatMap((route) => ('sourcePath' in route && route.sourcePath) || []);
    const sourceFiles = new Set([...settingsFiles, ...sources].map((path) => this.realFile(path)));
    for (const route of routes) {
      const target = this.targetOf(route.outputPath);
      const source = 'sourcePath' in route ? route.sourcePath : undefined;
      if (!isInside(this.root, target)) {
        throw new InputError(`${route.outputPath} would be written outside the output folder, at ${target}.`, source);
      }
      if (sourceFiles.has(target) || sourceFolders.some((folder) => isInside(folder, target))) {
        throw new InputError(`${target} is among the site's sources. Choose another output folder with -o.`, source);
      }
    }
  }

  write(outputPath: string, text: string): void {
    this.writeFile(this.prepare(outputPath), text);
  }

  copy(outputPath: string, sourcePath: string): void {
    copyFileSync(sourcePath, this.prepare(outputPath));
  }

  private prepare(outputPath: string): string {
    const target = this.targetOf(outputPath);
    const folder = dirname(target);
    if (!this.madeFolders.has(folder)) mkdirSync(folder, { recursive: true });
    this.madeFolders.add(folder);
    if (this.newFolders.has(folder)) return target;
    // STATIC_CREATE_LINKS leaves links to sources here, and a read-only source leaves a read-only copy.
    const old = lstatSync(target, { throwIfNoEntry: false });
    if (old && !old.isDirectory() && (old.isSymbolicLink() || old.nlink > 1 || !(old.mode & 0o200))) unlinkSync(target);
    return target;
  }

  private targetOf(outputPath: string): string {
    return remember(this.targets, outputPath, () => this.realFile(join(this.root, outputPath)));
  }

  private realFile(path: string): string {
    return join(this.realFolder(dirname(path)), basename(path));
  }

  /** Resolves the links in as much of the path as exists. */
  private realFolder(folder: string): string {
    return remember(this.realFolders, folder, () => {
      if (diskFiles.stat(folder) || dirname(folder) === folder) return diskFiles.realPath(folder);
      const real = this.realFile(folder);
      this.newFolders.add(real);
      return real;
    });
  }
}

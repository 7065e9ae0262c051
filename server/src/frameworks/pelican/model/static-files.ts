import { basename, join } from 'pathe';
import { isFile, isReallyInside } from '../../../core/files.ts';
import type { FileRoute } from '../../../project/index.ts';
import type { Content } from '../content/content.ts';
import type { ContentFile } from '../content/content-file.ts';
import { filesAt, ignoredNames } from '../content/find-files.ts';
import type { Mention } from '../content/mentions.ts';
import { DEFAULT_LINK_MARKER } from '../settings/defaults.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { SiteModel } from './model.ts';
import { candidatePaths, pathBeside } from './resolve-links.ts';

interface FirstLink {
  readonly from: Content;
  readonly attaches: boolean;
}

/** The content folder's static files: those below STATIC_PATHS, and those that documents link to. */
export class StaticFiles {
  private listed?: Set<string>;
  private firstLinks?: Map<string, FirstLink>;
  private readonly readBodies = new Set<string>();

  constructor(private readonly model: SiteModel) {}

  /** Relative to the content folder, like all paths here. */
  get paths(): string[] {
    return [...new Set([...this.inStaticPaths, ...this.links.keys()])];
  }

  get linkedPaths(): string[] {
    return [...this.links.keys()];
  }

  get all(): Content[] {
    return this.paths.flatMap((path) => this.at(path) ?? []);
  }

  at(path: string): Content | undefined {
    const isStatic = this.inStaticPaths.has(path) || this.links.has(path);
    return isStatic ? this.model.library.entry('Static', path).content : undefined;
  }

  /** Where `{attach}` moves a file. The first link to a file settles its place, and settings settle it before that. */
  attachedPath(file: Content): string | undefined {
    const link = this.links.get(file.relativePath);
    if (!link?.attaches || file.fields.has('override_save_as') || file.fields.has('override_url')) return undefined;
    return pathBeside(link.from, file);
  }

  dependsOnBodyOf(documentPath: string): boolean {
    return this.readBodies.has(documentPath);
  }

  private get inStaticPaths(): Set<string> {
    this.listed ??= new Set(this.model.library.listing('Static').filter((path) => !this.isWithheld(path)));
    return this.listed;
  }

  private get links(): Map<string, FirstLink> {
    if (this.firstLinks) return this.firstLinks;
    const links = new Map<string, FirstLink>();
    const { selection } = this.model;
    const add = (from: Content, isShown: boolean): void => {
      for (const { what, path } of this.linksOf(from)) {
        if (path !== undefined && !links.has(path)) links.set(path, { from, attaches: isShown && what === 'attach' });
      }
    };
    for (const from of this.model.allDocuments()) add(from, true);
    for (const from of selection?.removed ?? []) add(from, selection?.isInFeed(from) ?? false);
    this.firstLinks = links;
    return links;
  }

  private linksOf(from: Content): { what: string; path?: string }[] {
    const { documents, setup, library } = this.model;
    const locate = (mentions: ContentFile['mentions']): { what: string; path?: string }[] =>
      mentions.map((mention) => ({ what: mention.what, path: this.fileMeant(mention, from) }));
    const guessed = locate(documents.get(from.relativePath)?.mentions ?? []);
    const hasUsualMarker = setup.settings.get('INTRASITE_LINK_REGEX') === DEFAULT_LINK_MARKER;
    if (hasUsualMarker && guessed.every(({ path }) => path !== undefined)) return guessed;
    this.readBodies.add(from.sourcePath);
    const exact = library.bodies.of(from).links.filter(({ what }) => what === 'static' || what === 'attach');
    return [...locate(exact), ...guessed];
  }

  private fileMeant({ target }: Mention, from: Content): string | undefined {
    const { contentRoot, root, options } = this.model.setup;
    const { files } = options.host;
    const exists = (path: string): boolean =>
      isFile(files, path) && [contentRoot, root].some((folder) => isReallyInside(files, folder, path));
    return [...candidatePaths(target, from)].find(
      (path) => this.inStaticPaths.has(path) || (!this.isWithheld(path) && exists(join(contentRoot, path))),
    );
  }

  private isWithheld(path: string): boolean {
    return this.model.documents.has(path) && this.model.setup.settings.flag('STATIC_EXCLUDE_SOURCES');
  }
}

/** Each of THEME_STATIC_PATHS is emptied into THEME_STATIC_DIR. */
export function themeFileRoutes({ options, settings, themeStaticFolders }: SiteSetup): FileRoute[] {
  const isIgnored = ignoredNames(settings.texts('IGNORE_FILES'));
  return themeStaticFolders.flatMap((folder) =>
    filesAt(options.host.files, folder, (_path, { name }) => name === '.git' || isIgnored(name)).map((sourcePath) => ({
      type: 'file',
      outputPath: join(settings.text('THEME_STATIC_DIR'), sourcePath.slice(folder.length + 1) || basename(sourcePath)),
      sourcePath,
    })),
  );
}

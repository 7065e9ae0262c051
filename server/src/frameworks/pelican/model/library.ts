import { resolve } from 'pathe';
import { type FileChange, isInside } from '../../../core/files.ts';
import { remember } from '../../../core/maps.ts';
import type { Value } from '../../../python/index.ts';
import { Bodies } from '../content/bodies.ts';
import type { AddressKind, Content, ContentKind, ContentLibrary } from '../content/content.ts';
import { type ContentFile, readContentFile } from '../content/content-file.ts';
import { findFiles } from '../content/find-files.ts';
import type { LinkedText } from '../content/find-links.ts';
import { Labels } from '../content/label.ts';
import { PathMetadata } from '../content/path-metadata.ts';
import { createSlugifier, type Slugifier } from '../content/slug.ts';
import { endingOf } from '../settings/address.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { Family } from './family.ts';
import { SiteModel } from './model.ts';
import type { Plugin, PluginAttribute } from './plugin.ts';
import { resolveLinks, staticLinksOf } from './resolve-links.ts';

const KINDS = ['Article', 'Page', 'Static'] as const;

/** Everything that has been read from the content folder. It outlives the models that are made from it. */
export class Library implements ContentLibrary {
  readonly labels: Labels;
  readonly bodies: Bodies;
  readonly pathMetadata: PathMetadata;
  readonly slugify: Slugifier;
  /** What links in bodies start with. Under RELATIVE_URLS it follows the page that is being rendered. */
  siteUrl: string;
  private readonly pluginAttributes: ReadonlyMap<string, PluginAttribute>;
  private readonly listings = new Map<ContentKind, string[]>();
  /** By path relative to the content folder. */
  private readonly entries = { Article: new Map<string, ContentFile>(), Page: new Map(), Static: new Map() };
  /** Files that were edited and turned out to be no content, such as templates inside the content folder. */
  private readonly strangers = new Set<string>();
  private currentModel?: SiteModel;
  /** Settings can sort by any attribute, also one that only a finished model can give. */
  private isModelling = false;

  constructor(
    readonly setup: SiteSetup,
    readonly family: Family,
    /** Those that are switched on. */
    readonly plugins: readonly Plugin[],
  ) {
    this.labels = new Labels(setup.settings);
    this.bodies = new Bodies(setup, (markup, content) =>
      plugins.reduce((text, plugin) => plugin.transformBody?.(text, content) ?? text, markup),
    );
    this.pathMetadata = new PathMetadata(setup);
    this.slugify = createSlugifier(setup.settings, 'SLUG');
    this.siteUrl = setup.settings.text('SITEURL');
    this.pluginAttributes = new Map(plugins.flatMap(({ attributes = {} }) => Object.entries(attributes)));
  }

  get model(): SiteModel {
    if (this.currentModel) return this.currentModel;
    this.isModelling = true;
    try {
      this.currentModel = new SiteModel(this);
    } finally {
      this.isModelling = false;
    }
    return this.currentModel;
  }

  get pluginAttributeNames(): Iterable<string> {
    return this.pluginAttributes.keys();
  }

  /** All files in the folders of that kind, whatever their format. */
  listing(kind: ContentKind): readonly string[] {
    return remember(this.listings, kind, () => findFiles(this.setup, kind));
  }

  entry(kind: ContentKind, relativePath: string): ContentFile {
    const entry = this.entries[kind].get(relativePath) ?? readContentFile(this, kind, relativePath);
    this.entries[kind].set(relativePath, entry);
    return entry;
  }

  pluginAttribute(content: Content, name: string): Value | undefined {
    const attribute = this.pluginAttributes.get(name);
    return attribute && content.typeName !== 'Static' && !this.isModelling ? attribute(content, this.model) : undefined;
  }

  /** As `Content.address`, but a static file follows the document that it is attached to, and a document its sub-site. */
  addressOf(content: Content, kind: AddressKind): string {
    if (content.typeName === 'Static') return this.model.staticFiles.attachedPath(content) || content.address(kind);
    return (kind === 'url' ? this.currentModel?.selection?.urlOf(content) : undefined) ?? content.address(kind);
  }

  resolveLinks(text: LinkedText, from: Content, siteUrl: string, crossesSites = true): string {
    return text.links.length === 0 ? text.markup : resolveLinks(text, from, siteUrl, this.model, crossesSites);
  }

  staticLinksOf(content: Content): string[] {
    return staticLinksOf(content);
  }

  /** Pelican resolves these links once and early: they start with SITEURL even under RELATIVE_URLS, and know no sub-site. */
  formattedField(content: Content, name: string): string {
    const field = this.bodies.fieldOf(content, name);
    if (this.currentModel?.selection?.removed.has(content)) return field.markup;
    return this.resolveLinks(field, content, this.setup.settings.text('SITEURL'), false);
  }

  /** An edit to a body costs that body. Any other change costs one header and a new model. */
  fileChanged({ path, kind }: FileChange): void {
    this.bodies.forget(path);
    // An included file may hold part of a header.
    for (const includer of this.bodies.includersOf(path)) this.rereadDocument(includer);
    if (!this.concerns(path)) return;
    if (kind !== 'deleted' && this.rereadDocument(path)) return;
    if (kind === 'changed' && (!this.setup.formats.has(endingOf(path)) || this.strangers.has(path))) return;
    if (kind === 'changed') this.strangers.add(path);
    for (const entries of KINDS.map((each) => this.entries[each])) {
      for (const [relativePath, entry] of entries) {
        if (!isInside(path, entry.path)) continue;
        entries.delete(relativePath);
        this.bodies.forget(entry.path);
      }
    }
    this.listings.clear();
    this.currentModel = undefined;
  }

  private concerns(path: string): boolean {
    const { settings, contentRoot, themeStaticFolders } = this.setup;
    const named = KINDS.flatMap((kind) => settings.texts(`${kind.toUpperCase()}_PATHS`));
    const folders = [contentRoot, ...named.map((name) => resolve(contentRoot, name)), ...themeStaticFolders];
    return folders.some((folder) => isInside(folder, path) || isInside(path, folder));
  }

  /** Says whether the file is a known article or page. */
  private rereadDocument(path: string): boolean {
    const relativePath = this.setup.relativeToContent(path);
    const kinds = KINDS.filter((kind) => kind !== 'Static' && this.entries[kind].has(relativePath));
    for (const kind of kinds) {
      const entry = readContentFile(this, kind, relativePath);
      const hasSameHeader = entry.signature === this.entries[kind].get(relativePath)?.signature;
      // Which static files a doubtful mention stands for is known only from the body.
      const mayMoveFiles = this.currentModel?.staticFiles.dependsOnBodyOf(path);
      if (hasSameHeader && !mayMoveFiles && !this.pathMetadata.usesFileTimes) continue;
      this.entries[kind].set(relativePath, entry);
      this.currentModel = undefined;
    }
    return kinds.length > 0;
  }
}

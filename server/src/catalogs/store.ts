import type { FileSystem } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import type { Translations } from '../jinja/index.ts';
import type { Catalog } from './catalog.ts';
import { foldersFor } from './languages.ts';
import { catalogPath, type Layout, languagesIn } from './layout.ts';
import { translationsFrom } from './lookup.ts';
import { readMo } from './mo.ts';
import { type PoFile, readPo } from './po-reader.ts';

/** A catalog, why it cannot be read, or undefined for a missing file. */
export type Reading<Kind extends Catalog> = Kind | InputError | undefined;

export function readable<Kind extends Catalog>(reading: Reading<Kind>): Kind | undefined {
  return reading instanceof InputError ? undefined : reading;
}

function cached<Kind extends Catalog>(
  cache: Map<string, Reading<Kind>>,
  path: string,
  read: () => Kind | undefined,
): Reading<Kind> {
  try {
    if (!cache.has(path)) cache.set(path, read());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    cache.set(path, error);
  }
  return cache.get(path);
}

/** A theme's catalogs, each read when first asked for. It follows edits; new and deleted files need a new store. */
export class CatalogStore {
  readonly languages: readonly string[];
  private readonly sources = new Map<string, Reading<PoFile>>();
  private readonly compiled = new Map<string, Reading<Catalog>>();
  private readonly lastReadable = new Map<string, Catalog | undefined>();
  private readonly live = new Map<string, Translations>();

  constructor(
    private readonly files: FileSystem,
    readonly layout: Layout,
  ) {
    this.languages = languagesIn(files, layout, 'po', 'mo');
  }

  po(language: string): Reading<PoFile> {
    const path = catalogPath(this.layout, language, 'po');
    return cached(this.sources, path, () => readPo(this.files, path));
  }

  mo(language: string): Reading<Catalog> {
    const path = catalogPath(this.layout, language, 'mo');
    return cached(this.compiled, path, () => readMo(this.files, path));
  }

  /** Those of `languages` that serve a site in this language, best first. */
  serving(language: string): string[] {
    return foldersFor(language).filter((folder) => this.languages.includes(folder));
  }

  /** From the .po files as they are now. One that is half typed stays as it last was, or as it was compiled. */
  liveTranslations(language: string): Translations {
    const translations =
      this.live.get(language) ??
      translationsFrom(this.serving(language).flatMap((folder) => this.newest(folder) ?? []));
    this.live.set(language, translations);
    return translations;
  }

  poChanged(path: string): void {
    this.sources.delete(path);
    this.live.clear();
  }

  private newest(language: string): Catalog | undefined {
    const catalog = readable(this.po(language)) ?? this.lastReadable.get(language) ?? readable(this.mo(language));
    this.lastReadable.set(language, catalog);
    return catalog;
  }
}

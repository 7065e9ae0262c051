import { LRUCache } from 'lru-cache';
import { dirname, resolve } from 'pathe';
import { isReallyInside } from '../../../core/files.ts';
import { InputError, type Notice } from '../../../core/notice.ts';
import { type DecodedText, readText } from '../../../core/text.ts';
import { withPieceLimit } from '../../../markup/pieces.ts';
import type { RenderedBody, SourceDocument } from '../../../markup/reader.ts';
import type { ReaderRecipe } from '../../../markup/recipe.ts';
import { typogrify } from '../../../markup/typogrify/index.ts';
import { withOwnBudget } from '../../../python/index.ts';
import { endingOf } from '../settings/address.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { Content } from './content.ts';
import { noticeOfFailure } from './failure.ts';
import { createLinkFinder, type LinkedText, type LocatedLink, locateLinks } from './find-links.ts';
import { detached } from './metadata.ts';

export interface Body extends LinkedText {
  /** Before any plugin changed it. */
  readonly original: string;
}

export interface OpenSource extends Pick<DecodedText, 'text' | 'encoding'> {
  readonly document: SourceDocument;
}

/** Renders bodies elsewhere before they are needed. For a run in which no file changes. */
export interface BodyHelper {
  offer(path: string, recipe: ReaderRecipe, text: string): void;
  /** Gives nothing where the caller has to render the body itself. */
  take(path: string): RenderedBody | undefined;
}

/** The little that is kept of a body for good, once it has been read. */
interface Remembered {
  problems?: readonly Notice[];
  links?: readonly LocatedLink[];
  summary?: LinkedText;
  readonly fields: Map<string, LinkedText>;
}

// In characters. A large site's text does not fit in memory, so what was used least lately is read again.
const SOURCE_CACHE_SIZE = 8_000_000;
const BODY_CACHE_SIZE = 64_000_000;
/** Most bodies of a large site are never shown, and keeping a text costs the collector about as much as reading it. */
const SOURCES_KEPT_FROM_HEADERS = 200;

function withinLimits<Result>(work: () => Result): Result {
  return withOwnBudget(() => withPieceLimit(work));
}

/** Renders bodies, summaries and formatted fields at first need, with links still unresolved. */
export class Bodies {
  private readonly sources = new LRUCache<string, OpenSource>({
    maxSize: SOURCE_CACHE_SIZE,
    sizeCalculation: ({ text }) => text.length + 1,
  });
  private readonly bodies = new LRUCache<string, Body>({
    maxSize: BODY_CACHE_SIZE,
    sizeCalculation: ({ markup, original }) => markup.length + (original === markup ? 1 : original.length),
  });
  private readonly remembered = new Map<string, Remembered>();
  /** From an included file to the documents that include it. */
  private readonly includers = new Map<string, Set<string>>();
  private readonly findLinks: (markup: string) => LinkedText;
  readonly polish: (html: string) => string;
  helper?: BodyHelper;

  constructor(
    private readonly setup: SiteSetup,
    /** What the plugins do to a body. */
    private readonly transform: (markup: string, content: Content) => string,
  ) {
    const { settings } = setup;
    const options = {
      ignoreTags: settings.texts('TYPOGRIFY_IGNORE_TAGS'),
      dashes: settings.text('TYPOGRIFY_DASHES'),
      omitFilters: settings.texts('TYPOGRIFY_OMIT_FILTERS'),
    };
    this.polish = settings.flag('TYPOGRIFY') ? (html) => typogrify(html, options) : (html) => html;
    this.findLinks = createLinkFinder(setup);
  }

  /** The file with its header read. Throws an `InputError` when it cannot be read. */
  openForHeader(path: string): OpenSource {
    return this.sources.size < SOURCES_KEPT_FROM_HEADERS
      ? this.open(path)
      : (this.sources.get(path) ?? this.read(path));
  }

  private open(path: string): OpenSource {
    const source = this.sources.get(path) ?? this.read(path);
    this.sources.set(path, source);
    return source;
  }

  private read(path: string): OpenSource {
    const file = readText(this.setup.options.host.files, path);
    const format = this.setup.formats.get(endingOf(path));
    if (!file || !format) throw new InputError('The file cannot be read.', path, 1);
    const readIncluded = (included: string): string | undefined => this.readIncluded(path, included);
    const document = withPieceLimit(() => format.read(file.text, { readIncluded }));
    if (format.recipe) this.helper?.offer(path, format.recipe, file.text);
    return { text: file.text, encoding: file.encoding, document };
  }

  of(content: Content): Body {
    const known = this.bodies.get(content.sourcePath);
    if (known) return known;
    const body = withinLimits(() => this.render(content));
    this.bodies.set(content.sourcePath, body);
    return body;
  }

  summaryOf(content: Content): LinkedText {
    const { flavour, settings } = this.setup;
    const memory = this.memoryOf(content.sourcePath);
    memory.summary ??= this.findLinks(detached(flavour.summarize(this.of(content).markup, settings)));
    return memory.summary;
  }

  fieldOf({ sourcePath }: Content, name: string): LinkedText {
    const { fields } = this.memoryOf(sourcePath);
    const field = fields.get(name) ?? withinLimits(() => this.renderField(sourcePath, name));
    fields.set(name, field);
    return field;
  }

  /** What reading the body turned up; nothing until it has been read. */
  findings(path: string): Pick<Remembered, 'problems' | 'links'> {
    return this.remembered.get(path) ?? {};
  }

  /** Of the documents read so far, those that include this file. */
  includersOf(path: string): string[] {
    return [...(this.includers.get(path) ?? [])];
  }

  forget(path: string): void {
    for (const stale of [path, ...this.includersOf(path)]) {
      this.sources.delete(stale);
      this.bodies.delete(stale);
      this.remembered.delete(stale);
    }
  }

  private memoryOf(path: string): Remembered {
    const memory = this.remembered.get(path) ?? { fields: new Map() };
    this.remembered.set(path, memory);
    return memory;
  }

  private render(content: Content): Body {
    const path = content.sourcePath;
    const memory = this.memoryOf(path);
    try {
      const rendered = this.helper?.take(path) ?? this.open(path).document.renderBody();
      const original = this.polish(rendered.content);

      const { markup, links } = this.findLinks(this.transform(original, content));
      memory.problems = rendered.problems.map((problem) => ({ ...problem, file: path }));
      memory.links = links.length === 0 ? [] : locateLinks(links, this.open(path).text);
      return { markup, links, original };
    } catch (error) {
      memory.problems = [noticeOfFailure(error, path)];
      return { markup: '', links: [], original: '' };
    }
  }

  private renderField(path: string, name: string): LinkedText {
    try {
      const markup =
        this.open(path)
          .document.fields.findLast((field) => field.name === name)
          ?.render() ?? '';
      return this.findLinks(detached(name === 'summary' ? this.polish(markup) : markup));
    } catch (error) {
      this.memoryOf(path).problems ??= [noticeOfFailure(error, path)];
      return { markup: '', links: [] };
    }
  }

  private readIncluded(includer: string, relativePath: string): string | undefined {
    const { contentRoot, root, options } = this.setup;
    const { files, workspaceRoots } = options.host;
    const path = resolve(dirname(includer), relativePath);
    if (![contentRoot, root, ...workspaceRoots].some((folder) => isReallyInside(files, folder, path))) return undefined;
    this.includers.set(path, (this.includers.get(path) ?? new Set<string>()).add(includer));
    return readText(files, path)?.text;
  }
}

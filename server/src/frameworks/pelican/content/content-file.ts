import { join } from 'pathe';
import { isInside } from '../../../core/files.ts';
import type { Notice, Severity } from '../../../core/notice.ts';
import { withPieceLimit } from '../../../markup/pieces.ts';
import type { HeaderField } from '../../../markup/reader.ts';
import { str, withOwnBudget } from '../../../python/index.ts';
import { endingOf, safeOutputPath } from '../settings/address.ts';
import { STATUSES } from './attributes.ts';
import type { OpenSource } from './bodies.ts';
import type { ContentLibrary } from './content.ts';
import { Content, type ContentKind } from './content.ts';
import { noticeOfFailure } from './failure.ts';
import { findMentions, type Mention } from './mentions.ts';
import { type FieldContext, FORMATTED, headerValue, type Metadata, setField } from './metadata.ts';

/** One file with its header read. */
export interface ContentFile {
  readonly path: string;
  /** Absent when Pelican would skip the file. */
  readonly content?: Content;
  readonly notices: readonly Notice[];
  /** The static files that its text seems to link to. */
  readonly mentions: readonly Mention[];
  /** The same for two versions of a file when only their bodies differ. */
  readonly signature: string;
  /** The line of the field that decides the output path. */
  readonly addressLine: number;
  readonly templateLine: number;
}

const ENCODING_NAMES = { 'utf-16le': 'UTF-16', 'utf-16be': 'UTF-16', 'windows-1252': 'Windows-1252' };

/** Reads one file's header into a `Content`, collecting what is wrong with it. */
class HeaderReading {
  readonly notices: Notice[] = [];
  private fields: readonly HeaderField[] = [];
  private hasInvalidField = false;

  constructor(
    private readonly library: ContentLibrary,
    private readonly path: string,
    private readonly relativePath: string,
  ) {}

  read(kind: ContentKind, source: OpenSource | undefined): Content | undefined {
    const { library, path, relativePath } = this;
    const metadata = library.pathMetadata.of(path, relativePath, this.contextAt(1));
    metadata.set('reader', (source && library.setup.formats.get(endingOf(path))?.name) ?? 'base');
    if (source) this.addHeader(metadata, source);
    if (this.hasInvalidField && source) return undefined;
    const content = new Content(library, kind, path, relativePath, metadata);
    return !source || this.isUsable(content) ? content : undefined;
  }

  lineOf(...names: string[]): number {
    for (const name of names) for (const field of this.fields) if (field.name === name) return field.line;
    return 1;
  }

  private contextAt(line: number): FieldContext {
    return {
      labels: this.library.labels,
      report: (severity, code, message) => {
        this.hasInvalidField ||= code === 'invalid-date';
        this.notices.push({ code, severity, message, file: this.path, line });
      },
    };
  }

  private addHeader(metadata: Metadata, { document, encoding }: OpenSource): void {
    const { setup, bodies } = this.library;
    if (encoding !== 'utf-8') {
      const message = `The file is saved as ${ENCODING_NAMES[encoding]}, which Pelican refuses. Save it as UTF-8.`;
      this.contextAt(1).report('warning', 'content-encoding', message);
    }
    for (const problem of document.problems) this.notices.push({ ...problem, file: this.path });
    this.fields = document.fields;
    const formatted = setup.settings.list('FORMATTED_FIELDS');
    for (const field of document.fields) {
      const { name, line } = field;
      const context = this.contextAt(line);
      if (!formatted.includes(name)) setField(metadata, name, headerValue(field, context), context);
      else metadata.set(name, name === 'title' ? withPieceLimit(field.render) : FORMATTED);
    }
    for (const name of ['title', 'summary']) {
      const value = metadata.get(name);
      if (value !== undefined && value !== FORMATTED) metadata.set(name, bodies.polish(str(value)));
    }
  }

  /** Templates that lie in the content folder are read like any HTML file, but were never meant as articles. */
  private isTemplate(): boolean {
    const { settings, templates, contentRoot } = this.library.setup;
    const holdsFile = (folder: string): boolean => isInside(folder, this.path) && !isInside(folder, contentRoot);
    return (
      settings.dict('TEMPLATE_PAGES').has(this.relativePath) || templates.roots.some(({ folder }) => holdsFile(folder))
    );
  }

  private isUsable(content: Content): boolean {
    const refuse = (field: string, code: string, message: string, severity: Severity = 'warning'): boolean => {
      this.contextAt(this.lineOf(field)).report(severity, code, message);
      return false;
    };
    const isComplete = content.fields.has('title') && (content.typeName !== 'Article' || content.date);
    if (content.status === 'skip' || (!isComplete && this.isTemplate())) return false;
    if (!content.fields.has('title')) {
      return refuse('title', 'missing-title', 'The file has no title, so Pelican skips it. Add one to its header.');
    }
    if (content.typeName === 'Article' && !content.date) {
      const remedy = 'Add a date to its header, or set DEFAULT_DATE.';
      return refuse('date', 'missing-date', `The article has no date, so Pelican skips it. ${remedy}`);
    }
    if (!STATUSES.includes(content.status)) {
      const message = `The status '${content.status}' is none of ${STATUSES.join(', ')}, so Pelican skips the file.`;
      return refuse('status', 'invalid-status', message);
    }
    const saveAs = content.address('save_as');
    content.address('url');
    if (saveAs === '' || safeOutputPath(saveAs) !== undefined) return true;
    const field = content.metadata.has('save_as') ? 'save_as' : 'slug';
    return refuse(field, 'unsafe-output', `${saveAs} lies outside the output folder, so the file is skipped.`, 'error');
  }
}

function signatureOf({ document, encoding }: OpenSource, mentions: readonly Mention[]): string {
  const fields = document.fields.map(({ name, values, line }) => [name, values, line]);
  return JSON.stringify([fields, document.problems, encoding, mentions]);
}

export function readContentFile(library: ContentLibrary, kind: ContentKind, relativePath: string): ContentFile {
  const path = join(library.setup.contentRoot, relativePath);
  const reading = new HeaderReading(library, path, relativePath);
  try {
    return withOwnBudget(() => {
      const source = kind === 'Static' ? undefined : library.bodies.openForHeader(path);
      const content = reading.read(kind, source);
      const mentions = source && content ? findMentions(source.text) : [];
      const signature = source ? signatureOf(source, mentions) : '';
      const addressLine = reading.lineOf('save_as', 'slug', 'title');
      return {
        path,
        content,
        notices: reading.notices,
        mentions,
        signature,
        addressLine,
        templateLine: reading.lineOf('template'),
      };
    });
  } catch (error) {
    const notices = [...reading.notices, noticeOfFailure(error, path)];
    return { path, notices, mentions: [], signature: String(error), addressLine: 1, templateLine: 1 };
  }
}

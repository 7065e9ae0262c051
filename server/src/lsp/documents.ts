import type { TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { FileSystem } from '../core/files.ts';
import type { LineIndex } from '../core/lines.ts';
import { Positions } from './positions.ts';
import type { Locator, Update } from './sources.ts';
import { pathOf, uriOf } from './uri.ts';

export interface OpenDocument extends Locator {
  readonly buffer: TextDocument;
}

/** The documents that the editor has open, by path, the one edited last at the end. */
export class OpenDocuments {
  private readonly open = new Map<string, OpenDocument>();

  constructor(
    private readonly disk: FileSystem,
    private readonly onUpdate: (update: Update) => void,
  ) {}

  get(path: string): OpenDocument | undefined {
    return this.open.get(path);
  }

  all(): OpenDocument[] {
    return [...this.open.values()];
  }

  /** Whether the client's text starts with a byte-order mark. Editors drop that of a file when they open it. */
  hasMark(path: string): boolean {
    return this.open.get(path)?.buffer.getText().startsWith('\ufeff') ?? false;
  }

  positionsIn({ path, lines }: { path: string; lines: LineIndex }): Positions {
    return new Positions(lines, this.hasMark(path));
  }

  /** Where letter case does not count, a client may spell a file otherwise than the disk does. */
  pathOf(uri: string): string {
    const path = pathOf(uri);
    if (this.open.has(path)) return path;
    const real = this.disk.realPath(path);
    return real.normalize().toLowerCase() === path.normalize().toLowerCase() ? real : path;
  }

  /** An open document keeps the client's own spelling, which is all that some clients recognise. */
  uriOf(path: string): string {
    return this.open.get(path)?.buffer.uri ?? uriOf(path);
  }

  opened({ uri, languageId, version, text }: TextDocumentItem): void {
    const path = this.pathOf(uri);
    const kind = this.open.has(path) ? 'changed' : this.difference(path, text, 'created');
    const buffer = TextDocument.create(uri, languageId, version, text);
    this.open.set(path, { path, isJinja: /^jinja/.test(languageId), buffer });
    this.onUpdate({ path, text, kind });
  }

  changed(uri: string, version: number, changes: TextDocumentContentChangeEvent[]): void {
    const document = this.open.get(this.pathOf(uri));
    if (!document) return;
    TextDocument.update(document.buffer, changes, version);
    this.open.delete(document.path);
    this.open.set(document.path, document);
    this.onUpdate({ path: document.path, text: document.buffer.getText(), kind: 'changed' });
  }

  closed(uri: string): void {
    const document = this.open.get(this.pathOf(uri));
    if (!document) return;
    const { path, buffer } = document;
    this.open.delete(path);
    this.onUpdate({ path, text: null, kind: this.difference(path, buffer.getText(), 'deleted') });
  }

  /** Merely looking at a settings file must not reload the site. */
  private difference(path: string, text: string, ifMissing: 'created' | 'deleted'): Update['kind'] {
    const saved = this.disk.read(path);
    if (!saved) return ifMissing;
    return Buffer.from(text).equals(saved) ? undefined : 'changed';
  }
}

import type { Diagnostic } from '../../analysis/index.ts';
import { diagnosticOf } from '../convert.ts';
import type { Session } from '../session.ts';

/** More than anyone reads, and few enough that a hopeless file does not slow the editor. */
const MOST_IN_A_FILE = 1000;

/** Sends one project's diagnostics, and only what the client does not have yet. */
export class Publisher {
  private readonly sent = new Map<string, { uri: string; content: string }>();

  constructor(private readonly session: Session) {}

  paths(): string[] {
    return [...this.sent.keys()];
  }

  /** An open document is answered for each of its versions, also when there is nothing to say. */
  publish(path: string, found: readonly Diagnostic[]): void {
    const { connection, documents } = this.session;
    const version = documents.get(path)?.buffer.version;
    const uri = documents.uriOf(path);
    if (version === undefined && found.length === 0) {
      this.clear(path);
      return;
    }
    const shown = found.length > MOST_IN_A_FILE ? errorsFirst(found).slice(0, MOST_IN_A_FILE) : found;
    const params = { uri, version, diagnostics: shown.map((diagnostic) => diagnosticOf(this.session, diagnostic)) };
    const content = JSON.stringify(params);
    const last = this.sent.get(path);
    if (last?.content === content) return;
    if (last && last.uri !== uri) this.clear(path);
    this.sent.set(path, { uri, content });
    void connection.sendDiagnostics(params);
  }

  /** Says whether anything had been sent for the file. */
  clear(path: string): boolean {
    const uri = this.sent.get(path)?.uri;
    if (uri !== undefined) void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
    return this.sent.delete(path);
  }
}

function errorsFirst(found: readonly Diagnostic[]): Diagnostic[] {
  return found.toSorted((left, right) => Number(right.severity === 'error') - Number(left.severity === 'error'));
}

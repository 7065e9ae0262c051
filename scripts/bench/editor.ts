import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { LineIndex } from '../../server/src/core/lines.ts';
import { type OpenedPreview, previewMethods } from '../../server/src/lsp/preview-protocol.ts';
import { uriOf } from '../../server/src/lsp/uri.ts';
import { PAUSE_MILLISECONDS } from './command-line.ts';
import { marked, medianOf, pageShows, percentile, preenScript, residentMegabytes, stop, timed } from './measure.ts';
import type { BenchSite } from './site.ts';

const EDITS = 61;
const REQUEST_ROUNDS = 100;
const MOST_ROUNDS_OF_LOADING = 1000;
/** How hover shows the generated site's SITENAME. */
const SAMPLE_VALUE = "'Benchmark'";

/** The language server over stdio, with the base template open. */
export class EditorSession {
  private readonly child = spawn(process.execPath, [preenScript, 'lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  private readonly connection = createMessageConnection(
    new StreamMessageReader(this.child.stdout),
    new StreamMessageWriter(this.child.stdin),
  );
  private readonly uri: string;
  private readonly template: string;
  private readonly cursor: { line: number; character: number };
  private version = 0;
  private pageUrl = '';
  private isPreviewShown = false;

  private constructor(private readonly site: BenchSite) {
    this.uri = uriOf(site.baseTemplate);
    this.template = readFileSync(site.baseTemplate, 'utf8');
    const { line, column } = new LineIndex(this.template).positionAt(this.template.indexOf('SITENAME') + 4);
    this.cursor = { line: line - 1, character: column - 1 };
  }

  static async run<Result>(site: BenchSite, work: (session: EditorSession) => Promise<Result>): Promise<Result> {
    const session = new EditorSession(site);
    try {
      await session.open();
      return await work(session);
    } finally {
      session.connection.dispose();
      await stop(session.child);
    }
  }

  get megabytes(): number {
    return residentMegabytes(this.child);
  }

  /** Loads the site, by showing an article. */
  async showPreview(): Promise<void> {
    const { preview } = await this.connection.sendRequest<{ preview: OpenedPreview }>(previewMethods.open, {
      uri: this.uri,
    });
    this.pageUrl = preview.url + this.site.articlePage;
    await pageShows(this.pageUrl, '</main>');
    this.isPreviewShown = true;
  }

  async editAndShow(): Promise<void> {
    await pageShows(this.pageUrl, await this.edit());
  }

  /** From sending the changed text to holding a page that shows it. */
  unsavedEdit(): Promise<number> {
    return medianOf(EDITS, async () => {
      await pause(PAUSE_MILLISECONDS);
      return timed(() => this.editAndShow());
    });
  }

  /** The times of the completions from the server's start until the preview shows and hover has its value. */
  async completionsWhileLoading(): Promise<number[]> {
    const completions: number[] = [];
    for (let round = 0; round < MOST_ROUNDS_OF_LOADING; round++) {
      await this.beginRound(round);
      completions.push(await this.timeRequest('completion', 'SITENAME'));
      if (this.isPreviewShown && (await this.ask('hover')).includes(SAMPLE_VALUE)) return completions;
    }
    throw new Error(`The hover never showed ${SAMPLE_VALUE}.`);
  }

  /** The 95th percentile of completions and of hovers. Throws if a hover lacks its value. */
  async latencyOnceLoaded(): Promise<{ completion: number; hover: number }> {
    const completions: number[] = [];
    const hovers: number[] = [];
    for (let round = 0; round < REQUEST_ROUNDS; round++) {
      await this.beginRound(round);
      completions.push(await this.timeRequest('completion', 'SITENAME'));
      hovers.push(await this.timeRequest('hover', SAMPLE_VALUE));
    }
    return { completion: percentile(completions, 0.95), hover: percentile(hovers, 0.95) };
  }

  private async beginRound(round: number): Promise<void> {
    await pause(PAUSE_MILLISECONDS / 2);
    // Every tenth round only: the site is checked in the pauses between edits.
    if (round % 10 === 0) await this.edit();
  }

  private async ask(method: string): Promise<string> {
    const params = { textDocument: { uri: this.uri }, position: this.cursor };
    return JSON.stringify(await this.connection.sendRequest(`textDocument/${method}`, params));
  }

  private timeRequest(method: string, expected: string): Promise<number> {
    return timed(async () => {
      const answer = await this.ask(method);
      if (!answer.includes(expected)) throw new Error(`The ${method} lacks ${expected}: ${answer}`);
    });
  }

  private async open(): Promise<void> {
    const { connection, uri, template: text } = this;
    // As in VS Code, the editor watches the disk, and takes one range for a whole list of completions.
    connection.onRequest('client/registerCapability', () => null);
    connection.listen();
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: uriOf(this.site.root),
      capabilities: {
        workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } },
        textDocument: { completion: { completionList: { itemDefaults: ['editRange'] } } },
      },
    });
    await connection.sendNotification('initialized', {});
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, version: 0, languageId: 'jinja-html', text },
    });
  }

  private async edit(): Promise<string> {
    const marker = `[typed ${++this.version}]`;
    await this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version: this.version },
      contentChanges: [{ text: marked(this.template, marker) }],
    });
    return marker;
  }
}

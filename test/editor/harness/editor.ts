import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { dirname, join } from 'pathe';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import type * as VSCode from 'vscode';
import { assetPath, packageRoot } from '../../../server/src/core/assets.ts';
import { Bridge } from './bridge.ts';
import type { Installation } from './installation.ts';
import { type Launch, openCodeServer, openDesktop, type Window } from './windows.ts';

export interface EditorOptions extends Partial<Pick<Launch, 'trusted' | 'viewport' | 'scale' | 'environment'>> {
  /** The workspace's files. Without them, no folder is open. */
  readonly files?: Record<string, string | Uint8Array>;
  readonly folderName?: string;
  readonly settings?: Record<string, unknown>;
  /** Other extensions to install, as files by path below the extensions folder. */
  readonly extensions?: Record<string, string>;
}

/** How long a wait may last. Generous, since it runs out only when something is wrong. */
export const PATIENCE = Number(process.env.PREEN_PATIENCE ?? 90) * 1000;

const START_UP_TIME = 240_000;

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'chat.disableAIFeatures': true,
  'files.autoSave': 'off',
  'files.simpleDialog.enable': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  // An installed Pelican must change nothing.
  'preen.simpleTheme': assetPath('fallback/pelican'),
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'window.dialogStyle': 'custom',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export async function until(what: string, isSo: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + START_UP_TIME; !(await isSo()); await setTimeout(50)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
  }
}

/** Waits only briefly, for an `until` that can try again. */
export function appears(locator: Locator): Promise<boolean> {
  return locator.waitFor({ timeout: 5000 }).then(
    () => true,
    () => false,
  );
}

/** A real VS Code with a clean profile and our .vsix. `run` reaches its API, and `page` its window. */
export class Editor {
  private constructor(
    private readonly window: Window,
    private readonly bridge: Bridge,
    /** Holds the profile and the workspace, and goes when the editor closes. */
    readonly home: string,
    readonly folder: string,
  ) {}

  static async launch({ kind, executable }: Installation, vsix: string, options: EditorOptions): Promise<Editor> {
    const home = join(realpathSync(mkdtempSync(join(tmpdir(), 'preen-editor-'))));
    const folder = join(home, options.folderName ?? 'site');
    writeFiles(folder, options.files ?? {});
    writeFiles(home, { 'data/User/settings.json': JSON.stringify({ ...QUIET_SETTINGS, ...options.settings }) });
    writeFiles(join(home, 'extensions'), options.extensions ?? {});
    cpSync(join(packageRoot, 'test/editor/bridge'), join(home, 'extensions/preen-tests.bridge-1.0.0'), {
      recursive: true,
    });
    const bridge = new Bridge();
    const window = await (kind === 'desktop' ? openDesktop : openCodeServer)({
      executable,
      vsix,
      home,
      profile: ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')],
      environment: {
        PREEN_BRIDGE_PORT: String(await bridge.listen()),
        ...options.environment,
      },
      folder: options.files && folder,
      trusted: options.trusted ?? true,
      viewport: options.viewport ?? { width: 1400, height: 850 },
      scale: options.scale,
    });
    window.page.setDefaultTimeout(PATIENCE);
    const editor = new Editor(window, bridge, home, folder);
    await until('the extension host starts', () => bridge.connections > 0).catch(async (error) => {
      await editor.close();
      throw error;
    });
    return editor;
  }

  get page(): Page {
    return this.window.page;
  }

  /** The preview's toolbar and inspector. */
  get previewShell(): FrameLocator {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame').frameLocator('iframe');
  }

  /** The site's page inside the preview. */
  get previewPage(): FrameLocator {
    return this.previewShell.frameLocator('iframe[name=preen-page]');
  }

  /** Runs `work` in the extension host. It sees none of the caller's variables; all that passes is JSON. */
  run<Result, Argument = undefined>(
    work: (vscode: typeof VSCode, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>> {
    return this.bridge.call(work.toString(), argument) as Promise<Awaited<Result>>;
  }

  command<Result>(id: string, ...args: unknown[]): Promise<Result> {
    return this.run((vscode, call) => vscode.commands.executeCommand(call.id, ...call.args), {
      id,
      args,
    }) as Promise<Result>;
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(files: Record<string, string | Uint8Array>): void {
    writeFiles(this.folder, files);
  }

  /** Shows a file in the first column. With `marked`, its unsaved text becomes that, with the cursor at ‸. */
  async open(name: string, marked?: string): Promise<void> {
    await this.run(
      async (vscode, { path, marked }) => {
        const editor = await vscode.window.showTextDocument(vscode.Uri.file(path), { viewColumn: 1, preview: false });
        if (marked === undefined) return;
        const { document } = editor;
        const edit = new vscode.WorkspaceEdit();
        edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), marked.replace('‸', ''));
        await vscode.workspace.applyEdit(edit);
        const cursor = document.positionAt(marked.includes('‸') ? marked.indexOf('‸') : marked.length);
        editor.selection = new vscode.Selection(cursor, cursor);
        editor.revealRange(editor.selection);
        await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
      },
      { path: this.path(name), marked },
    );
  }

  /** Of the active editor. */
  text(): Promise<string | undefined> {
    return this.run((vscode) => vscode.window.activeTextEditor?.document.getText());
  }

  language(): Promise<string | undefined> {
    return this.run((vscode) => vscode.window.activeTextEditor?.document.languageId);
  }

  /** Chooses the row of the open list that holds this text. */
  async pick(text: string): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first().click();
  }

  async palette(title: string): Promise<void> {
    // The palette lists what applies at the moment it opens.
    const row = this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first();
    await until(`the palette offers ${title}`, async () => {
      await this.command('workbench.action.closeQuickOpen');
      await this.command('workbench.action.quickOpen', `>${title}`);
      return appears(row);
    });
    await row.click();
  }

  /** Does something that restarts the extension host, and waits for the new one. */
  async reloading(
    action: () => Promise<unknown> = () => this.command('workbench.action.reloadWindow').catch(() => undefined),
  ): Promise<void> {
    const before = this.bridge.connections;
    await Promise.all([action(), until('the window reloads', () => this.bridge.connections > before)]);
  }

  async close(): Promise<void> {
    await this.window.close();
    this.bridge.close();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

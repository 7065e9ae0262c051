// The two ways to get a VS Code window that Playwright can drive.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { resolveCliArgsFromVSCodeExecutablePath } from '@vscode/test-electron';
import { _electron, chromium, type Page } from 'playwright-core';

export interface Launch {
  readonly executable: string;
  /** The flags that name a fresh profile. */
  readonly profile: string[];
  readonly home: string;
  readonly environment: Record<string, string>;
  readonly vsix: string;
  readonly folder?: string;
  readonly trusted: boolean;
  readonly viewport: { width: number; height: number };
  readonly scale?: number;
}

export interface Window {
  readonly page: Page;
  close(): Promise<void>;
}

const run = promisify(execFile);

export async function openDesktop(launch: Launch): Promise<Window> {
  const { executable, profile, vsix, folder, trusted } = launch;
  const env = { ...(process.env as Record<string, string>), ...launch.environment };
  const [cli, ...cliFlags] = resolveCliArgsFromVSCodeExecutablePath(executable, { reuseMachineInstall: true });
  await run(cli, [...cliFlags, ...profile, '--install-extension', vsix], { env, shell: process.platform === 'win32' });
  const flags = ['--no-sandbox', '--disable-gpu', '--disable-updates', '--skip-welcome', '--skip-release-notes'];
  const args = [...profile, ...flags, ...(trusted ? ['--disable-workspace-trust'] : []), folder ?? '--new-window'];
  const application = await _electron.launch({ executablePath: executable, args, env });
  const page = await application.firstWindow();
  await page.setViewportSize(launch.viewport);
  return { page, close: () => application.evaluate(({ app }) => app.exit()).catch(() => undefined) };
}

async function startCodeServer({
  executable,
  profile,
  home,
  environment,
  vsix,
  trusted,
}: Launch): Promise<{ origin: string; stop(): Promise<void> }> {
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: '{}', ...environment };
  const common = ['--config', '/dev/null', ...profile];
  await run(executable, [...common, '--install-extension', vsix], { env });
  const flags = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'];
  // In a process group of its own, so that its extension host and our language server end with it.
  const server = spawn(executable, [...common, ...flags, ...(trusted ? ['--disable-workspace-trust'] : [])], {
    env,
    detached: true,
  });
  const exited = once(server, 'exit');
  const kill = (): unknown => server.pid && server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  let output = '';
  const origin = await new Promise<string>((resolve, reject) => {
    const read = (data: Buffer): void => {
      output += data;
      const [, address] = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(output) ?? [];
      if (address) resolve(address);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`code-server ended:\n${output}`)));
  });
  return {
    origin,
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}

export async function openCodeServer(launch: Launch): Promise<Window> {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
  const { origin, stop } = await startCodeServer(launch);
  const page = await browser.newPage({ viewport: launch.viewport, deviceScaleFactor: launch.scale });
  const query = new URLSearchParams(launch.folder ? { folder: launch.folder } : { ew: 'true' });
  await page.goto(`${origin}/?${query}`, { waitUntil: 'commit', timeout: 0 });
  return { page, close: () => browser.close().finally(stop) };
}

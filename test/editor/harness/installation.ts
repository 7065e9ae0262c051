import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { join } from 'pathe';
import { manifest } from '../../../scripts/package/vsix.ts';
import { packageRoot } from '../../../server/src/core/assets.ts';

export interface Installation {
  readonly kind: 'desktop' | 'code-server';
  readonly executable: string;
}

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'preen');

function codeServerIn(folder: string, age: string): Installation {
  const executable = join(folder, 'bin/code-server');
  if (!existsSync(executable)) {
    execFileSync('bash', [join(packageRoot, 'test/editor/harness/install-code-server.sh'), folder, age], {
      stdio: 'inherit',
    });
  }
  return { kind: 'code-server', executable };
}

/** PREEN_VSCODE=old picks the oldest version that the manifest claims. PREEN_CODE_SERVER names a folder for code-server. */
export async function findVSCode(): Promise<Installation> {
  const { PREEN_VSCODE: age = 'new', PREEN_CODE_SERVER: folder, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (age !== 'new' && age !== 'old') throw new Error(`PREEN_VSCODE is "new" or "old", not "${age}".`);
  if (folder) return codeServerIn(folder, age);
  try {
    if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) throw new Error('there is no display');
    const version = age === 'new' ? 'stable' : manifest.engines.vscode.replace('^', '');
    return {
      kind: 'desktop',
      executable: await downloadAndUnzipVSCode({ version, cachePath: join(CACHE, 'desktop') }),
    };
  } catch (error) {
    console.warn(`Using code-server, because desktop VS Code is not available: ${error}`);
    return codeServerIn(join(CACHE, `code-server-${age}`), age);
  }
}

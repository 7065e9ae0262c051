import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'pathe';
import { onTestFinished } from 'vitest';
import { assetPath, packageRoot } from '../../server/src/core/assets.ts';

/** The built command. PREEN_DIST names another build folder than dist/. */
export const preenScript = join(packageRoot, process.env.PREEN_DIST ?? 'dist', 'preen.js');

/** A folder on disk that is removed when the test ends. */
export function temporaryFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = join(realpathSync(mkdtempSync(join(tmpdir(), 'preen-'))));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs `preen` on our fallback theme, so that an installed Pelican changes nothing. */
export function preen(cwd: string, ...args: string[]) {
  const env = { ...process.env, PREEN_SIMPLE_THEME: assetPath('fallback/pelican') };
  const { status, stdout, stderr } = spawnSync(process.execPath, [preenScript, ...args], {
    cwd,
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/**
 * V8 compiles a function at its first call, so the bytecode worth keeping is that of a real run:
 * a build of the sample site on a new theme.
 * @param {string} dist
 */
export function saveBytecode(dist) {
  const cwd = mkdtempSync(join(tmpdir(), 'preen-bytecode-'));
  const preen = resolve(dist, 'preen.js');
  try {
    execFileSync(process.execPath, [preen, 'new', '.'], { cwd, stdio: 'pipe' });
    const env = { ...process.env, PREEN_SAVE_BYTECODE: '1' };
    execFileSync(process.execPath, [preen, 'build'], { cwd, env, stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { createVSIX } from '@vscode/vsce';
import { join } from 'pathe';
import { packageRoot } from '../../server/src/core/assets.ts';

const LARGEST_SIZE = 3_000_000;

export const manifest = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));

/** Builds and packs the extension in a folder of its own, so that a debug build in dist/ never ships. */
export async function packageExtension(packagePath: string): Promise<void> {
  const stage = mkdtempSync(join(tmpdir(), 'preen-vsix-'));
  try {
    const { scripts: _scripts, devDependencies: _tools, ...shipped } = manifest;
    const copied: string[] = manifest.files.filter(
      (path: string) => path !== 'dist' && existsSync(join(packageRoot, path)),
    );
    for (const path of copied) cpSync(join(packageRoot, path), join(stage, path), { recursive: true });
    writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...shipped, files: ['dist', ...copied] }, null, 2));
    execFileSync(process.execPath, ['scripts/build.js', '--out', join(stage, 'dist')], {
      cwd: packageRoot,
      stdio: 'inherit',
    });
    await createVSIX({
      cwd: stage,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
  const { size } = statSync(packagePath);
  if (size >= LARGEST_SIZE) throw new Error(`${packagePath} has ${size} bytes. Keep it under ${LARGEST_SIZE}.`);
}

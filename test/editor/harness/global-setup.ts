import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'pathe';
import type { TestProject } from 'vitest/node';
import { packageExtension } from '../../../scripts/package/vsix.ts';
import { findVSCode } from './installation.ts';

/** The suite tests what users install. PREEN_VSIX names a package to use instead of a fresh one. */
export default async function setUp(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'preen-package-'));
  const vsix = process.env.PREEN_VSIX ?? join(folder, 'preen.vsix');
  if (!process.env.PREEN_VSIX) await packageExtension(vsix);
  project.provide('vsix', vsix);
  project.provide('installation', await findVSCode());
  return () => rmSync(folder, { recursive: true, force: true });
}

// Bundles the command line (which holds the language server), the extension and the preview's scripts.
import { existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { nodeModuleOptions, nodeOptions } from './bundle-options.js';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, debug: { type: 'boolean' } } });
const output = { outdir: values.out, minify: !values.debug, sourcemap: values.debug };
/** @param {Record<string, string>} entries */
const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

rmSync(values.out, { recursive: true, force: true });
await Promise.all([
  build({
    ...nodeModuleOptions,
    ...output,
    entryPoints: present({ preen: 'server/src/cli/main.ts', worker: 'server/src/lsp/worker/main.ts' }),
    splitting: true,
  }),
  build({
    ...nodeOptions,
    ...output,
    entryPoints: present({ extension: 'client/extension.ts' }),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
  }),
  build({
    ...output,
    entryPoints: present({
      page: 'server/src/preview/browser/page/main.ts',
      shell: 'server/src/preview/browser/shell/main.ts',
    }),
    outdir: `${values.out}/browser`,
    bundle: true,
    format: 'iife',
    target: 'es2022',
  }),
]);

// Bundles the command line (which holds the language server), the extension and the preview's scripts.
import { rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { nodeModuleOptions, nodeOptions } from './bundle-options.js';
import { lazyLibraries } from './lazy-libraries.js';
import { thirdPartyLicences } from './licences.js';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, debug: { type: 'boolean' } } });
const output = { outdir: values.out, minify: !values.debug, sourcemap: values.debug, metafile: true };
const commonJs = { ...nodeOptions, ...output, format: /** @type {const} */ ('cjs'), outExtension: { '.js': '.cjs' } };
const lazy = lazyLibraries();

rmSync(values.out, { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...nodeModuleOptions,
    ...output,
    entryPoints: { preen: 'server/src/cli/main.ts', worker: 'server/src/lsp/worker/main.ts' },
    splitting: true,
    plugins: [lazy.plugin],
  }),
  build({ ...commonJs, entryPoints: { extension: 'client/extension.ts' }, external: ['vscode'] }),
  build({
    ...output,
    entryPoints: {
      page: 'server/src/preview/browser/page/main.ts',
      shell: 'server/src/preview/browser/shell/main.ts',
    },
    outdir: `${values.out}/browser`,
    bundle: true,
    format: 'iife',
    target: 'es2022',
  }),
]);
results.push(await build({ ...commonJs, entryPoints: lazy.entryPoints }));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync(`${values.out}/THIRD-PARTY-LICENSES.txt`, thirdPartyLicences(inputs));

// Bundles the command line (which holds the language server), the extension and the preview's scripts.
import { rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { nodeOptions } from './bundle-options.js';
import { lazyBundles } from './lazy-bundles.js';
import { thirdPartyLicences } from './licences.js';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, debug: { type: 'boolean' } } });
const output = { outdir: values.out, minify: !values.debug, sourcemap: values.debug, metafile: true };
const commonJs = { ...nodeOptions, ...output, format: /** @type {const} */ ('cjs') };
const lazy = lazyBundles();
const server = {
  ...commonJs,
  // With `require` in its place, Node need not start its loader of ES modules.
  supported: { 'dynamic-import': false },
  inject: ['scripts/import-meta-url.js'],
  plugins: [lazy.plugin],
};

rmSync(values.out, { recursive: true, force: true });
/** @type {import('esbuild').BuildResult[]} */
const results = await Promise.all([
  build({
    ...server,
    entryPoints: {
      preen: 'server/src/cli/start.ts',
      worker: 'server/src/lsp/worker/start.ts',
      'build-thread': 'server/src/cli/build-thread/main.ts',
    },
  }),
  build({
    ...commonJs,
    entryPoints: { extension: 'client/extension.ts' },
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
    // That means the client has pulled in server code which cannot run there.
    logOverride: { 'empty-import-meta': 'error' },
  }),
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
for (let next = lazy.takeNew(); next.length > 0; next = lazy.takeNew()) {
  results.push(await build({ ...server, entryPoints: next }));
}

writeFileSync(`${values.out}/package.json`, '{ "type": "commonjs" }\n');

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync(`${values.out}/THIRD-PARTY-LICENSES.txt`, thirdPartyLicences(inputs));

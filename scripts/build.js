// Bundles the command line (which holds the language server), the extension and the preview's scripts.
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { nodeOptions } from './bundle-options.js';
import { saveBytecode } from './bytecode.js';
import { lazyBundles } from './lazy-bundles.js';
import { thirdPartyLicences } from './licences.js';
import { asciiOnly, wrappedOptions } from './wrapping.js';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, debug: { type: 'boolean' } } });
const output = { outdir: values.out, minify: !values.debug, sourcemap: values.debug, metafile: true };
const commonJs = { ...nodeOptions, ...output, format: /** @type {const} */ ('cjs'), outExtension: { '.js': '.cjs' } };
const lazy = lazyBundles();
const server = { ...nodeOptions, ...output, ...wrappedOptions, plugins: [lazy.plugin, asciiOnly] };

rmSync(values.out, { recursive: true, force: true });
/** @type {import('esbuild').BuildResult[]} */
const results = await Promise.all([
  build({
    ...server,
    entryPoints: { main: 'server/src/launch/jobs.ts', 'language-worker': 'server/src/lsp/worker/main.ts' },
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
for (let next = lazy.takeNew(); next.length > 0; next = lazy.takeNew()) {
  results.push(await build({ ...server, entryPoints: next }));
}

const bundles = results.flatMap(({ metafile }) => Object.keys(metafile?.outputs ?? {})).sort();
const digest = bundles.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha1')).digest('hex');
await build({
  ...commonJs,
  entryPoints: ['preen', 'worker', 'build-thread'].map((name) => `server/src/launch/${name}.ts`),
  outExtension: {},
  define: { BUILD_ID: JSON.stringify(digest.slice(0, 12)) },
});
writeFileSync(`${values.out}/package.json`, '{ "type": "commonjs" }\n');

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync(`${values.out}/THIRD-PARTY-LICENSES.txt`, thirdPartyLicences(inputs));
saveBytecode(values.out);

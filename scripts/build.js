// Bundles the command line (which holds the language server), the extension and the preview's scripts.
import { existsSync, rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';

const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, debug: { type: 'boolean' } } });
const shared = {
  bundle: true,
  outdir: values.out,
  minify: !values.debug,
  sourcemap: values.debug,
  logLevel: 'warning',
};
const node = { ...shared, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };
const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

rmSync(values.out, { recursive: true, force: true });
await Promise.all([
  build({
    ...node,
    entryPoints: present({ preen: 'server/src/cli/main.ts', worker: 'server/src/lsp/worker/main.ts' }),
    format: 'esm',
    splitting: true,
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
    },
  }),
  build({
    ...node,
    entryPoints: present({ extension: 'client/extension.ts' }),
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    external: ['vscode'],
  }),
  build({
    ...shared,
    entryPoints: present({
      page: 'server/src/preview/browser/page/main.ts',
      shell: 'server/src/preview/browser/shell/main.ts',
    }),
    outdir: `${values.out}/browser`,
    format: 'iife',
    target: 'es2022',
  }),
]);

import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';

/**
 * Our own code that is bundled apart. None of it shares an object with its caller, so each can be a copy of its own.
 * The bundles lie at the top of dist/, since they find the workers and the browser's scripts beside themselves.
 */
const OWN_BUNDLES = new Map([
  [resolve('server/src/cli/main.ts'), 'main'],
  [resolve('server/src/lsp/server.ts'), 'language-server'],
  [resolve('server/src/lsp/worker/main.ts'), 'language-worker'],
]);

/**
 * @param {import('esbuild').OnResolveArgs} request
 * @returns {{ in: string, out: string } | undefined}
 */
function entryFor({ path, kind, importer, resolveDir }) {
  const isLazy = kind === 'require-call' || kind === 'dynamic-import';
  if (!isLazy || importer.includes('node_modules') || isBuiltin(path)) return undefined;
  if (path.startsWith('.')) {
    const own = resolve(resolveDir, path);
    const out = path.endsWith('.json') ? `lazy/${basename(path, '.json')}` : OWN_BUNDLES.get(own);
    return out === undefined ? undefined : { in: own, out };
  }
  // As an entry point, the bare name resolves to the library's ES module, whose exports `require` does not expect.
  const file = kind === 'require-call' ? createRequire(importer).resolve(path) : path;
  return { in: file, out: `lazy/${path.replace('@', '').replaceAll('/', '-')}` };
}

/**
 * Our code loads a heavy library or table with `require` or `import()` at first use. Inside the main bundle it would
 * still be read at every start, so the plugin leaves it out, and `takeNew` names it to become a file of its own.
 * @returns {{ plugin: import('esbuild').Plugin, takeNew(): { in: string, out: string }[] }}
 */
export function lazyBundles() {
  /** @type {Map<string, { in: string, out: string }>} */
  const entries = new Map();
  let taken = 0;
  /** @param {import('esbuild').OnResolveArgs} request */
  const leaveOut = (request) => {
    const entry = entryFor(request);
    if (!entry) return undefined;
    entries.set(entry.out, entry);
    return { path: `./${entry.out}.js`, external: true };
  };
  /** @param {import('esbuild').OnLoadArgs} request */
  const loadTable = ({ path }) => {
    if (![...entries.values()].some((entry) => entry.in === path)) return undefined;
    // As an entry point, JSON would become a module with a default export.
    return { contents: `module.exports = JSON.parse(${JSON.stringify(readFileSync(path, 'utf8'))});` };
  };
  return {
    plugin: {
      name: 'lazy-bundles',
      setup(build) {
        build.onResolve({ filter: /./ }, leaveOut);
        build.onLoad({ filter: /\.json$/ }, loadTable);
      },
    },
    takeNew() {
      const added = [...entries.values()].slice(taken);
      taken = entries.size;
      return added;
    },
  };
}

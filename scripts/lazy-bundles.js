import { createRequire, isBuiltin } from 'node:module';

/**
 * Our code loads a heavy library with `require` at first use. Inside the main bundle it would still be parsed at
 * every start, so the plugin leaves it out and notes it in `entryPoints`, to become a file of its own.
 * @returns {{ plugin: import('esbuild').Plugin, entryPoints: Record<string, string> }}
 */
export function lazyLibraries() {
  /** @type {Record<string, string>} */
  const entryPoints = {};
  /** @param {import('esbuild').OnResolveArgs} request */
  const leaveOut = ({ path, kind, importer }) => {
    if (kind !== 'require-call' || importer.includes('node_modules') || isBuiltin(path)) return undefined;
    const name = `lazy/${path.replace('@', '').replaceAll('/', '-')}`;
    // As an entry point, the bare name would resolve to the library's ES module, whose exports differ.
    entryPoints[name] = createRequire(importer).resolve(path);
    return { path: `./${name}.cjs`, external: true };
  };
  return {
    entryPoints,
    plugin: { name: 'lazy-libraries', setup: (build) => build.onResolve({ filter: /^[^.]/ }, leaveOut) },
  };
}

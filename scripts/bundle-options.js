/** @type {import('esbuild').BuildOptions} */
export const nodeOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  logLevel: 'warning',
};

/** @type {import('esbuild').BuildOptions} */
export const nodeModuleOptions = {
  ...nodeOptions,
  format: 'esm',
  // CommonJS libraries, and our own lazy loading of them, need `require`.
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
};

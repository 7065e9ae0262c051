// Runs a TypeScript script, which Node 20 cannot do by itself: node scripts/run.js scripts/NAME.ts [ARGUMENT ...]
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { nodeModuleOptions } from './bundle-options.js';

const [script] = process.argv.splice(2, 1);
const outfile = resolve(import.meta.dirname, '../.cache', `script-${process.pid}.js`);
await build({ ...nodeModuleOptions, entryPoints: [script], outfile, packages: 'external', sourcemap: 'inline' });
process.on('exit', () => rmSync(outfile, { force: true }));
process.setSourceMapsEnabled(true);
await import(pathToFileURL(outfile).href);

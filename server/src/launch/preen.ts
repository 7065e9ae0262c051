#!/usr/bin/env node
import { bundles, saveBytecodeOnceSettled, start } from './start.ts';

start('commandLine');
// Other commands write only what they were asked to. `npm run build` sets the variable.
if (process.argv[2] === 'preview' || process.argv[2] === 'lsp') saveBytecodeOnceSettled();
else if (process.env.PREEN_SAVE_BYTECODE) process.on('exit', () => bundles.saveBytecode());

import { bundles, saveBytecodeOnceSettled } from './start.ts';

bundles.load('./language-worker.js');
saveBytecodeOnceSettled();

// Runs a file of recorded Jinja cases, one JSON object a line, and exits with 1 unless all pass.
import { readFileSync } from 'node:fs';
import { parseCases, reportCases } from '../test/jinja/cases.ts';

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: npm run cases -- FILE');
  process.exit(2);
}

reportCases(parseCases(readFileSync(path, 'utf8')));

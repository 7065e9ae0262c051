// Runs a file of recorded Jinja cases, one JSON object a line, and exits with 1 unless all pass.
import { readFileSync } from 'node:fs';
import { expectedOutcome, parseCases, runCase } from '../test/jinja/cases.ts';

const [path] = process.argv.slice(2);
if (!path) {
  console.error('Usage: npm run cases -- FILE');
  process.exit(2);
}

const cases = parseCases(readFileSync(path, 'utf8'));
let failed = 0;
for (const [index, recorded] of cases.entries()) {
  const [expected, actual] = [expectedOutcome(recorded), runCase(recorded)].map((outcome) => JSON.stringify(outcome));
  if (expected === actual) continue;
  failed++;
  console.log(`${path}:${index + 1}: ${JSON.stringify(recorded.source)} ${JSON.stringify(recorded.options ?? {})}`);
  console.log(`  expected ${expected}\n  actual   ${actual}`);
}
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;

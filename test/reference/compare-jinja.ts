// Renders generated templates with Preen and with the Jinja2 of /usr/bin/python3, and reports where they differ.
// Seeded and quick by default; PREEN_FUZZ=n runs n times as many from a new seed.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { parseCases, reportCases } from '../jinja/cases.ts';
import { caseGenerators } from '../jinja/generators.ts';
import { propertyRuns } from '../support/properties.ts';

const generated = Object.values(caseGenerators).flatMap((generator) => fc.sample(generator, propertyRuns(600)));
const recorded = execFileSync('/usr/bin/python3', ['test/reference/record-jinja.py'], {
  input: generated.map((each) => JSON.stringify(each)).join('\n'),
  encoding: 'utf8',
  maxBuffer: 2 ** 29,
});
// Python prints methods with their addresses.
reportCases(parseCases(recorded).filter(({ output = '' }) => !/ at 0x/i.test(output)));

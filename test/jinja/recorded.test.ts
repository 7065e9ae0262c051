import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RenderTrace } from '../../server/src/jinja/index.ts';
import { expectedOutcome, parseCases, runCase } from './cases.ts';

// The results come from Jinja2 3.1.6, through test/reference/record-jinja.py.
const folder = new URL('recorded/', import.meta.url);

describe.each(readdirSync(folder))('%s', (file) => {
  const cases = parseCases(readFileSync(new URL(file, folder), 'utf8'));
  test.each(cases)('$source $options', (recorded) => {
    expect(runCase(recorded)).toEqual(expectedOutcome(recorded));
    expect(runCase(recorded, { trace: new RenderTrace({ origins: true }) })).toEqual(expectedOutcome(recorded));
  });
});

import { describe, expect, it } from 'vitest';
import { recordedCases } from '../../support/recorded-cases.ts';
import { readRst } from './read.ts';

const casesIn = (name: string) => recordedCases(new URL(`cases/${name}.txt`, import.meta.url));

/** Docutils reports these past the end of the text, or at another of the lines involved. */
const OWN_LINES = new Map([
  ['duplicate target in use', 1],
  ['circular substitution', 1],
  ['anonymous mismatch', 1],
]);

describe.each(['header', 'blocks', 'inline', 'directives'])('as Pelican reads it: %s', (file) => {
  it.each(casesIn(file))('$name', ({ text, options, expected }) => {
    const { content, problems, fields } = readRst(text, options);
    const values = fields.map((field) => [field.name, field.name === 'summary' ? field.render() : field.values[0]]);
    expect({ content, fields: Object.fromEntries(values) }).toEqual(expected);
    expect(problems).toEqual([]);
  });
});

describe('what Pelican refuses', () => {
  it.each(casesIn('refused'))('$name', ({ name, text, options, expected }) => {
    const error = readRst(text, options).problems.find(({ message }) => message.endsWith('will refuse this file.'));
    expect(error?.line).toBe(OWN_LINES.get(name) ?? expected.line);
    expect(error !== undefined).toBe(expected.refused === true);
  });
});

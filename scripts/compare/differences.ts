import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { type Build, filesOf } from './builds.ts';

const CONTEXT = 60;

/** Both texts around the first place where they differ. */
export function firstDifference(pelican: string, preen: string): string {
  let offset = 0;
  while (offset < pelican.length && pelican[offset] === preen[offset]) offset++;
  const around = (text: string): string => JSON.stringify(text.slice(Math.max(offset - CONTEXT, 0), offset + CONTEXT));
  return `\n    pelican ${around(pelican)}\n    preen   ${around(preen)}`;
}

/** The names that only one side has. */
export function unmatched(pelican: readonly string[], preen: readonly string[]): string[] {
  const [inPelican, inPreen] = [new Set(pelican), new Set(preen)];
  return [
    ...pelican.filter((name) => !inPreen.has(name)).map((name) => `${name}: only from Pelican`),
    ...preen.filter((name) => !inPelican.has(name)).map((name) => `${name}: only from Preen`),
  ];
}

/** Compares every file of two builds, byte for byte. */
export function differingFiles(pelican: Build, preen: Build): string[] {
  const [expected, actual] = [filesOf(pelican), filesOf(preen)];
  const written = new Set(actual);
  const changed = expected
    .filter((name) => written.has(name))
    .flatMap((name) => {
      const [left, right] = [pelican, preen].map(({ output }) => readFileSync(join(output, name)));
      return left.equals(right) ? [] : `${name}:${firstDifference(left.toString(), right.toString())}`;
    });
  return [...unmatched(expected, actual), ...changed];
}

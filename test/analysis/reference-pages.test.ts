import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { referencePages } from '../../scripts/docs/reference-pages.ts';
import { packageRoot } from '../../server/src/core/assets.ts';

test.each([...referencePages()])('%s is current; if not, run `npm run docs`', (path, text) => {
  expect(readFileSync(join(packageRoot, path), 'utf8').replaceAll('\r\n', '\n')).toBe(text);
});

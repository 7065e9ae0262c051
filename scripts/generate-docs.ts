// Writes the reference pages from the descriptions that the server uses: npm run docs
import { writeFileSync } from 'node:fs';
import { join } from 'pathe';
import { packageRoot } from '../server/src/core/assets.ts';
import { referencePages } from './docs/reference-pages.ts';

for (const [path, text] of referencePages()) writeFileSync(join(packageRoot, path), text);

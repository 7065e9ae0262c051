import type { Framework } from '../project/index.ts';
import { django } from './django/index.ts';
import { pelican } from './pelican/index.ts';
import { plainJinja } from './plain/index.ts';

/** In the order in which they are asked. Plain Jinja takes whatever is left, so it stays last. */
export const frameworks: readonly Framework[] = [pelican, django, plainJinja];

import { listRule } from '../blocks/lists.ts';
import type { MarkdownExtension } from '../extension.ts';

export const saneLists: MarkdownExtension = { name: 'sane_lists', blockRules: { list: [40, listRule(true)] } };

import type { MarkdownExtension } from '../extension.ts';
import { lineBreaks } from '../inline/small-passes.ts';

export const nl2br: MarkdownExtension = { name: 'nl2br', inlinePasses: { nl2br: [5, lineBreaks('\n')] } };

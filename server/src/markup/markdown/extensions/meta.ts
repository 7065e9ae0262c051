import type { MarkdownExtension } from '../extension.ts';
import { readHeader } from '../header.ts';

export const meta: MarkdownExtension = { name: 'meta', withoutHeader: (text) => readHeader(text).body };

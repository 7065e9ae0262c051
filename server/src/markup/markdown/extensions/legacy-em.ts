import type { MarkdownExtension } from '../extension.ts';
import { emphasisPass } from '../inline/emphasis.ts';

export const legacyEm: MarkdownExtension = {
  name: 'legacy_em',
  inlinePasses: { underscoreEmphasis: [50, emphasisPass('_', true)] },
};

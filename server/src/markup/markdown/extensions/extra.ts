import type { MarkdownExtension } from '../extension.ts';

export const extra: MarkdownExtension = {
  name: 'extra',
  includes: ['abbr', 'attr_list', 'def_list', 'fenced_code', 'footnotes', 'md_in_html', 'tables'],
  standsIn: { for: ['pymdownx.extra'] },
};

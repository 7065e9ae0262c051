import type { MarkdownExtension } from '../extension.ts';
import { patternPass } from '../inline/scope.ts';
import { WORD } from '../strings.ts';

const DEFAULTS = { base_url: '/', end_url: '/', html_class: 'wikilink' };

const links = patternPass('[[', new RegExp(`\\[\\[([${WORD} -]+)\\]\\]`, 'gu'), ([, written], scope) => {
  const { base_url, end_url, html_class } = scope.conversion.optionsOf(wikilinks);
  const label = written.trim();
  if (!label) return '';
  const link = scope.enclose('a', label).set('href', base_url + label.replace(/ +_|_ +| +/g, '_') + end_url);
  return scope.markFor(html_class ? link.set('class', html_class) : link);
});

export const wikilinks: MarkdownExtension<typeof DEFAULTS> = {
  name: 'wikilinks',
  options: DEFAULTS,
  inlinePasses: { wikilinks: [75, links] },
};

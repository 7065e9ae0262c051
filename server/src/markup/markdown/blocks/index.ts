import type { Dialect, ExtensionName } from '../dialect.ts';
import { admonition } from './admonitions.ts';
import {
  blankLine,
  blockQuote,
  hashHeading,
  horizontalRule,
  htmlWithMarkdown,
  indentedCode,
  paragraph,
  underlinedHeading,
} from './basic.ts';
import type { BlockRule } from './container.ts';
import { definitionList } from './definition-lists.ts';
import { abbreviation, footnote, linkReference } from './definitions.ts';
import { definitionContinuation, list, listContinuation } from './lists.ts';
import { table } from './tables.ts';

/** The first rule that matches anywhere in a chunk wins, so a heading cuts a list in two but a quote does not. */
const RULES: readonly (readonly [BlockRule, ExtensionName?])[] = [
  [htmlWithMarkdown, 'md_in_html'],
  [admonition, 'admonition'],
  [blankLine],
  [listContinuation],
  [definitionContinuation, 'def_list'],
  [indentedCode],
  [table, 'tables'],
  [hashHeading],
  [underlinedHeading],
  [horizontalRule],
  [list],
  [definitionList, 'def_list'],
  [blockQuote],
  [footnote, 'footnotes'],
  [abbreviation, 'abbr'],
  [linkReference],
  [paragraph],
];

export function blockRules({ extensions }: Dialect): BlockRule[] {
  return RULES.filter(([, extension]) => !extension || extensions.has(extension)).map(([rule]) => rule);
}

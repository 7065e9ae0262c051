import type { Conversion } from '../conversion.ts';
import type { Dialect } from '../dialect.ts';
import { footnoteReferences } from '../footnotes.ts';
import { type Element, isElement } from '../tree.ts';
import { codeSpans } from './code-spans.ts';
import { emphasisPass } from './emphasis.ts';
import { inlineImages, inlineLinks, labelImages, labelLinks, referenceImages, referenceLinks } from './links.ts';
import { type InlinePass, InlineScope } from './scope.ts';
import {
  abbreviations,
  automaticLinks,
  entities,
  escapes,
  inlineHtml,
  lineBreaks,
  loneDelimiters,
  mailLinks,
  wikiLinks,
} from './small-passes.ts';

/** In order of precedence. */
export function inlinePasses({ extensions }: Dialect): InlinePass[] {
  const wikilinks = extensions.get('wikilinks');
  const passes = [
    codeSpans,
    escapes(`\\\`*_{}[]()>#+-.!${extensions.has('tables') ? '|' : ''}${extensions.has('smarty') ? `"'` : ''}`),
    extensions.has('footnotes') && footnoteReferences,
    referenceLinks,
    inlineLinks,
    inlineImages,
    referenceImages,
    labelLinks,
    labelImages,
    automaticLinks,
    mailLinks,
    lineBreaks('  \n'),
    inlineHtml,
    entities,
    wikilinks && wikiLinks(wikilinks),
    loneDelimiters('*'),
    loneDelimiters('_'),
    emphasisPass('*', true),
    emphasisPass('_', extensions.has('legacy_em')),
    extensions.has('nl2br') && lineBreaks('\n'),
  ];
  return passes.filter((pass) => typeof pass === 'object');
}

/** Reads the text of all blocks. Outer blocks go first, which decides the ids of repeated footnote references. */
export function parseInlines(root: Element, passes: readonly InlinePass[], conversion: Conversion): void {
  const all = conversion.abbreviations.size > 0 ? [...passes, abbreviations(conversion.abbreviations)] : passes;
  const scope = new InlineScope(conversion, all);
  const pending = [root.children.filter(isElement)];
  for (let blocks = pending.pop(); blocks; blocks = pending.pop()) {
    for (const block of blocks) {
      const { children } = block;
      const isOneText = children.length === 1 && !isElement(children[0]);
      if (!isOneText) pending.push(children.filter(isElement));
      if (block.verbatim) continue;
      block.children = isOneText
        ? scope.parse(block.leadingText)
        : children.flatMap((child) => (isElement(child) ? child : scope.parse(child)));
    }
  }
}

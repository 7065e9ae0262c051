import { escapePattern } from '../../../core/patterns.ts';
import type { BlockRule } from '../blocks/container.ts';
import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { type InlinePass, patternPass } from '../inline/scope.ts';
import { MARK_END, MARK_START } from '../marks.ts';
import { WORD } from '../strings.ts';
import { verbatimElement } from '../tree.ts';

const ABBREVIATION = /^\*\[([^\]]*)\] ?:/;

const titlesByTerm = (): Map<string, string> => new Map();

const definition: BlockRule = (chunk, container) => {
  const index = chunk.find(ABBREVIATION);
  const match = index >= 0 && ABBREVIATION.exec(chunk.line(index));
  if (!match) return false;
  const onSameLine = chunk.line(index).slice(match[0].length).trim();
  container.conversion.state(titlesByTerm).set(match[1].trim(), onSameLine || chunk.line(index + 1).trim());
  container.putBack(chunk.slice(index + (onSameLine ? 1 : 2)));
  container.putBack(chunk.slice(0, index));
  return true;
};

/** Where two abbreviations start at one place, the one defined first wins. */
function uses(conversion: Conversion): InlinePass | undefined {
  const titles = conversion.state(titlesByTerm);
  if (titles.size === 0) return undefined;
  const terms = [...titles.keys()].filter(Boolean).map(escapePattern);
  const boundary = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
  const pattern = new RegExp(`${MARK_START}\\w+${MARK_END}|${boundary}(${terms.join('|')})${boundary}`, 'gu');
  return patternPass('', pattern, ([, term], scope) =>
    term ? scope.markFor(verbatimElement('abbr', term).set('title', titles.get(term) ?? '')) : undefined,
  );
}

export const abbr: MarkdownExtension = {
  name: 'abbr',
  blockRules: { abbr: [16, definition] },
  inlinePasses: { abbr: [2, uses] },
};

import { type Translated, translationsOf, usesNewStyle } from '../../analysis/reporting/translations.ts';
import { hasTranslation, isFuzzy, type MessageUse, useOf } from '../../catalogs/index.ts';
import { shortened } from '../../core/wording.ts';
import { nodesAt } from '../../jinja/index.ts';
import type { Place } from '../../project/index.ts';
import type { Cursor } from '../cursor.ts';
import { spanOf, touches } from '../subject.ts';
import type { Hover } from './hover.ts';

const LONGEST_SHOWN = 300;

/** The message whose text the cursor is on. A variable inside a `trans` block speaks for itself. */
function messageAt({ analysis, document, offset, slot }: Cursor): MessageUse | undefined {
  if (slot !== 'text' && slot !== 'string') return undefined;
  const uses = nodesAt(document.tree, offset).flatMap((node) => useOf(node, usesNewStyle(analysis.project)) ?? []);
  return uses.findLast(({ span }) => touches(span, offset));
}

/** As a Markdown code span, so that a catalog's text stays text. */
function quoted(text: string): string {
  const shown = shortened(text, LONGEST_SHOWN).replace(/\s+/g, ' ').trim();
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : `${fence}${shown || ' '}${fence}`;
}

function describe({ language, entry }: Translated): string {
  if (!entry || !hasTranslation(entry)) return `- ${quoted(language)} not translated`;
  return `- ${quoted(language)} ${entry.translations.map(quoted).join(' / ')}${isFuzzy(entry) ? ' (fuzzy)' : ''}`;
}

export function translationHover(cursor: Cursor): Hover | undefined {
  const use = messageAt(cursor);
  const found = use ? translationsOf(cursor.analysis.project, use) : [];
  return use && found.length > 0 ? { span: use.span, help: found.map(describe).join('\n') } : undefined;
}

/** The message's entry in each catalog. */
export function catalogEntries(cursor: Cursor): Place[] {
  const use = messageAt(cursor);
  return (use ? translationsOf(cursor.analysis.project, use) : []).flatMap(({ catalog, entry }) =>
    entry?.spans ? [{ path: catalog.path, span: spanOf(entry.spans[0]) }] : [],
  );
}

import type { Span } from '../../core/lines.ts';
import { nodesAt } from '../../jinja/index.ts';
import type { Cursor } from '../cursor.ts';
import { htmlTagPair } from '../html/index.ts';
import { mentionAt } from '../mentions.ts';
import { spanOf } from '../subject.ts';
import { sameMentions } from './references.ts';

/** The other mentions of the name at the cursor, or else the partners of the tag or HTML element there. */
export async function highlightsAt(cursor: Cursor): Promise<Span[]> {
  const { document, island } = cursor;
  const mention = mentionAt(cursor);
  if (mention) return sameMentions(cursor, mention, [document]).map(({ span }) => span);
  if (!island) return htmlTagPair(cursor);
  const tags = nodesAt(document.tree, island.opener.end)
    .map((node) => ('tags' in node ? node.tags : []))
    .findLast((found) => found.some(({ start }) => start === island.start));
  return tags && tags.length > 1 ? tags.map(({ keyword }) => spanOf(keyword)) : [];
}

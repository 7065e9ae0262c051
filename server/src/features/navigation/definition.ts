import type { Place } from '../../project/index.ts';
import type { Cursor } from '../cursor.ts';
import { catalogEntries } from '../help/translations.ts';
import { blocksNamed } from '../inheritance.ts';
import { isDefinition, type Mention, macroSources, mentionAt } from '../mentions.ts';
import { spanOf } from '../subject.ts';
import { linkAt } from './links.ts';

type DefinitionProvider = (cursor: Cursor) => readonly Place[];

const PROVIDERS: readonly DefinitionProvider[] = [linkedFile, namedThing, catalogEntries];

/** Where the thing at the cursor comes from. */
export function definitionsAt(cursor: Cursor): Place[] {
  return PROVIDERS.flatMap((provide) => provide(cursor));
}

function linkedFile(cursor: Cursor): Place[] {
  const link = linkAt(cursor);
  return link ? [{ path: link.target, span: { start: 0, end: 0 } }] : [];
}

function namedThing(cursor: Cursor): readonly Place[] {
  const mention = mentionAt(cursor);
  if (!mention) return [];
  if (mention.kind === 'block') return blockUpTheChain(cursor, mention);
  const enclosing = cursor.nodes.findLast((node) => node.type === 'Block');
  if (mention.name === 'super' && enclosing) return nearestBlock(cursor, enclosing.name.text, false);
  const macros = macroSources(mention);
  return macros.length > 0 ? macros : mention.definitions;
}

/** A block's own name leads to the block that it overrides; any other mention leads to the block. */
function blockUpTheChain(cursor: Cursor, mention: Mention): readonly Place[] {
  const found = nearestBlock(cursor, mention.name, !isDefinition(mention));
  return found.length > 0 ? found : mention.definitions;
}

function nearestBlock(cursor: Cursor, name: string, includesOwn: boolean): Place[] {
  const owners = [...(includesOwn ? [cursor.document] : []), ...cursor.analysis.ancestorsOf(cursor.document.path)];
  return blocksNamed(cursor, owners, name)
    .slice(0, 1)
    .map(({ owner, block }) => ({ path: owner.path, span: spanOf(block.name) }));
}

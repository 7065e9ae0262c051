import { nodesAt } from '../../jinja/index.ts';
import type { Cursor } from '../cursor.ts';
import { inheritedBlocks, orderedBlocks } from '../inheritance.ts';
import { isOperator } from '../islands.ts';
import type { Completion } from './completion.ts';

/** After `block`, the parents' blocks that are not overridden yet; after `endblock`, the block that it ends. */
export function blockNames(cursor: Cursor): Completion[] {
  const { analysis, document, word, keyword, island } = cursor;
  if (keyword === 'endblock') {
    const block = nodesAt(document.tree, island?.opener.end ?? word.start).findLast(({ type }) => type === 'Block');
    return block?.type === 'Block' ? [{ label: block.name.text, kind: 'block', span: word }] : [];
  }
  const own = analysis.blocksOf(document.path);
  return inheritedBlocks(cursor)
    .filter(({ name }) => (own.get(name)?.name.start ?? word.start) === word.start)
    .map(({ name, owner }) => ({
      label: name,
      kind: 'block',
      span: word,
      detail: `block in ${owner.name}`,
      help: `Overrides the block of \`${owner.name}\`.`,
    }));
}

/** In the list of an `orderblocks` tag, the blocks that it holds. */
export function orderedBlockNames({ keyword, nodes, word, slot, before }: Cursor): Completion[] {
  if (keyword !== 'orderblocks' || (slot !== 'string' && !isOperator(before.at(-1), '[', '(', ','))) return [];
  const tag = nodes.findLast((node) => 'tags' in node);
  return (tag ? orderedBlocks(tag) : []).map(({ name }) => ({
    label: name.text,
    kind: 'block',
    span: word,
    detail: 'block',
    text: slot === 'string' ? name.text : `"${name.text}"`,
  }));
}

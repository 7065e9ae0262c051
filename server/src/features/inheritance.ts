import type { TemplateDocument } from '../analysis/index.ts';
import { uniqueBy } from '../core/maps.ts';
import type { AnyNode, Block } from '../jinja/index.ts';
import type { Subject } from './subject.ts';

export interface OwnedBlock {
  readonly name: string;
  readonly block: Block;
  readonly owner: TemplateDocument;
}

/** The blocks of all parents, each from the nearest one that has it. */
export function inheritedBlocks({ analysis, document }: Subject): OwnedBlock[] {
  const found = new Map<string, OwnedBlock>();
  for (const owner of analysis.ancestorsOf(document.path)) {
    for (const [name, block] of analysis.blocksOf(owner.path)) {
      if (!found.has(name)) found.set(name, { name, block, owner });
    }
  }
  return [...found.values()];
}

/** Each of these templates' block of that name, where it has one. */
export function blocksNamed({ analysis }: Subject, owners: readonly TemplateDocument[], name: string): OwnedBlock[] {
  return owners.flatMap((owner) => {
    const block = analysis.blocksOf(owner.path).get(name);
    return block ? [{ name, block, owner }] : [];
  });
}

/** The templates in which `name` means the same block as here: the furthest parent that has it, and its heirs. */
export function blockFamily(subject: Subject, name: string): TemplateDocument[] {
  const { analysis, document } = subject;
  const founder = blocksNamed(subject, analysis.ancestorsOf(document.path), name).at(-1)?.owner ?? document;
  const members = [document, ...analysis.ancestorsOf(document.path), ...analysis.descendantsOf(founder.path)];
  return uniqueBy(members, ({ path }) => path);
}

/** The blocks that an `orderblocks` tag arranges. */
export function orderedBlocks(node: AnyNode): Block[] {
  const isOrdering = node.type === 'ExtensionTag' && node.name === 'orderblocks';
  return isOrdering ? node.body.filter((child) => child.type === 'Block') : [];
}

import { type Environment, type TemplateSource, walk } from '../../jinja/index.ts';
import type { Delegation, LineRange } from '../messages.ts';
import type { Places } from './places.ts';

/** An opening tag prints nothing of its own. Its line stands for its body, and a block's also for its overrides. */
export function delegationsIn(
  environment: Environment,
  sources: readonly TemplateSource[],
  places: Places,
): Delegation[] {
  const delegations: Delegation[] = [];
  const blockHeads = new Map<string, LineRange[]>();
  // A parent is loaded after its child, so this meets a block before its overrides.
  for (const source of sources.toReversed()) {
    const cached = environment.findTemplate(source.name);
    walk(cached?.source === source ? cached.tree : environment.parse(source.text), (node) => {
      if (!('tags' in node) || node.tags.length < 2) return;
      const heads = [places.rangeOf({ source, span: node.tags[0] })];
      if (node.type === 'Block') {
        heads.push(...(blockHeads.get(node.name.text) ?? []));
        blockHeads.set(node.name.text, heads);
      }
      delegations.push(...heads.map((from) => ({ from, to: places.rangeOf({ source, span: node }) })));
    });
  }
  return delegations;
}

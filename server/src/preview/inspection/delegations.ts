import type { Span } from '../../core/lines.ts';
import { type AnyNode, type Environment, type Expression, type TemplateSource, walk } from '../../jinja/index.ts';
import type { Delegation, LineRange } from '../messages.ts';
import type { Places } from './places.ts';

function calledName(expression: Expression): string | undefined {
  if (expression.type === 'Filter') return expression.input && calledName(expression.input);
  const callee = expression.type === 'Call' ? expression.callee : undefined;
  return callee?.type === 'Name' ? callee.name : callee?.type === 'Attribute' ? callee.name.text : undefined;
}

/** What a node hands its writing to, under the key that `definedBy` gives that. */
function usedBy(node: AnyNode): string | undefined {
  if (node.type === 'Include') return node.template.type === 'Literal' ? `template ${node.template.value}` : undefined;
  if (node.type === 'Block') return `block ${node.name.text}`;
  const macro = node.type === 'Output' ? calledName(node.value) : node.type === 'CallBlock' && calledName(node.call);
  return macro ? `macro ${macro}` : undefined;
}

function definedBy(node: AnyNode, source: TemplateSource): string | undefined {
  if (node.type === 'Template') return `template ${source.name}`;
  return node.type === 'Macro' || node.type === 'Block' ? `${node.type.toLowerCase()} ${node.name.text}` : undefined;
}

/** A tag prints nothing of its own. Its line stands for its body, and for the template, block or macro that it runs. */
export function delegationsIn(
  environment: Environment,
  sources: readonly TemplateSource[],
  places: Places,
): Delegation[] {
  const definitions = new Map<string, LineRange[]>();
  const uses: { from: LineRange; key: string }[] = [];
  const bodies: Delegation[] = [];
  for (const source of sources) {
    const lines = places.linesOf(source);
    const rangeOf = ({ start, end }: Span): LineRange => ({
      file: source.path,
      first: lines.positionAt(start).line,
      last: lines.positionAt(end).line,
    });
    const cached = environment.findTemplate(source.name);
    walk(cached?.source === source ? cached.tree : environment.parse(source.text), (node) => {
      const [defined, used] = [definedBy(node, source), usedBy(node)];
      const head = 'tags' in node ? node.tags[0] : node;
      if (defined) definitions.set(defined, [...(definitions.get(defined) ?? []), rangeOf(node)]);
      if (used) uses.push({ from: rangeOf(head), key: used });
      if ('tags' in node && node.tags.length > 1) bodies.push({ from: rangeOf(head), to: rangeOf(node) });
    });
  }
  return [...bodies, ...uses.flatMap(({ from, key }) => definitions.get(key)?.map((to) => ({ from, to })) ?? [])];
}

import type { Span } from '../../core/lines.ts';
import { type AnyNode, type Expression, type Name, walk } from '../../jinja/index.ts';

export function stringOf(node: Expression | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export function insideQuotes({ start, end }: Span): Span {
  return { start: start + 1, end: Math.max(start + 1, end - 1) };
}

/** `article.date` for that expression or for `article['date']`; undefined for all but names and their attributes. */
export function dottedPath(node: Expression): string | undefined {
  if (node.type === 'Name') return node.name;
  if (node.type !== 'Attribute' && node.type !== 'Subscript') return undefined;
  const object = dottedPath(node.object);
  const name = node.type === 'Attribute' ? node.name.text : stringOf(node.key);
  return object && name ? `${object}.${name}` : undefined;
}

export function namesIn(root: AnyNode): Name[] {
  const names: Name[] = [];
  walk(root, (node) => {
    if (node.type === 'Name') names.push(node);
  });
  return names;
}

/** By convention a name in capitals is a setting, which another installation may have or lack. */
export function isSettingName(name: string): boolean {
  return /^[A-Z][A-Z0-9_]*$/.test(name);
}

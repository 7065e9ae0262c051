import type { AnyNode, Body, Expression } from '../ast.ts';
import { children, walk } from '../walk.ts';

/** The statement that assigns to this name, if it is a target. */
export function assigner(name: AnyNode, ancestors: readonly AnyNode[]): AnyNode | undefined {
  const index = ancestors.findLastIndex(({ type }) => type !== 'Tuple');
  const owner = ancestors[index];
  const target = ancestors[index + 1] ?? name;
  if (owner?.type === 'With') return owner.assignments.some((pair) => pair.target === target) ? owner : undefined;
  return owner && 'target' in owner && owner.target === target ? owner : undefined;
}

/** The names and namespace attributes of a target, out of their tuples. */
export function targetParts(target: Expression): Expression[] {
  return target.type === 'Tuple' ? target.items.flatMap(targetParts) : [target];
}

/** The names that a statement sets in the scope around it. */
export function namesBoundBy(node: AnyNode): string[] {
  if (node.type === 'Assign' || node.type === 'AssignBlock') {
    return targetParts(node.target).flatMap((part) => (part.type === 'Name' ? [part.name] : []));
  }
  if (node.type === 'Macro') return [node.name.text];
  if (node.type === 'Import') return [node.alias.text];
  return node.type === 'FromImport' ? node.names.map(({ name, alias }) => (alias ?? name).text) : [];
}

/** Whether a body reads a special name such as `loop` or `caller` before binding it. Blocks have their own. */
export function readsName(body: Body, name: string): boolean {
  let reads: boolean | undefined;
  for (const statement of body) {
    walk(statement, (node, ancestors) => {
      if (reads !== undefined || node.type === 'Block') return false;
      if (node.type === 'Name' && node.name === name) reads = !assigner(node, ancestors);
      else if ('parameters' in node && node.parameters.some((parameter) => parameter.name.text === name)) reads = false;
      return undefined;
    });
  }
  return reads === true;
}

export function holds(node: AnyNode, matches: (node: AnyNode) => boolean): boolean {
  return matches(node) || children(node).some((child) => holds(child, matches));
}

const CONTEXT_FILTERS = ['map', 'select', 'reject', 'selectattr', 'rejectattr', 'random'];

/** Whether Jinja works this expression out while compiling. */
export function isConstant(expression: Expression): boolean {
  return !holds(
    expression,
    (node) =>
      node.type === 'Name' ||
      node.type === 'Call' ||
      (node.type === 'Filter' && CONTEXT_FILTERS.includes(node.name.text)),
  );
}

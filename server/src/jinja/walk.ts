import type { AnyNode, Arguments, Assignment, Parameter, Template } from './ast.ts';

type Parts = readonly (AnyNode | undefined)[];

function argumentParts({ positional, keywords, star, doubleStar }: Arguments): Parts {
  const parts = [...positional, ...keywords.map(({ value }) => value), star, doubleStar];
  return star && keywords.length > 0 ? inSourceOrder(parts) : parts;
}

function inSourceOrder(parts: Parts): Parts {
  return parts.filter((part) => part !== undefined).sort((left, right) => left.start - right.start);
}

function assignmentParts(assignments: readonly Assignment[]): Parts {
  return assignments.flatMap(({ target, value }) => [target, value]);
}

function defaults(parameters: readonly Parameter[]): Parts {
  return parameters.map((parameter) => parameter.default);
}

const PARTS: { [Node in AnyNode as Node['type']]?: (node: Node) => Parts } = {
  Template: (node) => node.body,
  List: (node) => node.items,
  Tuple: (node) => node.items,
  Concat: (node) => node.items,
  Dict: (node) => node.entries.flatMap(({ key, value }) => [key, value]),
  Attribute: (node) => [node.object],
  Subscript: (node) => [node.object, node.key],
  Slice: (node) => [node.from, node.to, node.step],
  Call: (node) => [node.callee, ...argumentParts(node.args)],
  Filter: (node) => [node.input, ...argumentParts(node.args)],
  Test: (node) => [node.input, ...argumentParts(node.args)],
  Unary: (node) => [node.operand],
  Binary: (node) => [node.left, node.right],
  Logical: (node) => [node.left, node.right],
  Compare: (node) => [node.left, ...node.rest.map(({ operand }) => operand)],
  Conditional: (node) => [node.consequent, node.test, node.alternate],
  Output: (node) => [node.value],
  Print: (node) => node.values,
  Raw: (node) => node.body,
  If: (node) => [...node.branches.flatMap(({ test, body }) => [test, ...body]), ...node.otherwise],
  For: (node) => [node.target, node.iterable, node.condition, ...node.body, ...node.otherwise],
  Assign: (node) => [node.target, node.value],
  AssignBlock: (node) => [node.target, node.filter, ...node.body],
  With: (node) => [...assignmentParts(node.assignments), ...node.body],
  Block: (node) => node.body,
  Extends: (node) => [node.template],
  Include: (node) => [node.template],
  Import: (node) => [node.template],
  FromImport: (node) => [node.template],
  Macro: (node) => [...defaults(node.parameters), ...node.body],
  CallBlock: (node) => [...defaults(node.parameters), node.call, ...node.body],
  FilterBlock: (node) => [node.filter, ...node.body],
  Autoescape: (node) => [node.value, ...node.body],
  ExtensionTag: (node) => inSourceOrder([...node.expressions, ...assignmentParts(node.bindings), ...node.body]),
};

/** The nodes directly inside one, in source order. */
export function children(node: AnyNode): AnyNode[] {
  const partsOf = PARTS[node.type] as ((node: AnyNode) => Parts) | undefined;
  return partsOf ? partsOf(node).filter((part) => part !== undefined) : [];
}

/** Visits parents before children; `false` skips a node's children. `ancestors` is outermost first, and is reused. */
// biome-ignore lint/suspicious/noConfusingVoidType: most visitors return nothing
export function walk(node: AnyNode, visit: (node: AnyNode, ancestors: readonly AnyNode[]) => void | false): void {
  const ancestors: AnyNode[] = [];
  const enter = (current: AnyNode): void => {
    if (visit(current, ancestors) === false) return;
    ancestors.push(current);
    for (const child of children(current)) enter(child);
    ancestors.pop();
  };
  enter(node);
}

const MANY_CHILDREN = 256;
const longLists = new WeakMap<AnyNode, AnyNode[]>();

/** A long template is asked about once for each of its faults, and listing its statements costs more than the search. */
function keptChildren(node: AnyNode): AnyNode[] {
  const list = longLists.get(node) ?? children(node);
  if (list.length > MANY_CHILDREN) longLists.set(node, list);
  return list;
}

/** The nodes around an offset, outermost first. Ends are inclusive; of two that touch, the later wins unless it is text. */
export function nodesAt(tree: Template, offset: number): AnyNode[] {
  // A half-typed tag owns the place where it stops, whatever starts there.
  const stopsHere = tree.errors.length > 0 && tree.tokens.some(({ start, end }) => start === offset && end === offset);
  const path: AnyNode[] = [];
  for (let node: AnyNode | undefined = tree; node; ) {
    path.push(node);
    const around: AnyNode[] = keptChildren(node).filter(({ start, end }) => start <= offset && offset <= end);
    const code = around.filter(({ type }) => type !== 'Text');
    node = stopsHere ? code[0] : (code.at(-1) ?? around[0]);
  }
  return path;
}

/** Works level by level, so that it is safe on a tree of any depth. */
export function isDeeperThan(node: AnyNode, limit: number): boolean {
  let level = [node];
  for (let depth = 0; depth < limit && level.length > 0; depth++) level = level.flatMap(children);
  return level.length > 0;
}

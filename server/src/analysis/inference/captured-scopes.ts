import type { AnyNode } from '../../jinja/index.ts';
import type { KnownVariables, Variable } from '../../project/index.ts';
import { UNDEFINED, union } from '../../types/index.ts';

/** The variables in scope at a watched node, on one occasion. */
export interface CapturedScope {
  readonly node: AnyNode;
  /** Innermost first. */
  readonly layers: readonly KnownVariables[];
  readonly kind?: string;
  readonly isReached: boolean;
}

export function findInLayers(layers: readonly KnownVariables[], name: string): Variable | undefined {
  return layers.find((layer) => layer.has(name))?.get(name);
}

function mergeVariable(name: string, capturedScopes: readonly CapturedScope[]): Variable {
  const found: Variable[] = [];
  const kinds = new Set<string>();
  for (const { layers, kind } of capturedScopes) {
    const variable = findInLayers(layers, name);
    if (variable) found.push(variable);
    if (variable && kind) kinds.add(kind);
  }
  const isEverywhere = found.length === capturedScopes.length;
  const types = new Set(found.map(({ type }) => type));
  if (!isEverywhere) types.add(UNDEFINED);
  return { ...found[0], type: union([...types]), onlyOn: isEverywhere || kinds.size === 0 ? undefined : [...kinds] };
}

/** Each variable, with every type that it had. Only the names outside the layers that all share can differ. */
export function mergeScopes(capturedScopes: readonly CapturedScope[]): Map<string, Variable> {
  const merged = new Map<string, Variable>();
  const varying = new Set<string>();
  for (const layer of new Set(capturedScopes.flatMap(({ layers }) => layers.toReversed()))) {
    const isShared = capturedScopes.every(({ layers }) => layers.includes(layer));
    layer.forEach((variable, name) => {
      merged.set(name, variable);
      if (!isShared) varying.add(name);
    });
  }
  for (const name of varying) merged.set(name, mergeVariable(name, capturedScopes));
  return merged;
}

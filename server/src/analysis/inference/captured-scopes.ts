import type { AnyNode } from '../../jinja/index.ts';
import { UNDEFINED, union } from '../../frameworks/pelican/description/index.ts';
import type { PageKind } from '../../frameworks/pelican/site/index.ts';
import type { Variable } from '../model.ts';
import type { Variables } from '../../frameworks/pelican/project/vocabulary.ts';

/** The variables in scope at a watched node, on one occasion. */
export interface Sighting {
  readonly node: AnyNode;
  /** Innermost first. */
  readonly layers: readonly Variables[];
  readonly kind?: PageKind;
  readonly isReached: boolean;
}

export function findInLayers(layers: readonly Variables[], name: string): Variable | undefined {
  return layers.find((layer) => layer.has(name))?.get(name);
}

function mergeVariable(name: string, sightings: readonly Sighting[]): Variable {
  const found: Variable[] = [];
  const kinds = new Set<PageKind>();
  for (const { layers, kind } of sightings) {
    const variable = findInLayers(layers, name);
    if (variable) found.push(variable);
    if (variable && kind) kinds.add(kind);
  }
  const isEverywhere = found.length === sightings.length;
  const types = new Set(found.map(({ type }) => type));
  if (!isEverywhere) types.add(UNDEFINED);
  return { ...found[0], type: union([...types]), onlyOn: isEverywhere || kinds.size === 0 ? undefined : [...kinds] };
}

/** Each variable, with every type that it had. Only the names outside the layers that all share can differ. */
export function mergeSightings(sightings: readonly Sighting[]): Map<string, Variable> {
  const merged = new Map<string, Variable>();
  const varying = new Set<string>();
  for (const layer of new Set(sightings.flatMap(({ layers }) => layers.toReversed()))) {
    const isShared = sightings.every(({ layers }) => layers.includes(layer));
    layer.forEach((variable, name) => {
      merged.set(name, variable);
      if (!isShared) varying.add(name);
    });
  }
  for (const name of varying) merged.set(name, mergeVariable(name, sightings));
  return merged;
}

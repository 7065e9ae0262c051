import { itemAt, itemOf, mapPresent } from '../../types/containers.ts';
import type { Type } from '../../types/index.ts';
import { FLOAT, INT, listOf, present, presentOptions, STR, UNKNOWN, union } from '../../types/index.ts';

export interface ArgumentTypes {
  readonly positional: readonly Type[];
  readonly keywords: ReadonlyMap<string, Type>;
  /** Whether `*` or `**` may add more. */
  readonly isOpen: boolean;
}

interface FilterCall extends Omit<ArgumentTypes, 'isOpen'> {
  readonly input: Type;
  attributeOf(owner: Type, name: string): Type;
}

function knownText(type: Type | undefined): string | undefined {
  return type?.kind === 'str' ? type.value : undefined;
}

/** Follows an `attribute` argument such as `'date.year'` from each item. */
function attributeOfItems({ input, attributeOf }: FilterCall, attribute: Type | undefined): Type {
  const step = (owner: Type, name: string): Type =>
    /^\d+$/.test(name) ? itemAt(owner, Number(name)) : attributeOf(owner, name);
  return knownText(attribute)?.split('.').reduce(step, itemOf(input)) ?? UNKNOWN;
}

function generatorOf(item: Type): Type {
  return { kind: 'generator', item };
}

function mapped(call: FilterCall): Type {
  if (call.keywords.has('attribute')) return generatorOf(attributeOfItems(call, call.keywords.get('attribute')));
  const [name, ...positional] = call.positional;
  return generatorOf(filterResult(knownText(name) ?? '', { ...call, positional, input: itemOf(call.input) }));
}

function grouped(call: FilterCall): Type {
  const grouper = attributeOfItems(call, call.positional[0] ?? call.keywords.get('attribute'));
  return listOf({ kind: 'tuple', items: [grouper, listOf(itemOf(call.input))], names: ['grouper', 'list'] });
}

function reversed(type: Type): Type {
  if (type.kind === 'unknown') return type;
  return type.kind === 'str' ? STR : generatorOf(itemOf(type));
}

function pairsOf(type: Type): Type {
  return mapPresent(type, (option) =>
    option.kind === 'dict' ? { kind: 'tuple', items: [option.key, option.value] } : UNKNOWN,
  );
}

const RESULTS: [names: string, result: (call: FilterCall) => Type][] = [
  [
    'capitalize center e escape filesizeformat forceescape format indent join lower pprint replace safe strftime ' +
      'string striptags title tojson trim truncate upper urlencode urlize wordwrap xmlattr',
    () => STR,
  ],
  ['count length int wordcount', () => INT],
  ['float', () => FLOAT],
  ['abs round', ({ input }) => present(input)],
  ['first', ({ input }) => itemAt(input, 0)],
  ['last', ({ input }) => itemAt(input, -1)],
  ['random min max', ({ input }) => itemOf(input)],
  ['list sort', ({ input }) => listOf(itemOf(input))],
  ['select reject selectattr rejectattr unique', ({ input }) => generatorOf(itemOf(input))],
  ['reverse', ({ input }) => mapPresent(input, reversed)],
  ['batch slice', ({ input }) => generatorOf(listOf(itemOf(input)))],
  ['default d', ({ input, positional }) => union([...presentOptions(input), positional[0] ?? STR])],
  ['dictsort', ({ input }) => listOf(pairsOf(input))],
  ['items', ({ input }) => generatorOf(pairsOf(input))],
  ['attr', ({ input, positional, attributeOf }) => attributeOf(input, knownText(positional[0]) ?? '')],
  ['map', mapped],
  ['groupby', grouped],
];

const resultsByName = new Map(RESULTS.flatMap(([names, result]) => names.split(' ').map((name) => [name, result])));

export function filterResult(name: string, call: FilterCall): Type {
  return resultsByName.get(name)?.(call) ?? UNKNOWN;
}

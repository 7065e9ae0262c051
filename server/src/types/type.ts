import type { Macro } from '../jinja/ast.ts';

export interface CallableType {
  readonly kind: 'method' | 'function' | 'macro';
  readonly name: string;
  /** The parameters in Python's style, without parentheses. */
  readonly signature: string;
  readonly returns: Type;
  /** Where a macro is defined. */
  readonly source?: { readonly path: string; readonly node: Macro };
}

export type Type =
  | { readonly kind: 'unknown' | 'none' | 'undefined' | 'bool' | 'int' | 'float' }
  /** `value` is set where the text is the same under any settings and content. */
  | { readonly kind: 'str'; readonly value?: string }
  | { readonly kind: 'list' | 'generator' | 'set'; readonly item: Type }
  /** `names` are a named tuple's. */
  | { readonly kind: 'tuple'; readonly items: readonly Type[]; readonly names?: readonly string[] }
  | { readonly kind: 'dict'; readonly key: Type; readonly value: Type; readonly fields?: ReadonlyMap<string, Type> }
  /** `fields` are this one object's, beyond those that its name implies. */
  | { readonly kind: 'object'; readonly name: string; readonly fields?: Map<string, Type> }
  | CallableType
  | { readonly kind: 'module'; readonly path: string }
  | { readonly kind: 'union'; readonly options: readonly Type[] };

export const UNKNOWN: Type = { kind: 'unknown' };
export const UNDEFINED: Type = { kind: 'undefined' };
export const NONE: Type = { kind: 'none' };
export const BOOL: Type = { kind: 'bool' };
export const INT: Type = { kind: 'int' };
export const FLOAT: Type = { kind: 'float' };
export const STR: Type = { kind: 'str' };

const MOST_OPTIONS = 8;
const DEEPEST_SHOWN = 5;

export function listOf(item: Type): Type {
  return { kind: 'list', item };
}

export function optionsOf(type: Type): readonly Type[] {
  return type.kind === 'union' ? type.options : [type];
}

export function isCallableType(type: Type): type is CallableType {
  return type.kind === 'method' || type.kind === 'function' || type.kind === 'macro';
}

export function isAbsent(type: Type): boolean {
  return type.kind === 'none' || type.kind === 'undefined';
}

/** The options other than None and Undefined. */
export function presentOptions(type: Type): Type[] {
  return optionsOf(type).filter((option) => !isAbsent(option));
}

/** The type of a value that has passed a test for being there. */
export function present(type: Type): Type {
  return optionsOf(type).some(isAbsent) ? union(presentOptions(type)) : type;
}

function mergeFields(
  left: ReadonlyMap<string, Type> | undefined,
  right: ReadonlyMap<string, Type> | undefined,
  depth: number,
): Map<string, Type> | undefined {
  if (!left && !right) return undefined;
  const fields = new Map(left);
  for (const [name, type] of right ?? []) fields.set(name, union([fields.get(name) ?? type, type], depth));
  return fields;
}

/** One type for both where they have the same shape. */
function merge(left: Type, right: Type, depth: number): Type | undefined {
  if (left === right) return left;
  switch (left.kind) {
    case 'str':
      if (right.kind !== 'str') return undefined;
      return left.value === right.value ? left : STR;
    case 'list':
    case 'generator':
    case 'set':
      return right.kind === left.kind ? { kind: left.kind, item: union([left.item, right.item], depth) } : undefined;
    case 'tuple':
      if (right.kind !== 'tuple' || right.items.length !== left.items.length) return undefined;
      return { ...left, items: left.items.map((item, index) => union([item, right.items[index]], depth)) };
    case 'dict':
      if (right.kind !== 'dict') return undefined;
      return {
        kind: 'dict',
        key: union([left.key, right.key], depth),
        value: union([left.value, right.value], depth),
        fields: mergeFields(left.fields, right.fields, depth),
      };
    case 'object':
      if (right.kind !== 'object' || right.name !== left.name) return undefined;
      return right.fields ? { ...left, fields: mergeFields(left.fields, right.fields, depth) } : left;
    case 'method':
    case 'function':
    case 'macro':
      return right.kind === left.kind && right.name === left.name && right.source?.node === left.source?.node
        ? left
        : undefined;
    case 'module':
      return right.kind === 'module' && right.path === left.path ? left : undefined;
    default:
      return right.kind === left.kind ? left : undefined;
  }
}

/** Any of `types`; unknown when there are none or too many. `depth` cuts off types that contain themselves. */
export function union(types: readonly Type[], depth = 0): Type {
  if (types.length > 0 && types.every((type) => type === types[0])) return types[0];
  if (depth > DEEPEST_SHOWN) return UNKNOWN;
  const options: Type[] = [];
  for (const type of types) {
    for (const option of optionsOf(type)) addOption(options, option, depth + 1);
    if (options.length > MOST_OPTIONS) return UNKNOWN;
  }
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? UNKNOWN);
}

function addOption(options: Type[], option: Type, depth: number): void {
  for (const [index, known] of options.entries()) {
    const merged = merge(known, option, depth);
    if (!merged) continue;
    options[index] = merged;
    return;
  }
  options.push(option);
}

/** The type as Python's annotations would write it. */
export function formatType(type: Type): string {
  return formatAt(type, 0);
}

function formatAt(type: Type, depth: number): string {
  if (depth > DEEPEST_SHOWN) return '…';
  const inner = (part: Type): string => formatAt(part, depth + 1);
  switch (type.kind) {
    case 'none':
      return 'None';
    case 'undefined':
      return 'Undefined';
    case 'list':
    case 'generator':
    case 'set':
      return `${type.kind}[${inner(type.item)}]`;
    case 'tuple':
      return `tuple[${type.items.slice(0, MOST_OPTIONS).map(inner).join(', ')}${type.items.length > MOST_OPTIONS ? ', …' : ''}]`;
    case 'dict':
      return `dict[${inner(type.key)}, ${inner(type.value)}]`;
    case 'object':
      return type.name;
    case 'method':
    case 'function':
      return `(${type.signature}) -> ${inner(type.returns)}`;
    case 'macro':
      return `macro ${type.name}(${type.signature})`;
    case 'union':
      return [...presentOptions(type), ...type.options.filter(isAbsent)].map(inner).join(' | ');
    default:
      return type.kind;
  }
}

import { remember } from '../../core/maps.ts';
import type { ContentFacts, Vocabulary } from '../../project/index.ts';
import { builtinMethods } from '../../python/index.ts';
import { itemOf } from '../../types/containers.ts';
import type { ObjectDescription, Type } from '../../types/index.ts';
import { engineObjects, INT, parseType, presentOptions, readTable, STR, UNKNOWN, union } from '../../types/index.ts';
import type { Member } from '../model.ts';

type BuiltinName = Parameters<typeof builtinMethods.get>[0];
type MemberMap = ReadonlyMap<string, Member>;

const NO_MEMBERS: MemberMap = new Map();
/** What Python has beyond `builtinMethods`: the methods of Markup, which counts as a str here, and class members. */
const UNLISTED =
  /^(striptags|unescape|from\w+|to_bytes|hex|combine|strptime|timetz|utcfromtimestamp|today|min|max|resolution)$/;

function builtinNameOf(type: Type): BuiltinName {
  if (type.kind === 'object') return type.name as BuiltinName;
  return (type.kind === 'bool' ? 'int' : type.kind) as BuiltinName;
}

function builtinMember(owner: Type, name: string): Member | undefined {
  const entry = builtinMethods.get(builtinNameOf(owner))?.get(name);
  if (!entry) return undefined;
  const placeholders = new Map([
    ['item', owner.kind === 'dict' ? owner.value : itemOf(owner)],
    ['key', owner.kind === 'dict' ? owner.key : INT],
    ['value', owner.kind === 'dict' ? owner.value : UNKNOWN],
    ['self', owner.kind === 'str' ? STR : owner],
  ]);
  const returns = parseType(entry.returns, placeholders);
  const { signature, help } = entry;
  return { name, help, type: signature === undefined ? returns : { kind: 'method', name, signature, returns } };
}

/** The fields of this one value: a dict's keys, a namespace's attributes, a named tuple's items. */
function fieldsOf(type: Type): ReadonlyMap<string, Type> | undefined {
  if (type.kind === 'tuple') return type.names && new Map(type.names.map((name, index) => [name, type.items[index]]));
  return type.kind === 'dict' || type.kind === 'object' ? type.fields : undefined;
}

/** The attributes of each type. Apart from `all`, the methods take one option of a union. */
export class Members {
  private readonly objects = new Map<string, ObjectDescription | undefined>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly facts: ContentFacts | undefined,
    private readonly exportsOf: (path: string) => MemberMap,
  ) {}

  find(type: Type, name: string): Member | undefined {
    const shared = this.sharedBy(type).get(name) ?? builtinMember(type, name);
    // Jinja prefers a dict's methods to its keys.
    const field = type.kind === 'dict' && shared ? undefined : fieldsOf(type)?.get(name);
    return field ? { ...shared, name, type: field } : shared;
  }

  /** Whether a value of this type certainly has no such attribute. */
  lacks(type: Type, name: string): boolean {
    if (this.find(type, name)) return false;

    if (type.kind === 'dict') return false;
    const description = this.describe(type);
    if (description) return !description.open;
    return type.kind === 'generator' || (builtinMethods.has(builtinNameOf(type)) && !UNLISTED.test(name));
  }

  all(type: Type): Map<string, Member> {
    const members = new Map<string, Member>();
    for (const option of presentOptions(type)) {
      const sources = [fieldsOf(option), this.sharedBy(option), builtinMethods.get(builtinNameOf(option))];
      for (const name of new Set(sources.flatMap((source) => [...(source?.keys() ?? [])]))) {
        const [member, known] = [this.find(option, name), members.get(name)];
        if (member) members.set(name, known ? { ...known, type: union([known.type, member.type]) } : member);
      }
    }
    return members;
  }

  describe(type: Type): ObjectDescription | undefined {
    if (type.kind !== 'object') return undefined;
    const { name } = type;
    if (Object.hasOwn(engineObjects, name)) return engineObjects[name];
    return remember(this.objects, name, () => this.vocabulary.describeObject?.(name, this.facts));
  }

  private sharedBy(type: Type): MemberMap {
    if (type.kind === 'module') return this.exportsOf(type.path);
    const description = this.describe(type);
    return description ? readTable(description.attributes) : NO_MEMBERS;
  }
}

import { LRUCache } from 'lru-cache';
import { remember } from '../../../core/maps.ts';
import {
  asString,
  compare,
  type Ordering,
  PyDict,
  PyFunction,
  PyObject,
  PyPath,
  repr,
  type Value,
} from '../../../python/index.ts';
import { fillPattern, withoutEnding } from '../settings/address.ts';
import type { Settings } from '../settings/settings.ts';
import { createSlugifier, type Slugifier } from './slug.ts';

export type LabelKind = 'Category' | 'Tag' | 'Author';

const ATTRIBUTES = new Map<string, (label: Label) => Value>([
  ['name', (label) => label.name],
  ['slug', (label) => label.slug],
  ['url', (label) => label.address('URL')],
  ['save_as', (label) => label.address('SAVE_AS')],
  ['page_name', (label) => label.pageName()],
  ['settings', (label) => label.settings.asDict()],
  ['as_dict', (label) => new PyFunction('as_dict', () => new PyDict(label.fields()))],
]);

/** A category, tag or author. It equals, sorts and hashes as its slug, also beside a plain string. */
export class Label extends PyObject {
  readonly slug: string;
  private readonly addresses = new Map<string, Value>();

  constructor(
    readonly typeName: LabelKind,
    readonly name: string,
    readonly settings: Settings,
    private readonly slugify: Slugifier,
  ) {
    super();
    this.slug = slugify(name);
  }

  /** A setting that is no pattern, such as `False`, comes back as it is. */
  address(suffix: 'URL' | 'SAVE_AS'): Value {
    const known = this.addresses.get(suffix);
    if (known !== undefined) return known;
    const address = this.fill(suffix, (pattern) => pattern);
    this.addresses.set(suffix, address);
    return address;
  }

  pageName(): Value {
    return this.fill('URL', withoutEnding);
  }

  fields(): Map<string, Value> {
    return new Map([
      ['name', this.name],
      ['slug', this.slug],
    ]);
  }

  override getAttribute(name: string): Value | undefined {
    return ATTRIBUTES.get(name)?.(this);
  }

  override attributeNames(): string[] {
    return [...ATTRIBUTES.keys()];
  }

  override str(): string {
    return this.name;
  }

  override repr(): string {
    return `<${this.typeName} ${repr(this.name)}>`;
  }

  override hashAs(): Value {
    return this.slug;
  }

  override equals(other: Value): boolean {
    return this.slug === this.slugOf(other);
  }

  /** Pelican answers "not less" for a value of any other type, where Python would raise. */
  override compare(operator: Ordering, other: Value): boolean {
    const slug = this.slugOf(other);
    return slug === undefined ? operator.startsWith('>') : compare(operator, this.slug, slug);
  }

  private slugOf(other: Value): string | undefined {
    if (other instanceof Label) return other.typeName === this.typeName ? other.slug : undefined;
    const text = asString(other);
    return text === undefined ? undefined : this.slugify(text);
  }

  private fill(suffix: string, adapt: (pattern: string) => string): Value {
    const setting = `${this.typeName.toUpperCase()}_${suffix}`;
    const pattern = this.settings.get(setting) ?? null;
    if (typeof pattern !== 'string' && !(pattern instanceof PyPath)) return pattern;
    return fillPattern(setting, adapt(this.settings.text(setting)), (field) => this.fields().get(field));
  }
}

/** Menus compare every label with the same few strings on every page. */
function remembering(slugify: Slugifier): Slugifier {
  const slugs = new LRUCache<string, string>({ max: 256, memoMethod: slugify });
  return (text) => slugs.memo(text);
}

/** Makes each label once, however many articles name it. */
export class Labels {
  private readonly made = new Map<string, Label>();
  private readonly slugifiers = new Map<LabelKind, Slugifier>();

  constructor(private readonly settings: Settings) {}

  named(kind: LabelKind, name: string): Label {
    const key = `${kind}:${name}`;
    return remember(this.made, key, () => new Label(kind, name, this.settings, this.slugifier(kind)));
  }

  private slugifier(kind: LabelKind): Slugifier {
    return remember(this.slugifiers, kind, () => remembering(createSlugifier(this.settings, kind.toUpperCase())));
  }
}

import { basename } from 'pathe';
import {
  PyDateTime,
  PyError,
  PyObject,
  type PyTimeZone,
  str,
  timeZoneNamed,
  type Value,
  withLocale,
} from '../../../python/index.ts';
import { fillPattern, withoutEnding } from '../settings/address.ts';
import { portableStrftime } from '../settings/dates.ts';
import { dateFormatFor } from '../settings/locales.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { COMPUTED_ATTRIBUTES } from './attributes.ts';
import type { Bodies, Body } from './bodies.ts';
import type { LinkedText } from './find-links.ts';
import { Label, type Labels } from './label.ts';
import { FORMATTED, type Metadata } from './metadata.ts';
import type { PathMetadata } from './path-metadata.ts';
import type { Slugifier } from './slug.ts';

export type ContentKind = 'Article' | 'Page' | 'Static';
export type AddressKind = 'url' | 'save_as';

const SETTING_PREFIXES = {
  Article: { draft: 'DRAFT', other: 'ARTICLE' },
  Page: { draft: 'DRAFT_PAGE', other: 'PAGE' },
  Static: { draft: 'STATIC', other: 'STATIC' },
};
const END_OF_TIME = { year: 9999, month: 12, day: 31, hour: 23, minute: 59, second: 59, microsecond: 999_999 };

/** What a document needs from the rest of its site. */
export interface ContentLibrary {
  readonly setup: SiteSetup;
  readonly labels: Labels;
  readonly bodies: Bodies;
  readonly pathMetadata: PathMetadata;
  readonly slugify: Slugifier;
  readonly siteUrl: string;
  readonly pluginAttributeNames: Iterable<string>;
  pluginAttribute(content: Content, name: string): Value | undefined;
  addressOf(content: Content, kind: AddressKind): string;
  resolveLinks(text: LinkedText, from: Content, siteUrl: string): string;
  formattedField(content: Content, name: string): string;
  staticLinksOf(content: Content): string[];
}

/** An article, a page or a static file, as templates see it. */
export class Content extends PyObject {
  /** The metadata under lower-case names, and what follows from it at once. */
  readonly fields: Metadata = new Map();
  readonly language: string;
  readonly date?: PyDateTime;
  /** The date in milliseconds, for sorting. */
  readonly time: number;
  /** This article or page in every language, itself included. Each new model sets it. */
  versions: readonly Content[] = [this];
  private readonly localeDates: Partial<Record<'date' | 'modified', string>> = {};
  private readonly addresses: Partial<Record<AddressKind, string>> = {};

  constructor(
    readonly library: ContentLibrary,
    readonly typeName: ContentKind,
    readonly sourcePath: string,
    readonly relativePath: string,
    readonly metadata: Metadata,
  ) {
    super();
    metadata.forEach((value, name) => {
      this.fields.set(name === 'url' || name === 'save_as' ? `override_${name}` : name.toLowerCase(), value);
    });
    this.language = this.text('lang') ?? library.setup.settings.text('DEFAULT_LANG');
    this.fields.set('lang', this.language);
    this.addAuthors();
    this.addSlug();
    const zone = this.addZone();
    this.date = this.addStatus(zone);
    this.time = this.date?.timestamp() ?? 0;
  }

  get status(): string {
    return this.text('status') ?? '';
  }

  get title(): string {
    return this.text('title') ?? '';
  }

  get isInDefaultLanguage(): boolean {
    return this.language === this.library.setup.settings.text('DEFAULT_LANG');
  }

  get translations(): Content[] {
    return this.versions.filter((version) => version !== this);
  }

  get body(): Body {
    return this.library.bodies.of(this);
  }

  /** A field that no plugin or computed attribute can hide. */
  field(name: string): Value | undefined {
    const value = this.fields.get(name);
    return value === FORMATTED ? this.library.formattedField(this, name) : value;
  }

  text(name: string): string | undefined {
    const value = this.field(name);
    return value === undefined ? undefined : str(value);
  }

  labels(name: 'category' | 'tags' | 'author' | 'authors'): Label[] {
    const value = this.fields.get(name);
    if (value instanceof Label) return [value];
    return (Array.isArray(value) ? value : []).filter((label) => label instanceof Label);
  }

  /** Empty when the page is switched off. Throws a `PyError` when the setting's pattern does not fit. */
  address(kind: AddressKind): string {
    this.addresses[kind] ??= this.overriddenAddress(kind) ?? this.addressFromPattern(kind);
    return this.addresses[kind];
  }

  /** The value of a `{field}` in URL patterns. */
  urlField(name: string): Value | undefined {
    if (name === 'author' || name === 'category') return this.labels(name)[0]?.slug ?? '';
    if (name === 'date') return this.date ?? PyDateTime.now();
    if (name === 'slug' || name === 'lang') return this.field(name) ?? '';
    if (name === 'path') return this.text('path') ?? this.relativePath;
    const value = this.metadata.get(name);
    return value === FORMATTED ? this.field(name) : value;
  }

  localeDate(name: 'date' | 'modified'): string | undefined {
    if (this.localeDates[name] !== undefined) return this.localeDates[name];
    const date = this.metadata.has(name) ? this.fields.get(name) : undefined;
    if (!(date instanceof PyDateTime)) return undefined;
    const { settings, ambientLocale } = this.library.setup;
    const { format, locale = ambientLocale } = dateFormatFor(settings, this.language);
    this.localeDates[name] = portableStrftime(date, this.text('date_format') ?? format, locale);
    return this.localeDates[name];
  }

  override getAttribute(name: string): Value | undefined {
    const fromPlugin = this.library.pluginAttribute(this, name);
    if (fromPlugin !== undefined) return fromPlugin;
    const computed = COMPUTED_ATTRIBUTES.get(name)?.(this);
    return computed === undefined ? this.field(name) : computed;
  }

  override attributeNames(): string[] {
    const names = new Set([...this.fields.keys(), ...COMPUTED_ATTRIBUTES.keys(), ...this.library.pluginAttributeNames]);
    return [...names].filter((name) => !name.startsWith('_') && this.getAttribute(name) !== undefined);
  }

  override str(): string {
    return this.sourcePath;
  }

  override repr(): string {
    return `<${this.library.setup.flavour.name}.contents.${this.typeName} object>`;
  }

  private overriddenAddress(kind: AddressKind): string | undefined {
    const value = this.field(`override_${kind}`);
    return value === null || value === false ? '' : this.text(`override_${kind}`);
  }

  private addressFromPattern(kind: AddressKind): string {
    const { settings, ambientLocale } = this.library.setup;
    const prefix = SETTING_PREFIXES[this.typeName][this.status === 'draft' ? 'draft' : 'other'];
    const isTranslated = !this.isInDefaultLanguage && this.typeName !== 'Static';
    const setting = `${prefix}${isTranslated ? '_LANG' : ''}_${kind.toUpperCase()}`;
    return withLocale(ambientLocale, () => fillPattern(setting, settings.text(setting), (name) => this.urlField(name)));
  }

  private addAuthors(): void {
    const { labels, setup } = this.library;
    const named = this.labels('author').at(0) ?? this.labels('authors').at(0);
    const author = named ?? (setup.settings.flag('AUTHOR') && labels.named('Author', setup.settings.text('AUTHOR')));
    if (!author) return;
    this.fields.set('author', author);
    if (!this.fields.has('authors')) this.fields.set('authors', [author]);
  }

  private addSlug(): void {
    if (this.fields.has('slug')) return;
    const source = this.library.setup.settings.text('SLUGIFY_SOURCE');
    const text = source === 'basename' ? withoutEnding(basename(this.sourcePath)) : this.text('title');
    if (text !== undefined) this.fields.set('slug', this.library.slugify(text));
  }

  private addZone(): PyTimeZone {
    const name = this.text('timezone') ?? (this.library.setup.settings.text('TIMEZONE') || 'UTC');
    const zone = timeZoneNamed(name);
    if (!zone) throw new PyError('ZoneInfoNotFoundError', `There is no time zone named ${name}`);
    this.fields.set('timezone', zone);
    for (const field of ['date', 'modified']) {
      const date = this.fields.get(field);
      if (date instanceof PyDateTime && !date.zone) this.fields.set(field, date.withZone(zone));
    }
    return zone;
  }

  /** Returns the date, which depends on the status: a draft without one sorts as the newest. */
  private addStatus(zone: PyTimeZone): PyDateTime | undefined {
    const field = this.fields.get('date');
    const date = field instanceof PyDateTime ? field : undefined;
    const isArticle = this.typeName === 'Article';
    const waits =
      isArticle && date && !this.library.setup.settings.flag('WITH_FUTURE_DATES') && date.timestamp() > Date.now();
    this.fields.set('status', waits ? 'draft' : (this.text('status')?.toLowerCase() ?? 'published'));
    if (date || !isArticle || this.status !== 'draft') return date;
    const latest = PyDateTime.of(END_OF_TIME, zone);
    this.fields.set('date', latest);
    return latest;
  }
}

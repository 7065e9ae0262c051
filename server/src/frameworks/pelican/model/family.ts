import type { SiteSetup } from '../setup/setup.ts';
import { pathBetween } from '../setup/subsites.ts';
import { Library } from './library.ts';
import type { Plugin } from './plugin.ts';

/** A site and its sub-sites. Each reads the content for itself, as its settings may change any address. */
export class Family {
  /** The main site first. */
  readonly libraries: readonly Library[];
  readonly mainLanguage: string;
  readonly mainUrl: string;
  readonly siteUrls: ReadonlyMap<string, string>;
  private readonly byLanguage: ReadonlyMap<string, Library>;

  constructor(main: SiteSetup, builtIn: readonly Plugin[]) {
    const setups = [main, ...main.subsites];
    this.mainLanguage = main.language;
    this.mainUrl = main.settings.text('SITEURL');
    this.siteUrls = new Map(setups.map(({ language, plan }) => [language, plan?.siteUrl ?? this.mainUrl]));
    const named = (name: string): Plugin[] => builtIn.filter((plugin) => plugin.name === name);
    this.libraries = setups.map((setup) => new Library(setup, this, setup.plugins.flatMap(named)));
    this.byLanguage = new Map(this.libraries.map((library) => [library.setup.language, library]));
  }

  libraryOf(language: string): Library | undefined {
    return this.byLanguage.get(language);
  }

  /** A language without a site counts as the main one. */
  pathBetween(from: string, to: string): string {
    return pathBetween(this.siteUrls.get(from) ?? this.mainUrl, this.siteUrls.get(to) ?? this.mainUrl);
  }
}

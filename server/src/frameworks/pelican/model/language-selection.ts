import type { Notice } from '../../../core/notice.ts';
import { sorted } from '../../../python/index.ts';
import type { Collection, Group } from '../content/collection.ts';
import { Content } from '../content/content.ts';
import type { Settings } from '../settings/settings.ts';
import { below } from '../setup/subsites.ts';
import type { Library } from './library.ts';

export const POLICIES = ['hide', 'remove', 'keep'];

type Policy = 'I18N_UNTRANSLATED_ARTICLES' | 'I18N_UNTRANSLATED_PAGES';

function policyOf(settings: Settings, name: Policy): string {
  if (settings.has(name)) return settings.text(name);
  return settings.has('HIDE_UNTRANSLATED_CONTENT') && !settings.flag('HIDE_UNTRANSLATED_CONTENT') ? 'keep' : 'hide';
}

/** A copy, since links to the article keep its published address and the draft knows no translations. */
function asDraft({ library, typeName, sourcePath, relativePath, metadata }: Content): Content {
  const draft = new Content(library, typeName, sourcePath, relativePath, metadata);
  draft.fields.set('status', 'draft');
  return draft;
}

/** What one site of a family shows, and where its links to the rest lead. Each model has its own. */
export class LanguageSelection {
  /** Not written by this site. Their static files are copied all the same. */
  readonly removed = new Set<Content>();
  readonly hiddenPages = new Set<Content>();
  /** Documents that are linked on their own site, each with the language of the site that such links start from. */
  private readonly linkedFrom = new Map<Content, string>();
  private readonly language: string;

  constructor(
    private readonly library: Library,
    private readonly notices: Notice[],
  ) {
    this.language = library.setup.language;
  }

  articlesOf({ published, hidden, draft }: Collection): Collection {
    const [kept, drafts] = this.divide(published, draft, 'I18N_UNTRANSLATED_ARTICLES', asDraft);
    return { published: kept, hidden, draft: drafts };
  }

  pagesOf({ published, hidden, draft }: Collection): Collection {
    const [kept, unlisted] = this.divide(published, hidden, 'I18N_UNTRANSLATED_PAGES', (page) => {
      this.hiddenPages.add(page);
      return page;
    });
    return { published: kept, hidden: unlisted, draft };
  }

  /** The address that a document has on the site of its language, if this site links to it there. */
  urlOf(content: Content): string | undefined {
    const from = this.linkedFrom.get(content);
    if (from === undefined) return undefined;
    const { family } = this.library;
    const home = family.libraryOf(content.language);
    const native = home?.entry(content.typeName, home.setup.relativeToContent(content.sourcePath)).content;
    return native && below(family.pathBetween(from, content.language), native.address('url'));
  }

  /** A site without static files of its own links to the main site's. */
  sharedFileUrl(path: string): string | undefined {
    const { family, setup } = this.library;
    const main = setup.settings.flag('STATIC_PATHS') ? undefined : family.libraryOf(family.mainLanguage);
    const file = main?.model.staticFiles.at(path);
    return file && main && below(family.pathBetween(this.language, family.mainLanguage), main.addressOf(file, 'url'));
  }

  /** Of what is removed, only the feed of all languages still shows some: the translations of listed articles. */
  isInFeed({ typeName, status, translations }: Content): boolean {
    const hasFeed = ['FEED_ALL_ATOM', 'FEED_ALL_RSS'].some((name) => this.library.setup.settings.flag(name));
    const isTranslated = translations.some(({ language }) => language === this.language);
    return hasFeed && isTranslated && typeName === 'Article' && status === 'published';
  }

  private belongsElsewhere({ language }: Content): boolean {
    return language !== this.language && this.library.family.siteUrls.has(language);
  }

  private divide(listed: Group, unlisted: Group, setting: Policy, hide: (content: Content) => Content): Group[] {
    const policy = policyOf(this.library.setup.settings, setting);
    const isForeign = (content: Content): boolean => policy !== 'keep' && this.belongsElsewhere(content);
    const foreign = listed.originals.filter(isForeign);
    if (policy === 'remove') for (const content of foreign) this.remove(content);
    const groups = [
      {
        originals: listed.originals.filter((content) => !isForeign(content)),
        translations: this.ownTranslations(listed),
      },
      {
        originals: [...unlisted.originals, ...(policy === 'hide' ? foreign.map(hide) : [])],
        translations: this.ownTranslations(unlisted),
      },
    ];
    const shown = [...groups.flatMap((group) => group.translations), ...groups.flatMap((group) => group.originals)];
    for (const content of shown) this.linkTranslations(content);
    return groups;
  }

  /** The plugin fails on each translation that is left, because no site has it as an original. */
  private ownTranslations({ translations }: Group): Content[] {
    for (const content of translations) if (this.belongsElsewhere(content)) this.remove(content);
    const own = translations.filter((content) => !this.belongsElsewhere(content));
    for (const { sourcePath, language } of own) {
      const remedy = language === this.language ? 'Remove its Translation field' : `Add '${language}' to I18N_SUBSITES`;
      const message = `No site has this translation as an original, which makes i18n_subsites fail. ${remedy}.`;
      this.notices.push({ code: 'stray-translation', severity: 'warning', message, file: sourcePath, line: 1 });
    }
    return own;
  }

  private remove(content: Content): void {
    this.removed.add(content);
    this.linkedFrom.set(content, this.language);
  }

  /** Links start from the site of the document's language, also where another site shows that document. */
  private linkTranslations(content: Content): void {
    const { language } = content;
    content.versions = sorted(content.versions, (version) => (version as Content).language) as Content[];
    const from = this.library.family.siteUrls.has(language) ? language : this.language;
    for (const translation of content.translations) this.linkedFrom.set(translation, from);
  }
}

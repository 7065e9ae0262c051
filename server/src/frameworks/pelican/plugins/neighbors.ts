import type { Content } from '../content/content.ts';
import type { SiteModel } from '../model/model.ts';
import { oncePerModel } from '../model/model.ts';
import type { Plugin, PluginAttribute } from '../model/plugin.ts';

type Neighbors = Record<'newer' | 'older', Content | null>;

function inLanguageOf(reader: Content, article: Content | undefined): Content | null {
  return article?.translations.find(({ language }) => language === reader.language) ?? article ?? null;
}

/** A translation's neighbours are its original's, in its own language where they have been translated. */
function chain(lists: readonly (readonly Content[])[]): Map<Content, Neighbors> {
  const chained = new Map<Content, Neighbors>();
  for (const articles of lists) {
    articles.forEach((article, index) => {
      const [newer, older] = [articles[index - 1], articles[index + 1]];
      chained.set(article, { newer: newer ?? null, older: older ?? null });
      for (const translation of article.translations) {
        chained.set(translation, { newer: inLanguageOf(translation, newer), older: inLanguageOf(translation, older) });
      }
    });
  }
  return chained;
}

const inSite = oncePerModel((model) => chain([model.articles.published.originals]));
const inCategory = oncePerModel((model) => chain(model.categories.map(({ articles }) => articles)));

function neighbor(among: (model: SiteModel) => Map<Content, Neighbors>, side: keyof Neighbors): PluginAttribute {
  return (content, model) => among(model).get(content)?.[side];
}

export const neighbors: Plugin = {
  name: 'neighbors',
  // The plugin sorts the categories' own lists, so their pages and feeds ignore ARTICLE_ORDER_BY.
  arrange({ categories }) {
    for (const { articles } of categories) articles.sort((left, right) => right.time - left.time);
  },
  attributes: {
    next_article: neighbor(inSite, 'newer'),
    prev_article: neighbor(inSite, 'older'),
    next_article_in_category: neighbor(inCategory, 'newer'),
    prev_article_in_category: neighbor(inCategory, 'older'),
  },
};

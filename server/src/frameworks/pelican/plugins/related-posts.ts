import { groupBy, remember } from '../../../core/maps.ts';
import { byLabel } from '../content/collection.ts';
import type { Content } from '../content/content.ts';
import type { SiteModel } from '../model/model.ts';
import { oncePerModel } from '../model/model.ts';
import type { Plugin } from '../model/plugin.ts';

const USUAL_COUNT = 5;

/** Finds related articles by number, and once for each set of tags, since a common tag lists most of a site. */
class Relations {
  private readonly articles: readonly Content[];
  private readonly bySlug: Map<string | undefined, Content[]>;
  private readonly byTag: Map<string, number[]>;
  private readonly categories: (string | undefined)[];
  private readonly sharedTags: Uint32Array;
  private readonly rankings = new Map<string, Content[]>();
  private readonly most: number;
  private readonly skipsOwnCategory: boolean;

  constructor({ articles, tags, setup: { settings } }: SiteModel) {
    this.articles = articles.published.originals;
    const numbers = new Map(this.articles.map((article, number) => [article, number]));
    this.bySlug = groupBy(this.articles, (article) => article.text('slug'));
    this.byTag = new Map(tags.map(({ label, articles }) => [label.slug, articles.map((a) => numbers.get(a) ?? 0)]));
    this.categories = this.articles.map(categoryOf);
    this.sharedTags = new Uint32Array(this.articles.length);
    const isUnlimited = settings.get('RELATED_POSTS_MAX') === null;
    this.most = isUnlimited ? Infinity : Math.max(settings.integer('RELATED_POSTS_MAX') ?? USUAL_COUNT, 0);
    this.skipsOwnCategory = settings.flag('RELATED_POSTS_SKIP_SAME_CATEGORY');
  }

  of(article: Content): Content[] | undefined {
    const chosen = article.text('related_posts')?.split(',');
    if (chosen) return chosen.flatMap((slug) => this.bySlug.get(slug.trim())?.slice(0, this.most) ?? []);
    if (!article.fields.has('tags')) return undefined;
    const tags = article.labels('tags').map(({ slug }) => slug);
    const skipped = this.skipsOwnCategory ? categoryOf(article) : null;
    const key = JSON.stringify([tags, skipped]);
    const ranking = remember(this.rankings, key, () => this.rank(tags, skipped));
    return ranking.filter((other) => other !== article).slice(0, this.most);
  }

  /** One more than is shown, as the article itself may be among them. Ties keep the order of the tags' lists. */
  private rank(tags: readonly string[], skippedCategory: string | undefined | null): Content[] {
    const { sharedTags, categories, most } = this;
    const lists = tags.map((tag) => this.byTag.get(tag) ?? []);
    for (const list of lists) for (const number of list) sharedTags[number]++;
    const byScore: Content[][] = [];
    for (const list of lists) {
      for (const number of list) {
        const score = sharedTags[number];
        sharedTags[number] = 0;
        if (score === 0 || categories[number] === skippedCategory) continue;
        byScore[score] ??= [];
        if (byScore[score].length <= most) byScore[score].push(this.articles[number]);
      }
    }
    return byScore
      .reverse()
      .flat()
      .slice(0, most + 1);
  }
}

function categoryOf(article: Content): string | undefined {
  return article.labels('category')[0]?.slug;
}

const relations = oncePerModel((model) => new Relations(model));
const served = oncePerModel(({ articles }) => new Set([...articles.published.originals, ...articles.draft.originals]));

export const relatedPosts: Plugin = {
  name: 'related_posts',
  // Looking up a tag that only drafts have makes Pelican write an empty page for it.
  arrange({ articles, tags }) {
    const known = new Set(tags.map(({ label }) => label.slug));
    const drafts = articles.draft.originals.filter(({ fields }) => !fields.has('related_posts'));
    for (const { label } of byLabel(drafts, 'tags')) if (!known.has(label.slug)) tags.push({ label, articles: [] });
  },
  attributes: {
    related_posts: (content, model) => (served(model).has(content) ? relations(model).of(content) : undefined),
  },
};

import { PyDict, str, strip, urlQuote, type Value } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import { isListed, isListedInAnyLanguage, type Plugin } from '../model/plugin.ts';
import { visibleText } from './body.ts';

/** What goes in braces is filled in. */
const SERVICES = {
  email: 'mailto:?subject={title}&amp;body={url}',
  'hacker-news': 'https://news.ycombinator.com/submitlink?t={title}&u={url}',
  diaspora: 'https://sharetodiaspora.github.io/?title={title}&url={url}',
  facebook: 'https://www.facebook.com/sharer/sharer.php?u={url}',
  mastodon: 'https://toot.kytta.dev/?text={title}%0D%0A{url}%0D%0A{tagWords}',
  twitter: 'https://twitter.com/intent/tweet?text={title}&url={url}{via}{hashtags}',
  reddit: 'https://www.reddit.com/submit?url={url}&title={title}',
  linkedin: 'https://www.linkedin.com/shareArticle?mini=true&url={url}&title={title}&summary={summary}&source={url}',
  bluesky: 'https://bsky.app/intent/compose?text={title}%20{url}',
};

const plain = (html: Value): string => strip(visibleText(str(html)));
const parameter = (name: string, value: string): string => value && `&${name}=${value}`;

function fieldsOf(content: Content): Record<string, string> {
  const { settings } = content.library.setup;
  const tags = content.labels('tags');
  const titles = [content.title, content.text('subtitle') ?? []].flat();
  return {
    title: urlQuote(titles.map(plain).join(' '), '/'),
    url: urlQuote(`${settings.text('SITEURL')}/${content.address('url')}`, '/'),
    summary: urlQuote(plain(content.getAttribute('summary') ?? ''), '/'),
    // The plugin leaves a tag's name as it is; here it cannot break out of an attribute.
    tagWords: tags
      .map(({ name }) => `%23${name.replaceAll(' ', '').replace(/["'<>]/g, (mark) => urlQuote(mark))}`)
      .join(' '),
    via: parameter('via', settings.text('TWITTER_USERNAME')),
    hashtags: parameter('hashtags', tags.map(({ slug }) => slug).join(',')),
  };
}

function addressesOf(content: Content): PyDict {
  const fields = fieldsOf(content);
  const fill = (pattern: string): string => pattern.replace(/\{(\w+)\}/g, (_braces, name: string) => fields[name]);
  return new PyDict(Object.entries(SERVICES).map(([service, pattern]) => [service, fill(pattern)]));
}

export const sharePost: Plugin = {
  name: 'share_post',
  attributes: {
    share_post(content, model) {
      const isShared = content.typeName === 'Page' ? isListed : isListedInAnyLanguage;
      return isShared(content, model) ? addressesOf(content) : undefined;
    },
  },
};

import type { Span } from '../../../core/lines.ts';
import { readHtml } from '../../../markup/html/reader.ts';
import { truncateHtmlParagraphs, truncateHtmlWords } from '../../../markup/html/truncate.ts';
import { createMarkdown } from '../../../markup/markdown/index.ts';
import { createRstReader } from '../../../markup/rst/index.ts';
import { defaultSettings } from '../settings/defaults.ts';
import type { Settings } from '../settings/settings.ts';
import type { ContentFormat, Flavour } from './flavour.ts';

const TAG_WITH_ATTRIBUTE = /<(?!span class="\w+">|\/)[^<>=]*=[^<>]*/g;
const ADDRESS_ATTRIBUTE = /(?:href|src|poster|data|cite|action|content)\s*=\s*(["'])(.*?)\1/g;

function formats(settings: Settings): ContentFormat[] {
  const options = settings.options('MARKDOWN');
  const markdown = createMarkdown(options);
  for (const name of markdown.missingExtensions) {
    const message = `Preen does not have the Markdown extension ${name}, so its syntax stays plain Markdown.`;
    settings.report('MARKDOWN', 'warning', 'missing-markdown-extension', message);
  }
  const rstOptions = {
    docutils: settings.options('DOCUTILS_SETTINGS'),
    pygments: settings.options('PYGMENTS_RST_OPTIONS'),
    language: settings.text('DEFAULT_LANG'),
  };
  return [
    {
      name: 'markdown',
      endings: ['md', 'markdown', 'mkd', 'mdown'],
      read: markdown.read,
      recipe: { kind: 'markdown', options },
    },
    { name: 'rst', endings: ['rst'], read: createRstReader(rstOptions), recipe: { kind: 'rst', options: rstOptions } },
    { name: 'html', endings: ['htm', 'html'], read: readHtml },
  ];
}

/** Of several internal addresses in one tag, Pelican resolves only the last. */
function findLinks(html: string, isInternal: (address: string) => boolean): Span[] {
  const links: Span[] = [];
  for (const tag of html.matchAll(TAG_WITH_ATTRIBUTE)) {
    const attribute = [...tag[0].matchAll(ADDRESS_ATTRIBUTE)].findLast((match) => isInternal(match[2]));
    if (!attribute) continue;
    const end = tag.index + attribute.index + attribute[0].length - 1;
    links.push({ start: end - attribute[2].length, end });
  }
  return links;
}

function summarize(html: string, settings: Settings): string {
  const paragraphs = settings.integer('SUMMARY_MAX_PARAGRAPHS');
  const words = settings.integer('SUMMARY_MAX_LENGTH');
  const opening = paragraphs === undefined ? html : truncateHtmlParagraphs(html, paragraphs);
  return words === undefined ? opening : truncateHtmlWords(opening, words, settings.text('SUMMARY_END_SUFFIX'));
}

export const pelican: Flavour = {
  name: 'pelican',
  templateExtensions: ['.html'],
  defaults: defaultSettings,
  formats,
  findLinks,
  summarize,
};

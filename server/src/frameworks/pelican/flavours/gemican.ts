import type { Span } from '../../../core/lines.ts';
import { callableFromValue, type Environment } from '../../../jinja/index.ts';
import { readGemtext, stripGemtext, truncateGemtextWords } from '../../../markup/gemtext/index.ts';
import { readerFrom } from '../../../markup/recipe.ts';
import { asString, defineFunction, fromPlain, requireAttribute, str, type Value } from '../../../python/index.ts';
import { defaultSettings } from '../settings/defaults.ts';
import type { Settings } from '../settings/settings.ts';
import type { ContentFormat, Flavour } from './flavour.ts';

const ENDINGS = ['.gmi', '.gemini'];
const STRIPTAGS_HELP = 'Makes one line of text from gemtext, without link lines, fences and line markers.';

const MARKDOWN_OPTIONS =
  'ascii_table base_url code_tag frontmatter img_tag indent jekyll link_func links md_links plain strip_html table_tag'.split(
    ' ',
  );

const OWN_DEFAULTS = {
  SITENAME: 'A Gemican Gemlog',
  THEME: 'simple',
  TEMPLATE_EXTENSIONS: ENDINGS,
  ARCHIVES_SAVE_AS: 'archives.gmi',
  AUTHORS_SAVE_AS: 'authors.gmi',
  CATEGORIES_SAVE_AS: 'categories.gmi',
  TAGS_SAVE_AS: 'tags.gmi',
  MARKDOWN: { strip_html: true, plain: false, code_tag: '', links: 'paragraph' },
  FEED_MAX_ITEMS: '',
  IGNORE_FILES: ['.#*'],
  PELICAN_CLASS: 'gemican.Gemican',
  PORT: 1966,
};

function defaults(): Map<string, Value> {
  const shared = [...defaultSettings(ENDINGS[0])].filter(([name]) => !/^(TYPOGRIFY|PYGMENTS|FEED_APPEND)/.test(name));
  return new Map([
    ...shared,
    ...Object.entries(OWN_DEFAULTS).map(([name, value]) => [name, fromPlain(value)] as const),
  ]);
}

function formats(settings: Settings): ContentFormat[] {
  for (const [name] of settings.named('MARKDOWN').filter(([name]) => !MARKDOWN_OPTIONS.includes(name))) {
    const message = `Gemican has no MARKDOWN option '${name}', and skips every Markdown file because of it.`;
    settings.report('MARKDOWN', 'warning', 'invalid-setting', message);
  }
  const recipe = { kind: 'gemtext-markdown', options: settings.options('MARKDOWN') } as const;
  return [
    { name: 'gemini', endings: ['gmi', 'gemini'], read: readGemtext },
    { name: 'markdown', endings: ['md', 'markdown', 'mkd', 'mdown'], read: readerFrom(recipe), recipe },
  ];
}

/** Only after an arrow and exactly one space, though anywhere in a line. */
function findLinks(gemtext: string, isInternal: (address: string) => boolean): Span[] {
  return [...gemtext.matchAll(/(?<==> )\S+/g)]
    .filter(([address]) => isInternal(address))
    .map(({ 0: address, index }) => ({ start: index, end: index + address.length }));
}

function summarize(gemtext: string, settings: Settings): string {
  const words = settings.integer('SUMMARY_MAX_LENGTH');
  return words === undefined ? gemtext : truncateGemtextWords(gemtext, words, settings.text('SUMMARY_END_SUFFIX'));
}

function setUp({ filters }: Environment, settings: Settings): void {
  if (settings.dict('JINJA_FILTERS').has('striptags')) return;
  const striptags = defineFunction('striptags', 'value', (value: Value) => {
    // Unlike Jinja's own, it fails on anything but text.
    if (asString(value) === undefined) requireAttribute(value, 'splitlines');
    return stripGemtext(str(value));
  });
  filters.set('striptags', callableFromValue('striptags', striptags, STRIPTAGS_HELP));
}

export const gemican: Flavour = {
  name: 'gemican',
  templateExtensions: ENDINGS,
  defaults,
  formats,
  findLinks,
  summarize,
  setUp,
};

import { decodeHTML } from 'entities/decode';
import { escapeElementText } from '../../../core/html.ts';
import type { Options } from '../../reader.ts';
import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { resolveEscapes } from '../marks.ts';
import { asOptions, flagOption, textOption } from '../options.ts';
import { addLineEnds } from '../serialize.ts';
import { trimEndOf, WORD } from '../strings.ts';
import { descendants, Element, isElement, replaceElements } from '../tree.ts';

const DEFAULTS = {
  marker: '[TOC]',
  title: '',
  toc_class: 'toc',
  toc_depth: '6',
  separator: '-',
  anchorlink: false,
  anchorlink_class: 'toclink',
  permalink_class: 'headerlink',
  permalink_title: 'Permanent link',
};
type Config = typeof DEFAULTS & Options;

const NOT_IN_ID = new RegExp(`[^${WORD}\\s-]`, 'gu');
/** Every marker repeats every heading, so a bound on them keeps the output linear. */
const MOST_TABLES = 10;

interface Heading {
  readonly level: number;
  readonly id: string;
  readonly label: string;
}

function slugify(text: string, { separator, slugify: pythonFunction }: Config): string {
  // The setting is a Python function, of which only the name can be used here.
  const keepsUnicode = textOption(asOptions(pythonFunction).name, '').endsWith('slugify_unicode');
  const letters = keepsUnicode ? text : text.normalize('NFKD').replace(/\P{ASCII}/gu, '');
  const gaps = new RegExp(`[\\s${separator.replace(/[\\\]^-]/g, '\\$&')}]+`, 'g');
  const words = letters.replace(NOT_IN_ID, '').trim().toLowerCase();
  return words.replace(gaps, () => separator);
}

/** Hands out ids, counting up a `_1` ending while one is taken. */
function idMaker(taken: Set<string | undefined>): (wanted: string) => string {
  const lastGiven = new Map<string, string>();
  return (wanted) => {
    let id = lastGiven.get(wanted) ?? wanted;
    while (id === '' || taken.has(id)) {
      const stem = trimEndOf(id, '0123456789');
      id = stem.endsWith('_') && stem !== id ? `${stem}${BigInt(id.slice(stem.length)) + 1n}` : `${id}_1`;
    }
    taken.add(id);
    lastGiven.set(wanted, id);
    return id;
  };
}

function plainText(element: Element): string {
  const text = element.children.map((child) => (isElement(child) ? plainText(child) : child)).join('');
  return element.verbatim ? decodeHTML(text) : text;
}

function addSelfLinks(heading: Element, id: string, config: Config, { held }: Conversion): void {
  if (config.anchorlink) {
    const link = new Element('a', heading.children).set('class', config.anchorlink_class);
    heading.children = [link.set('href', `#${id}`)];
  }
  const flag = flagOption(config.permalink);
  if (!(flag ?? config.permalink)) return;
  const link = heading.add('a', flag ? held.hold('&para;') : textOption(config.permalink, ''));
  link.set('class', config.permalink_class).set('href', `#${id}`);
  if (config.permalink_title) link.set('title', config.permalink_title);
}

function nestedList(item: Element): Element {
  return item.lastElement?.tag === 'ul' ? item.lastElement : item.add('ul');
}

function buildTable(headings: readonly Heading[], config: Config): Element {
  const table = new Element('div').set('class', config.toc_class);
  if (config.title) table.add('span', config.title).set('class', 'toctitle');
  const top = table.add('ul');
  const open: { level: number; item: Element }[] = [];
  for (const { level, id, label } of headings) {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const parent = open.at(-1)?.item;
    const item = (parent ? nestedList(parent) : top).add('li');
    item.add('a', label).set('href', `#${id}`);
    open.push({ level, item });
  }
  addLineEnds(table);
  return table;
}

/** `toc_depth` is the deepest level, or a range such as '2-4'. */
function isListed({ level }: Heading, config: Config): boolean {
  const [deepest, highest = 1] = config.toc_depth.split('-').map(Number).reverse();
  return highest <= level && level <= deepest;
}

/** Gives each heading an id, and puts the table of contents at its markers. */
function addTableOfContents(root: Element, conversion: Conversion): void {
  const config = conversion.optionsOf(toc);
  const elements = descendants(root);
  const makeId = idMaker(new Set(elements.map((element) => element.get('id'))));
  const withoutHtml = (text: string, dropped: RegExp): string =>
    resolveEscapes(conversion.held.map(text, (html) => html.replace(dropped, '')));
  const headings = elements
    .filter((element) => element.isHeading)
    .map((heading): Heading => {
      const level = Math.min(Number(heading.tag[1]) + Math.max(Math.trunc(Number(config.baselevel)) || 1, 1) - 1, 6);
      const text = plainText(heading).trim();
      const id = heading.get('id') ?? makeId(slugify(withoutHtml(text, /<[^<>]+>|&[#\w]+;/g), config));
      const label = withoutHtml(escapeElementText(heading.get('data-toc-label') ?? text), /<[^<>]+>/g);
      heading.tag = `h${level}`;
      heading.set('id', id).attributes?.delete('data-toc-label');
      addSelfLinks(heading, id, config, conversion);
      return { level, id, label };
    })
    .filter((heading) => isListed(heading, config));
  let tablesLeft = config.marker ? MOST_TABLES : 0;
  const isMarker = (element: Element): boolean =>
    element.children.length === 1 && element.leadingText.trim() === config.marker && tablesLeft-- > 0;
  replaceElements(root, (element) => (isMarker(element) ? buildTable(headings, config) : undefined));
}

export const toc: MarkdownExtension<typeof DEFAULTS> = {
  name: 'toc',
  options: DEFAULTS,
  treePasses: { toc: [5, addTableOfContents] },
};

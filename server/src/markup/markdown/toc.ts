import { decodeHTML } from 'entities/decode';
import { escapeElementText } from '../../core/html.ts';
import type { Options } from '../reader.ts';
import { asOptions, flagOption, textOption } from './dialect.ts';
import type { HeldHtml } from './held-html.ts';
import { resolveEscapes } from './marks.ts';
import { addLineEnds } from './serialize.ts';
import { trimEndOf, WORD } from './strings.ts';
import { descendants, Element, isElement, replaceElements } from './tree.ts';

const NOT_IN_ID = new RegExp(`[^${WORD}\\s-]`, 'gu');
/** Every marker repeats every heading, so a bound on them keeps the output linear. */
const MOST_TABLES = 10;

interface Entry {
  readonly level: number;
  readonly id: string;
  readonly label: string;
}

function slugify(text: string, config: Options): string {
  const separator = textOption(config.separator, '-');
  // The setting is a Python function, of which only the name can be used here.
  const keepsUnicode = textOption(asOptions(config.slugify).name, '').endsWith('slugify_unicode');
  const letters = keepsUnicode ? text : text.normalize('NFKD').replace(/\P{ASCII}/gu, '');
  const gaps = new RegExp(`[\\s${separator.replace(/[\\\]^-]/g, '\\$&')}]+`, 'g');
  return letters
    .replace(NOT_IN_ID, '')
    .trim()
    .toLowerCase()
    .replace(gaps, () => separator);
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

function addSelfLinks(heading: Element, id: string, config: Options, held: HeldHtml): void {
  if (flagOption(config.anchorlink)) {
    const link = new Element('a', heading.children).set('class', textOption(config.anchorlink_class, 'toclink'));
    heading.children = [link.set('href', `#${id}`)];
  }
  const flag = flagOption(config.permalink);
  if (!(flag ?? config.permalink)) return;
  const link = heading.add('a', flag ? held.hold('&para;') : textOption(config.permalink, ''));
  link.set('class', textOption(config.permalink_class, 'headerlink')).set('href', `#${id}`);
  const title = textOption(config.permalink_title, 'Permanent link');
  if (title) link.set('title', title);
}

function buildTable(entries: readonly Entry[], config: Options): Element {
  const table = new Element('div').set('class', textOption(config.toc_class, 'toc'));
  const title = textOption(config.title, '');
  if (title) table.add('span', title).set('class', 'toctitle');
  const top = table.add('ul');
  const open: { level: number; item: Element }[] = [];
  for (const { level, id, label } of entries) {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const parent = open.at(-1)?.item;
    const list = parent ? (parent.lastElement?.tag === 'ul' ? parent.lastElement : parent.add('ul')) : top;
    const item = list.add('li');
    item.add('a', label).set('href', `#${id}`);
    open.push({ level, item });
  }
  addLineEnds(table);
  return table;
}

/** `toc_depth` is the deepest level, or a range such as '2-4'. */
function isListed({ level }: Entry, config: Options): boolean {
  const [deepest, highest = 1] = textOption(config.toc_depth, '6').split('-').map(Number).reverse();
  return highest <= level && level <= deepest;
}

/** Gives each heading an id, and puts the table of contents at its markers. */
export function addTableOfContents(root: Element, config: Options, held: HeldHtml): void {
  const elements = descendants(root);
  const makeId = idMaker(new Set(elements.map((element) => element.get('id'))));
  const withoutHtml = (text: string, dropped: RegExp): string =>
    resolveEscapes(held.map(text, (html) => html.replace(dropped, '')));
  const entries = elements
    .filter((element) => element.isHeading)
    .map((heading): Entry => {
      const level = Math.min(Number(heading.tag[1]) + Math.max(Math.trunc(Number(config.baselevel)) || 1, 1) - 1, 6);
      const text = plainText(heading).trim();
      const id = heading.get('id') ?? makeId(slugify(withoutHtml(text, /<[^<>]+>|&[#\w]+;/g), config));
      const label = withoutHtml(escapeElementText(heading.get('data-toc-label') ?? text), /<[^<>]+>/g);
      heading.tag = `h${level}`;
      heading.set('id', id).attributes?.delete('data-toc-label');
      addSelfLinks(heading, id, config, held);
      return { level, id, label };
    })
    .filter((entry) => isListed(entry, config));
  const marker = textOption(config.marker, '[TOC]');
  let tablesLeft = marker ? MOST_TABLES : 0;
  const isMarker = (element: Element): boolean =>
    element.children.length === 1 && element.leadingText.trim() === marker && tablesLeft-- > 0;
  replaceElements(root, isMarker, () => buildTable(entries, config));
}

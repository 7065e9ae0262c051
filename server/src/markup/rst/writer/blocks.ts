import { childElements, type Element, holdsText, plainText } from '../nodes.ts';
import { isBareParagraph, markFirstAndLast } from './compact.ts';
import { encodeAttribute, startTag } from './tags.ts';
import type { ElementWriter, ElementWriters } from './writer.ts';

const DEEPEST_HEADING = 6;
const ATTRIBUTION_MARKS: ReadonlyMap<string, readonly string[]> = new Map([
  ['dash', ['&mdash;', '']],
  ['parentheses', ['(', ')']],
  ['parens', ['(', ')']],
]);

/** An element of other blocks, with its start tag on a line of its own. */
export function boxed(tag: string, className?: string): ElementWriter {
  return (node, writer) => `${startTag(node, tag, { class: className }, '\n')}${writer.children(node)}</${tag}>\n`;
}

function oneLine(tag: string, className?: string): ElementWriter {
  return (node, writer) =>
    `${startTag(node, tag, className ? { class: className } : undefined)}${writer.children(node)}</${tag}>\n`;
}

function preformatted(className: string): ElementWriter {
  return (node, writer) => `${startTag(node, 'pre', { class: className }, '\n')}${writer.children(node)}\n</pre>\n`;
}

const title: ElementWriter = (node, writer, parent) => {
  if (parent.type === 'table') return oneLine('caption')(node, writer, parent);
  if (parent.type !== 'section') return oneLine('p', `${parent.type}-title`)(node, writer, parent);
  const level = writer.around.sectionLevel + writer.settings.initial_header_level - 1;
  const tag = `h${Math.min(level, DEEPEST_HEADING)}`;
  const text = writer.children(node);
  const linked = node.refId ? `<a class="toc-backref" href="#${encodeAttribute(node.refId)}">${text}</a>` : text;
  return `${startTag(node, tag, level > DEEPEST_HEADING ? { class: `h${level}` } : undefined)}${linked}</${tag}>\n`;
};

function markCompoundParts(node: Element): Element {
  const parts = childElements(node);
  for (const [index, part] of (parts.length > 1 ? parts : []).entries()) {
    part.classes.push(index === 0 ? 'compound-first' : `compound-${index === parts.length - 1 ? 'last' : 'middle'}`);
  }
  return node;
}

const raw: ElementWriter = (node, _, parent) => {
  const tag = holdsText(parent) ? 'span' : 'div';
  const html = node.html?.() ?? plainText(node);
  return node.classes.length > 0 && html ? `${startTag(node, tag)}${html}</${tag}>` : html;
};

const taggedParagraph = oneLine('p');

export const blockWriters: ElementWriters = {
  section: (node, writer, parent) =>
    boxed('div', 'section')(node, writer.within({ sectionLevel: writer.around.sectionLevel + 1 }), parent),
  title,
  subtitle: oneLine('p', 'sidebar-subtitle'),
  paragraph: (node, writer, parent) =>
    isBareParagraph(node, writer, parent) ? writer.children(node) : taggedParagraph(node, writer, parent),
  rubric: oneLine('p', 'rubric'),
  transition: (node) => startTag(node, 'hr', { class: 'docutils' }, '\n'),
  'literal-block': preformatted('literal-block'),
  'doctest-block': preformatted('doctest-block'),
  'block-quote': boxed('blockquote'),
  attribution(node, writer) {
    const [before, after] = ATTRIBUTION_MARKS.get(writer.settings.attribution) ?? ['', ''];
    return `${startTag(node, 'p', { class: 'attribution' }, before)}${writer.children(node)}${after}</p>\n`;
  },
  'line-block': boxed('div', 'line-block'),
  line: (node, writer) =>
    `${startTag(node, 'div', { class: 'line' })}${node.children.length > 0 ? writer.children(node) : '<br />'}</div>\n`,
  figure: boxed('div', 'figure'),
  caption: oneLine('p', 'caption'),
  legend: boxed('div', 'legend'),
  admonition: (node, writer, parent) =>
    boxed('div')({ ...markFirstAndLast(node), classes: ['admonition', ...node.classes] }, writer, parent),
  // A table of contents with no entries has been emptied.
  topic: (node, writer, parent) => (node.children.length > 0 ? boxed('div', 'topic')(node, writer, parent) : ''),
  sidebar: (node, writer, parent) => boxed('div', 'sidebar')(markFirstAndLast(node), writer, parent),
  container: boxed('div', 'docutils container'),
  compound: (node, writer, parent) => boxed('div', 'compound')(markCompoundParts(node), writer, parent),
  comment: (node) => `<!-- ${plainText(node).replace(/-(?=-)/g, '- ')} -->\n`,
  substitution: () => '',
  raw,
};

import { type Element, holdsText, isElement, plainText } from '../nodes.ts';
import { writeMath } from './math.ts';
import { encode, startTag } from './tags.ts';
import type { ElementWriter, ElementWriters } from './writer.ts';

/** Browsers may break a line inside such a word, which a literal must not allow. */
const BREAKABLE = /.[^\p{L}\p{N}_]{2}.|[-?]./u;
const OBJECT_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ['svg', 'image/svg+xml'],
  ['swf', 'application/x-shockwave-flash'],
  ['mp4', 'video/mp4'],
  ['webm', 'video/webm'],
  ['ogg', 'video/ogg'],
]);

function wrapped(tag: string, className?: string): ElementWriter {
  const own = className ? { class: className } : undefined;
  return (node, writer) => `${startTag(node, tag, own)}${writer.children(node)}</${tag}>`;
}

const literal: ElementWriter = (node, writer, parent) => {
  if (node.classes.includes('code'))
    return wrapped('code')({ ...node, classes: node.classes.filter((name) => name !== 'code') }, writer, parent);
  const text = plainText(node).replace(/[^ \n]+| {2,}/g, (piece) => {
    if (piece[0] === ' ') return `${'&nbsp;'.repeat(piece.length - 1)} `;
    return BREAKABLE.test(piece) ? `<span class="pre">${encode(piece)}</span>` : encode(piece);
  });
  return `${startTag(node, 'tt', { class: 'docutils literal' })}${text}</tt>`;
};

const hrefOf = ({ uri, refId }: Element): string | undefined => uri ?? (refId === undefined ? undefined : `#${refId}`);

/** Spells a mail address so that simple harvesters miss it. */
function cloak(opening: string, content: string, isImage: boolean): string {
  const hidden = (mark: string): string => `<span>${mark === '.' ? '&#46;' : mark}</span>`;
  const link = opening.replaceAll('&#64;', '&#37;&#52;&#48;').replaceAll('.', '&#46;');
  return link + (isImage ? content : content.replace(/&#64;|\./g, hidden));
}

const reference: ElementWriter = (node, writer, parent) => {
  if (hrefOf(node) === undefined) return wrapped('span', 'problematic')(node, writer, parent);
  const [first] = node.children;
  const isImage = node.children.length === 1 && isElement(first) && first.type === 'image';
  const className = `reference ${node.uri === undefined ? 'internal' : 'external'}${isImage ? ' image-reference' : ''}`;
  const isCloaked = writer.settings.cloak_email_addresses && node.uri?.startsWith('mailto:');
  const [opening, content] = [startTag(node, 'a', { class: className, href: hrefOf(node) }), writer.children(node)];
  return `${isCloaked ? cloak(opening, content, isImage) : opening + content}</a>${holdsText(parent) ? '' : '\n'}`;
};

const noteReference: ElementWriter = (node, writer) => {
  const isRaised = node.type === 'footnote-reference' && writer.settings.footnote_references === 'superscript';
  const label = isRaised ? `<sup>${writer.children(node)}</sup>` : `[${writer.children(node)}]`;
  return `${startTag(node, 'a', { class: node.type, href: hrefOf(node) })}${label}</a>`;
};

const image: ElementWriter = (node, _, parent) => {
  const after = holdsText(parent) ? '' : '\n';
  const type = OBJECT_TYPES.get(/\.(\w+)$/.exec(node.uri ?? '')?.[1].toLowerCase());
  if (!type) return startTag(node, 'img', { src: node.uri }, after);
  return `${startTag(node, 'object', { alt: undefined, data: node.uri, type })}${encode(plainText(node))}</object>${after}`;
};

export const inlineWriters: ElementWriters = {
  emphasis: wrapped('em'),
  strong: wrapped('strong'),
  cite: wrapped('cite'),
  sub: wrapped('sub'),
  sup: wrapped('sup'),
  abbr: wrapped('abbr'),
  acronym: wrapped('acronym'),
  span: wrapped('span'),
  problematic: wrapped('span', 'problematic'),
  literal,
  reference,
  'footnote-reference': noteReference,
  'citation-reference': noteReference,
  target: (node, writer, parent) =>
    hrefOf(node) === undefined && node.refName === undefined ? wrapped('span', 'target')(node, writer, parent) : '',
  image,
  math: writeMath,
  'math-block': writeMath,
};

import type { Element, ElementType } from '../nodes.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '@': '&#64;',
  '\u00a0': '&nbsp;',
};
const NEEDS_ESCAPE = /[&<>"@\u00a0]/;

export function encode(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(/[&<>"@\u00a0]/g, (character) => ESCAPES[character]) : text;
}

export const encodeAttribute = (text: string): string => encode(text.replace(/[\n\r\t]/g, ' '));

/** A span cannot be the first child of these, so their further ids go before them. */
const IDS_GO_BEFORE: ReadonlySet<ElementType> = new Set([
  'image',
  'transition',
  'table',
  'bullet-list',
  'enumerated-list',
  'definition-list',
  'field-list',
  'option-list',
]);

function attributesOf(node: Element, own: Attributes): string {
  const written = `${own.class ?? ''} ${node.attributes?.class ?? ''}`.split(' ');
  const classes = [...new Set([...node.classes, ...written])].filter((name) => name && !name.startsWith('colwidths-'));
  const language = classes.find((name) => name.startsWith('language-'));
  const all: Attributes = {
    ...node.attributes,
    ...own,
    class: classes.filter((name) => name !== language).join(' ') || undefined,
    id: node.ids[0],
    lang: language?.slice('language-'.length),
  };
  let html = '';
  for (const name of Object.keys(all).sort()) {
    const value = all[name];
    if (value !== undefined) html += ` ${name}="${encodeAttribute(value)}"`;
  }
  return html;
}

/** A start tag with the node's classes before the writer's, and attributes in alphabetical order. */
export function startTag(node: Element, name: string, own?: Attributes, after = ''): string {
  const isBare = !own && !node.attributes && node.classes.length === 0 && node.ids.length === 0;
  const tag = `<${name}${isBare ? '' : attributesOf(node, own ?? {})}${name === 'img' || name === 'hr' ? ' /' : ''}>${after}`;
  if (node.ids.length < 2) return tag;
  const anchors = node.ids
    .slice(1)
    .map((id) => `<span id="${encodeAttribute(id)}"></span>`)
    .join('');
  return IDS_GO_BEFORE.has(node.type) ? anchors + tag : tag + anchors;
}

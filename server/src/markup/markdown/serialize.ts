import { limits } from '../../core/limits.ts';
import { MARK_START, resolveEscapes } from './marks.ts';
import { type Child, type Element, isBlockTag, isElement } from './tree.ts';

const EMPTY_TAGS = new Set(['br', 'hr', 'img']);
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_PLAIN = new RegExp(`[<>&${MARK_START}]`);
const UNSAFE_IN_TEXT = /[<>]|&(?!#\d+;|#x[\da-f]+;|[\da-z]+;)/gi;
const UNSAFE_IN_ATTRIBUTE = /[<>"]|&(?!#\d+;|#x[\da-f]+;|[\da-z]+;)/gi;

function entityFor(character: string): string {
  return ENTITIES[character];
}

export function escapeAttribute(value: string): string {
  return value.replace(UNSAFE_IN_ATTRIBUTE, entityFor);
}

function startTag({ tag, attributes }: Element, xhtml: boolean): string {
  let html = `<${tag}`;
  if (!attributes) return html;
  for (const name of [...attributes.keys()].sort()) {
    const value = escapeAttribute(resolveEscapes(attributes.get(name) ?? ''));
    html += value === name && !xhtml ? ` ${name}` : ` ${name}="${value}"`;
  }
  return html;
}

/** Marks of held HTML stay in the result. */
export function serialize(children: readonly Child[], xhtml: boolean): string {
  let html = '';
  for (const child of children) {
    if (!isElement(child))
      html += NOT_PLAIN.test(child) ? resolveEscapes(child).replace(UNSAFE_IN_TEXT, entityFor) : child;
    else if (EMPTY_TAGS.has(child.tag)) html += startTag(child, xhtml) + (xhtml ? ' />' : '>');
    else {
      const isProgram = child.tag === 'script' || child.tag === 'style';
      html += `${startTag(child, xhtml)}>${isProgram ? child.text : serialize(child.children, xhtml)}</${child.tag}>`;
    }
    // One long address can be repeated by any number of short references.
    if (html.length > limits.outputLength) throw new RangeError('The HTML is too long.');
  }
  return html;
}

function isBlock(child: Child | undefined): boolean {
  return isElement(child) && isBlockTag(child.tag);
}

/** Adds the line ends that follow blocks and <br>, and that open an element which starts with a block. */
export function addLineEnds(element: Element): void {
  const { children } = element;
  if (element.tag === 'pre' || !children.some(isElement)) return;
  const spaced: Child[] = [];
  const startsWithBlock = !element.leadingText.trim() && isBlock(children.find(isElement));
  let pending: 'block' | 'br' | undefined = startsWithBlock ? 'block' : undefined;
  for (const child of children) {
    const text = isElement(child) ? '' : child;
    if (pending && !text.trim()) spaced.push('\n');
    else if (text) spaced.push(pending === 'br' ? `\n${text}` : text);
    pending = undefined;
    if (!isElement(child)) continue;
    addLineEnds(child);
    spaced.push(child);
    if (child.tag === 'br') pending = 'br';
    else if (isBlock(child)) pending = 'block';
  }
  if (pending) spaced.push('\n');
  element.children = spaced;
}

import type { MarkdownExtension } from '../extension.ts';
import { descendants, type Element, isElement } from '../tree.ts';
import { NOT_IN_NAME } from './attr-list.ts';

/** `{@name=value}` belongs to the element that it follows or starts, or whose alt text holds it. */
function applyAttributes(root: Element): void {
  const take = (owner: Element, text: string): string =>
    text.replace(/\{@([^{}=]*)=([^{}]*)\}/g, (_, name: string, value: string) => {
      owner.set(name.replace(NOT_IN_NAME, '_'), value.replaceAll('\n', ' '));
      return '';
    });
  for (const element of descendants(root)) {
    const alt = element.get('alt');
    if (alt) element.set('alt', take(element, alt));
    if (element.verbatim) continue;
    element.children = element.children.map((child, index, all) => {
      const previous = all[index - 1];
      if (isElement(child)) return child;
      return take(isElement(previous) ? previous : element, child);
    });
  }
}

export const legacyAttrs: MarkdownExtension = {
  name: 'legacy_attrs',
  treePasses: { legacyAttrs: [14, applyAttributes] },
};

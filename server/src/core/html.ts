import { flattened } from './strings.ts';

const SPECIAL_IN_ELEMENT = /[&<>]/;
const SPECIAL = /[&<>"']/;
/** Until it is joined, a replaced text takes some 60 bytes for each match, so a long one goes in stretches. */
const STRETCH = 32_768;
const EACH_STRETCH = new RegExp(`[^]{1,${STRETCH}}`, 'g');

/** Makes text safe in an element, and leaves its quotes as they are. */
export function escapeElementText(text: string): string {
  if (!SPECIAL_IN_ELEMENT.test(text)) return text;
  if (text.length > STRETCH) return text.replace(EACH_STRETCH, (stretch) => flattened(escapeElementText(stretch)));
  return text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');
}

/** Makes text safe in an element or a quoted attribute, spelt as MarkupSafe spells it. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? escapeElementText(text).replaceAll('"', '&#34;').replaceAll("'", '&#39;') : text;
}

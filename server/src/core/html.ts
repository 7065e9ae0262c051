const SPECIAL_IN_ELEMENT = /[&<>]/;
const SPECIAL = /[&<>"']/;

/** Makes text safe in an element, and leaves its quotes as they are. */
export function escapeElementText(text: string): string {
  return SPECIAL_IN_ELEMENT.test(text) ? text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;') : text;
}

/** Makes text safe in an element or a quoted attribute, spelt as MarkupSafe spells it. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? escapeElementText(text).replaceAll('"', '&#34;').replaceAll("'", '&#39;') : text;
}

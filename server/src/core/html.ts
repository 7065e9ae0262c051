const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', "'": '&#39;' };

/** Makes text safe in an element or a quoted attribute, spelt as MarkupSafe spells it. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character]);
}

/** Makes text safe in an element, and leaves its quotes as they are. */
export function escapeElementText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]);
}

import type { Span } from '../../core/lines.ts';
import type { Fix, TemplateDocument } from '../model.ts';

/** A replacement that `--fix` may apply. */
export function rewrite({ start, end }: Span, text: string, title = `Change to ${text}`): Fix {
  return { title, edits: [{ start, end, text }], safe: true };
}

/** A replacement that someone should look at. */
export function suggest(span: Span, text: string, title?: string): Fix {
  return { ...rewrite(span, text, title), safe: false };
}

export function after({ end }: Span): Span {
  return { start: end, end };
}

/** The span with its indentation and line end where it is alone on its lines, so that removing it leaves no gap. */
export function wholeLines({ text, lines }: TemplateDocument, span: Span): Span {
  const { start } = lines.lineSpan(lines.positionAt(span.start).line);
  const last = lines.positionAt(span.end).line;
  const around = text.slice(start, span.start) + text.slice(span.end, lines.lineSpan(last).end);
  return around.trim() === '' ? { start, end: lines.lineSpan(last + 1).start } : span;
}

import { escapeElementText, escapeHtml } from '../../core/html.ts';
import { LineIndex } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { TemplateError } from '../../jinja/index.ts';
import { PyError } from '../../python/index.ts';
import type { Places } from '../inspection/places.ts';
import { editorLink, type LabelledPlace } from '../messages.ts';
import { ownPage } from './own-page.ts';

const CONTEXT_LINES = 2;
const WIDEST_EXCERPT = 240;
const LONGEST_CHAIN = 20;

function link(place: LabelledPlace, html: string): string {
  return `<a href="${escapeHtml(editorLink(place))}" data-preen-place="${escapeHtml(JSON.stringify(place))}">${html}</a>`;
}

function excerpt(text: string, place: LabelledPlace): string {
  const lines = new LineIndex(text);
  const from = Math.max(0, place.column - WIDEST_EXCERPT / 2);
  const last = Math.min(lines.lineCount, place.line + CONTEXT_LINES);
  const rows: string[] = [];
  for (let line = Math.max(1, place.line - CONTEXT_LINES); line <= last; line++) {
    const shown = escapeElementText(lines.lineText(line).slice(from, from + WIDEST_EXCERPT));
    const row = `<span data-line="${line}">${shown}\n</span>`;
    rows.push(line === place.line ? `<mark>${link(place, row)}</mark>` : row);
  }
  return `<pre>${rows.join('')}</pre>`;
}

function chainOf({ chain }: TemplateError, places: Places): string {
  const steps = chain.slice(0, LONGEST_CHAIN).map((step) => {
    const place = places.of(step);
    const source = new LineIndex(step.source.text).lineText(place.line).trim().slice(0, WIDEST_EXCERPT);
    return `<li>${link(place, escapeElementText(place.label))} <code>${escapeElementText(source)}</code></li>`;
  });
  return steps.length > 0 ? `<h2>Reached through</h2>\n<ol>${steps.join('\n')}</ol>` : '';
}

function placeOf(error: unknown, places: Places): LabelledPlace | undefined {
  if (error instanceof TemplateError)
    return error.place && places.at(error.place.source.path, error.line, error.column);
  return error instanceof InputError && error.file ? places.at(error.file, error.line, error.column) : undefined;
}

export function isUsersError(error: unknown): error is PyError | InputError {
  return error instanceof PyError || error instanceof InputError;
}

function messageOf(error: unknown): string {
  if (error instanceof PyError) return `${error.className}: ${error.message}`;
  return error instanceof InputError ? error.message : `Preen failed, through no fault of yours: ${error}`;
}

/** Shown whole when a page fails as it is opened; its `main` is laid over a page that fails later. */
export function errorPage(error: unknown, places: Places): string {
  const place = placeOf(error, places);
  const message = messageOf(error);
  const heading = place
    ? link(place, escapeElementText(`${places.shorten(place.file)}:${place.line}:${place.column}: ${message}`))
    : escapeElementText(message);
  const details =
    error instanceof TemplateError && error.place && place
      ? [excerpt(error.place.source.text, place), chainOf(error, places)]
      : [];
  return ownPage('error', message, [`<h1>${heading}</h1>`, ...details].join('\n'));
}

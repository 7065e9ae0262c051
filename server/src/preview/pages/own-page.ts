import { readFileSync } from 'node:fs';
import { basename } from 'pathe';
import { assetPath } from '../../core/assets.ts';
import { escapeHtml } from '../../core/html.ts';
import type { Notice } from '../../core/notice.ts';
import { gemtextToHtml } from '../../markup/gemtext/index.ts';
import type { Page } from '../../project/index.ts';
import { addressOf } from './address.ts';

const SUGGESTIONS = 8;
let style: string | undefined;

/** A document of ours, in place of one of the site's. `body` is HTML. */
export function ownPage(kind: string, title: string, body: string): string {
  style ??= readFileSync(assetPath('preview/pages.css'), 'utf8');
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${style}</style>
</head>
<body>
<main class="${kind}">${body}</main>
</body>
</html>
`;
}

/** Each line is an element, so that each can lead to its source. */
export function textPage(title: string, text: string): string {
  const lines = text.split(/(?<=\n)/).map((line) => `<span>${escapeHtml(line)}</span>`);
  return ownPage('text', title, `<pre>${lines.join('')}</pre>`);
}

export function gemtextPage(title: string, gemtext: string): string {
  return ownPage('gemtext', title, gemtextToHtml(gemtext));
}

function wordsOf(path: string): string[] {
  return path.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function closestPages(path: string, pages: readonly Page[]): Page[] {
  const wanted = new Set(wordsOf(path.replace(/\.\w+$/, '')));
  const likeness = ({ outputPath }: Page): number =>
    wordsOf(outputPath).filter((word) => wanted.has(word)).length +
    (basename(outputPath).startsWith('index') ? 0.5 / outputPath.length : 0);
  return pages
    .map((page) => ({ page, score: likeness(page) }))
    .sort((left, right) => right.score - left.score)
    .slice(0, SUGGESTIONS)
    .map(({ page }) => page);
}

/** `problems` are those of the project as a whole, which may be why the page is missing. */
export function notFoundPage(path: string, pages: readonly Page[], problems: readonly Notice[]): string {
  const links = closestPages(path, pages).map(
    (page) =>
      `<li><a href="/${escapeHtml(addressOf(page))}">${escapeHtml(page.title)}</a> <small>/${escapeHtml(page.outputPath)}</small></li>`,
  );
  const body = [
    `<h1>There is no page at <code>/${escapeHtml(path)}</code></h1>`,
    ...problems.map(({ message }) => `<p class="problem">${escapeHtml(message)}</p>`),
    links.length > 0 ? `<p>These come closest:</p><ul>${links.join('')}</ul>` : '<p>There are no pages yet.</p>',
    '<p><small>A site’s own 404.html is shown here when it has one.</small></p>',
  ];
  return ownPage('not-found', 'Page not found', body.join('\n'));
}

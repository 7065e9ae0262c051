import { escapeHtml } from '../../core/html.ts';
import { type GemtextLine, gemtextLines } from './lines.ts';

/** Other schemes, such as javascript: and data:, would run in the preview. */
const FOLLOWED_SCHEMES = new Set([
  'gemini',
  'gopher',
  'finger',
  'spartan',
  'titan',
  'http',
  'https',
  'ftp',
  'mailto',
  'xmpp',
  'irc',
  'ircs',
]);

function isFollowed(url: string): boolean {
  const scheme = /^([^:/?#]*):/.exec(url)?.[1];
  return scheme === undefined || FOLLOWED_SCHEMES.has(scheme.toLowerCase());
}

function element(tag: string, text: string): string {
  return `<${tag} dir="auto">${escapeHtml(text) || '<br>'}</${tag}>`;
}

function drawLink(line: string): string {
  const target = line.slice('=>'.length).trim();
  const [url] = target.split(/\s/, 1);
  if (!url) return element('p', line);
  const address = isFollowed(url) ? `href="${escapeHtml(url)}"` : `title="${escapeHtml(url)}"`;
  return `<p dir="auto"><a ${address}>${escapeHtml(target.slice(url.length).trim() || url)}</a></p>`;
}

function drawHeading(line: string): string {
  const level = line.startsWith('###') ? 3 : 1 + Number(line.startsWith('##'));
  return element(`h${level}`, line.slice(level).trim());
}

/** The words after an opening fence describe the block to those who cannot see it. */
function openPreformatted(line: string): string {
  const description = escapeHtml(line.slice('```'.length).trim());
  return description ? `<pre title="${description}">` : '<pre>';
}

const DRAWINGS: Record<Exclude<GemtextLine['kind'], 'fence'>, (line: string) => string> = {
  text: (line) => element('p', line),
  link: drawLink,
  heading: drawHeading,
  item: (line) => element('li', line.slice('* '.length)),
  quote: (line) => element('blockquote', line.slice('>'.length).trim()),
  preformatted: escapeHtml,
};

/** Draws gemtext as a Gemini client does: line by line, blank lines kept, and all of it escaped. */
export function gemtextToHtml(gemtext: string): string {
  const html: string[] = [];
  let isInList = false;
  let isPreformatted = false;
  for (const { kind, text } of gemtextLines(gemtext)) {
    if (isInList !== (kind === 'item')) html.push(isInList ? '</ul>' : '<ul>');
    isInList = kind === 'item';
    if (kind === 'fence') {
      html.push(isPreformatted ? '</pre>' : openPreformatted(text));
      isPreformatted = !isPreformatted;
    } else html.push(DRAWINGS[kind](text));
  }
  if (isInList || isPreformatted) html.push(isInList ? '</ul>' : '</pre>');
  return html.join('\n');
}

import { dirname, relative } from 'pathe';
import type { Analysis } from '../../../analysis/index.ts';
import { isInside } from '../../../core/files.ts';
import type { Completion, ContentCompletions } from '../../../features/completion/completion.ts';
import { namesBelow } from '../../../features/completion/listing.ts';
import { siteFactsOf } from '../rules/site-of.ts';

const DOCUMENT = /\.(md|markdown|mkd|mdown|rst|html?|gmi|gemini)$/i;
const LINK_BEFORE_CURSOR = /[{|](filename|static|attach)[}|]([^\s)>"'`]*)$/;
/** Where a link's address starts, in Markdown, HTML, reStructuredText and gemtext. */
const MARKER_BEFORE_CURSOR = /(?:\]\(|\]: |=["']|<|:: |=> )(\{\w*)$/;
const LONGEST_LINK = 500;
const MOST_ITEMS = 500;

const MARKERS = [
  ['{filename}', 'Links to another article or page by its source file.'],
  ['{static}', 'Links to a static file, and has it copied to the output.'],
  ['{attach}', 'Links to a static file, and has it copied beside this page.'],
];

/** The files that a `{filename}`, `{static}` or `{attach}` link in an article or page can lead to. */
export function contentCompletions(analysis: Analysis, path: string, text: string, offset: number): ContentCompletions {
  const root = analysis.project.model.folders.content;
  const before = text.slice(Math.max(0, offset - LONGEST_LINK), offset);
  const after = text.slice(offset, offset + LONGEST_LINK);
  if (!root || !isInside(root, path) || !DOCUMENT.test(path)) return { items: [], isPartial: false };
  const [, marker, typed] = LINK_BEFORE_CURSOR.exec(before) ?? [];
  if (!marker) return { items: markers(before, after, offset), isPartial: false };
  const span = { start: offset - typed.length, end: offset + (/^[^\s)>"'`#?]*/.exec(after)?.[0].length ?? 0) };
  const wanted = typed.slice(typed.lastIndexOf('/') + 1).toLowerCase();
  const own = relative(root, path);
  const all = targets(analysis, root, marker).filter((name) => name !== own);
  const names =
    all.length > MOST_ITEMS ? all.filter((name) => name.replaceAll(' ', '%20').toLowerCase().includes(wanted)) : all;
  // Both spellings work: from the content folder with a leading slash, or from this file's folder without one.
  const isRelative = typed !== '' && !typed.startsWith('/');
  const items = names.slice(0, MOST_ITEMS).map((name): Completion => {
    const label = isRelative ? relative(dirname(path), `${root}/${name}`) : `/${name}`;
    const address = (typed.startsWith('./') && !label.startsWith('.') ? './' : '') + label.replaceAll(' ', '%20');
    return { label, kind: 'file', span, text: address, filterText: address };
  });
  return { items, isPartial: all.length > MOST_ITEMS || typed === '' };
}

function targets(analysis: Analysis, root: string, marker: string): readonly string[] {
  const known = marker === 'filename' ? siteFactsOf(analysis.snapshot)?.documents : undefined;
  const isWanted = (name: string): boolean => DOCUMENT.test(name) === (marker === 'filename');
  return known ?? namesBelow(analysis.project.host, root).filter(isWanted);
}

function markers(before: string, after: string, offset: number): Completion[] {
  const typed = MARKER_BEFORE_CURSOR.exec(before)?.[1];
  if (!typed) return [];
  const span = { start: offset - typed.length, end: offset + (/^\w*\}/.exec(after)?.[0].length ?? 0) };
  return MARKERS.map(([label, help]) => ({ label, kind: 'keyword', span, help, leadsOn: true }));
}

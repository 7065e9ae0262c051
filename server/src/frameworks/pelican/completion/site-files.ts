import type { Completion } from '../../../features/completion/completion.ts';
import type { Cursor } from '../../../features/cursor.ts';
import { islandsOf, isWord } from '../../../features/islands.ts';
import { siteFactsOf, siteOf } from '../rules/site-of.ts';

const MOST_SITE_FILES = 1000;

/** The site's static files, after `{{ SITEURL }}/`. */
export function siteFilePaths({ analysis, document, offset }: Cursor): Completion[] {
  const output = islandsOf(document.tree).findLast(({ end }) => end < offset);
  if (siteOf(analysis.snapshot).isLoneTheme || output?.inner.length !== 1 || !isWord(output.inner[0], 'SITEURL'))
    return [];
  const start = output.end + 1;
  const end = start + (/^\/([^\s"'<>(){}?#]*)/.exec(document.text.slice(output.end))?.[1].length ?? -1);
  if (offset > end) return [];
  const typed = document.text.slice(start, offset);
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  return (siteFactsOf(analysis.snapshot)?.staticOutputs ?? [])
    .filter((name) => name.startsWith(folder))
    .slice(0, MOST_SITE_FILES)
    .map((label) => ({ label, kind: 'file', span: { start, end }, detail: 'static file', text: encodeURI(label) }));
}

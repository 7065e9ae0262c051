import { assetReferences } from '../../analysis/index.ts';
import type { Cursor } from '../cursor.ts';
import { islandsOf, isOperator, isWord } from '../islands.ts';
import { touches } from '../subject.ts';
import type { Completion } from './completion.ts';
import { namesBelow } from './listing.ts';

const LOADING_TAGS = ['extends', 'include', 'import', 'from', 'require'];
const REQUIRABLE = /\.(css|js|html)$/;
const MOST_SITE_FILES = 1000;
const ORIGINS = {
  override: 'override',
  theme: 'this theme',
  fallback: 'the simple theme',
  plain: 'template',
} as const;

/** The names that a tag can load. Outside a string they bring their quotes. */
export function templatePaths(cursor: Cursor): Completion[] {
  if (!expectsTemplate(cursor)) return [];
  const { analysis, document, word, slot, keyword } = cursor;
  const { templates, host } = analysis.project;
  const items = new Map<string, Completion>();
  for (const { folder, role } of templates.roots) {
    for (const name of namesBelow(host.files, folder)) {
      const path = `${folder}/${name}`;
      if (keyword === 'require' ? !REQUIRABLE.test(name) : role === 'plain' && !analysis.project.isTemplate(path))
        continue;
      const prefix = { fallback: '!simple/', theme: '!theme/', override: '', plain: '' }[role];
      const needsPrefix = items.has(name) || (prefix !== '' && document.text[word.start] === '!');
      const label = needsPrefix ? prefix + name : name;
      const text = slot === 'string' ? label : `"${label}"`;
      if (!items.has(label)) items.set(label, { label, kind: 'file', span: word, detail: ORIGINS[role], text });
    }
  }
  return [...items.values()].filter(({ label }) => label !== document.name);
}

function expectsTemplate({ keyword = '', before, brackets }: Cursor): boolean {
  if (!LOADING_TAGS.includes(keyword)) return false;
  const last = before.at(-1);
  const isInList = brackets.length === 1 && brackets[0].token === before[1] && isOperator(last, '[', '(', ',');
  return before.length === 1 || isInList || isWord(last, 'else');
}

/** The theme's static files in an address that leads to them, and the site's after `{{ SITEURL }}/`. */
export function assetPaths(cursor: Cursor): Completion[] {
  const { analysis, document, offset } = cursor;
  const reference = assetReferences(analysis, document.path).find(({ span }) => touches(span, offset));
  if (!reference) return sitePaths(cursor);
  const names = reference.folders.flatMap((folder) => namesBelow(analysis.project.host.files, folder));
  return [...new Set(names)].map((label) => ({ label, kind: 'file', span: reference.span, detail: 'static file' }));
}

function sitePaths({ analysis, document, offset }: Cursor): Completion[] {
  const output = islandsOf(document.tree).findLast(({ end }) => end < offset);
  if (analysis.project.kind !== 'site' || output?.inner.length !== 1 || !isWord(output.inner[0], 'SITEURL')) return [];
  const start = output.end + 1;
  const end = start + (/^\/([^\s"'<>(){}?#]*)/.exec(document.text.slice(output.end))?.[1].length ?? -1);
  if (offset > end) return [];
  const typed = document.text.slice(start, offset);
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  return (analysis.contentFacts?.staticOutputs ?? [])
    .filter((name) => name.startsWith(folder))
    .slice(0, MOST_SITE_FILES)
    .map((label) => ({ label, kind: 'file', span: { start, end }, detail: 'static file', text: encodeURI(label) }));
}

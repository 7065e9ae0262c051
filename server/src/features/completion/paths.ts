import type { Cursor } from '../cursor.ts';
import { isOperator, isWord } from '../islands.ts';
import { touches } from '../subject.ts';
import type { Completion } from './completion.ts';
import { namesBelow } from './listing.ts';

const LOADING_TAGS = ['extends', 'include', 'import', 'from', 'require'];
const REQUIRABLE = /\.(css|js|html)$/;

/** The names that a tag can load. Outside a string they bring their quotes. */
export function templatePaths(cursor: Cursor): Completion[] {
  if (!expectsTemplate(cursor)) return [];
  const { analysis, document, word, slot, keyword } = cursor;
  const { templates, host } = analysis.project;
  const items = new Map<string, Completion>();
  for (const { folder, label: detail, prefix = '', holds } of templates.roots) {
    for (const name of namesBelow(host, folder)) {
      const path = `${folder}/${name}`;
      if (keyword === 'require' ? !REQUIRABLE.test(name) : holds && !analysis.project.isTemplate(path)) continue;

      const needsPrefix = items.has(name) || (prefix !== '' && document.text[word.start] === '!');
      const label = needsPrefix ? prefix + name : name;
      const text = slot === 'string' ? label : `"${label}"`;
      if (!items.has(label)) items.set(label, { label, kind: 'file', span: word, detail, text });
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

/** Static files, in an address that leads to them. */
export function assetPaths(cursor: Cursor): Completion[] {
  const { analysis, document, offset } = cursor;
  const reference = analysis.staticReferencesFrom(document).find(({ span }) => touches(span, offset));
  if (!reference) return analysis.project.framework.completeInText?.(cursor) ?? [];
  const names = reference.folders.flatMap((folder) => namesBelow(analysis.project.host, folder));
  return [...new Set(names)].map((label) => ({ label, kind: 'file', span: reference.span, detail: 'static file' }));
}

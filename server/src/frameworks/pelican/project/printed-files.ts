import type { Variables } from '../../../jinja/index.ts';
import type { PrintedFileFinder } from '../../../project/index.ts';
import type { Value } from '../../../python/index.ts';
import { asString, getAttribute } from '../../../python/index.ts';

/** Looking at a document reads its file, so only the start of a site-wide list is tried. */
const MOST_FROM_LIST = 60;
const PROBE_LENGTH = 60;

function attributeText(document: Value, attribute: string): string {
  return asString(getAttribute(document, attribute) ?? null) ?? '';
}

/** The longest stretch without tags or entities, which outlasts `striptags`, `truncate` and `escape`. */
function probeOf(html: string): string {
  const stretches = html.slice(0, 2000).split(/<[^<>]*>|&#?\w+;|\.\.\.|[…\n"']/);
  return stretches
    .reduce((best, next) => (next.length > best.length ? next : best))
    .trim()
    .slice(0, PROBE_LENGTH);
}

/** Works out which article or page a `{{ }}` printed, among those that a page with these variables has. */
export function printedFileFinder(variables: Variables): PrintedFileFinder {
  const paginated = getAttribute(variables.get('articles_page') ?? null, 'object_list');
  const lists = [paginated, variables.get('articles'), variables.get('pages')].filter((list) => Array.isArray(list));
  const own = ['article', 'page'].map((name) => variables.get(name) ?? null).filter(Boolean);
  const listed = lists.flatMap((list) => list.slice(0, MOST_FROM_LIST));
  const found = new Set<Value>();

  return (code, output) => {
    const namesBody = /\.(get_)?(content|summary)\b/.test(code);
    if (!namesBody && !output.includes('</')) return undefined;
    const probe = probeOf(output);
    const printedIt = (document: Value): boolean =>
      ['content', 'summary']
        .map((name) => attributeText(document, name))
        .some((body) => body === output || (probe !== '' && body.includes(probe)));
    const candidates = namesBody ? [...own, ...listed] : own;
    // Posts may begin alike, and a list shows each once.
    const isFresh = (document: Value): boolean => own.includes(document) || !found.has(document);
    const document = candidates.filter(isFresh).find(printedIt) ?? candidates.find(printedIt);
    if (!document) return undefined;
    found.add(document);
    return attributeText(document, 'source_path') || undefined;
  };
}

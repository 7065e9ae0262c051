import type { FileSystem } from '../../core/files.ts';
import { LineIndex } from '../../core/lines.ts';
import { readText } from '../../core/text.ts';
import type { Origin, Variables } from '../../jinja/index.ts';
import { asString, getAttribute, type Value } from '../../python/index.ts';
import { callersOf } from './origins.ts';

/** Looking at a document reads its file, so only the start of a site-wide list is tried. */
const MOST_FROM_LIST = 60;
const PROBE_LENGTH = 60;
const OPENING_WORDS = 5;

function textOf(document: Value, attribute: string): string {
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

/** Follows the text of a rendered body through its file, from top to bottom. */
class ContentCursor {
  private readonly lines: LineIndex;
  private offset: number;

  constructor(
    readonly file: string,
    files: FileSystem,
  ) {
    this.lines = new LineIndex(readText(files, file)?.text ?? '');
    this.offset = Math.max(this.lines.text.search(/(?<=\n\r?\n)/), 0);
  }

  /** The line where this text is next found, or else the last line that was found. */
  lineOf(text: string): number {
    const words =
      text
        .slice(0, 200)
        .match(/[\p{L}\p{N}]+/gu)
        ?.slice(0, OPENING_WORDS) ?? [];
    // Markup and typography change what stands between the words.
    const pattern = new RegExp(words.join('[^\\p{L}\\p{N}]{1,12}'), 'u');
    const distance = this.lines.text.slice(this.offset, this.offset + 20_000).search(pattern);
    this.offset += Math.max(distance, 0);
    return this.lines.positionAt(this.offset).line;
  }
}

/** Works out which article or page a `{{ }}` printed, since the renderer knows only the template's side. */
export class ContentFinder {
  private readonly own: Value[];
  private readonly listed: Value[];
  private readonly cursors = new Map<Origin, ContentCursor | undefined>();
  private readonly found = new Set<Value>();

  constructor(
    variables: Variables,
    private readonly files: FileSystem,
    private readonly output: string,
  ) {
    const paginated = getAttribute(variables.get('articles_page') ?? null, 'object_list');
    const lists = [paginated, variables.get('articles'), variables.get('pages')].filter((list) => Array.isArray(list));
    this.own = ['article', 'page'].map((name) => variables.get(name) ?? null).filter(Boolean);
    this.listed = lists.flatMap((list) => list.slice(0, MOST_FROM_LIST));
  }

  contentOf(origin: Origin): ContentCursor | undefined {
    if (origin.kind === 'output' && !this.cursors.has(origin)) {
      // A macro may print a body under any name, but the call that passed it in says what it is.
      const code = [origin.place, ...callersOf(origin)].map(({ source, span }) =>
        source.text.slice(span.start, span.end),
      );
      this.cursors.set(origin, this.find(code.join(' '), this.output.slice(origin.start, origin.end)));
    }
    return this.cursors.get(origin);
  }

  private find(expression: string, output: string): ContentCursor | undefined {
    const namesBody = /\.(get_)?(content|summary)\b/.test(expression);
    if (!namesBody && !output.includes('</')) return undefined;
    const probe = probeOf(output);
    const printedIt = (document: Value): boolean =>
      ['content', 'summary']
        .map((name) => textOf(document, name))
        .some((body) => body === output || (probe !== '' && body.includes(probe)));
    const candidates = namesBody ? [...this.own, ...this.listed] : this.own;
    // Posts may begin alike, and a list shows each once.
    const isFresh = (document: Value): boolean => this.own.includes(document) || !this.found.has(document);
    const document = candidates.filter(isFresh).find(printedIt) ?? candidates.find(printedIt);
    const file = document && textOf(document, 'source_path');
    if (!document || !file) return undefined;
    this.found.add(document);
    return new ContentCursor(file, this.files);
  }
}

// HTML and CSS help comes from VS Code's own services. They are never asked for diagnostics: no mask can tell what
// an output stands for, so their errors in a template would often be false.

import type * as Html from 'vscode-html-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { TemplateDocument } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import { overlaps } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import type { Completion, CompletionKind } from '../completion/completion.ts';
import type { Cursor } from '../cursor.ts';
import type { Hover } from '../help/hover.ts';
import { islandsOf } from '../islands.ts';
import type { Fold } from '../navigation/folding.ts';
import { maskJinja } from './mask.ts';
import { styleSheetAt } from './regions.ts';
import { cssService, htmlTools } from './services.ts';

/** The protocol's numbers for the kinds that the two services use. */
const KINDS = new Map<number | undefined, CompletionKind>([
  [3, 'function'],
  [6, 'variable'],
  [10, 'attribute'],
  [14, 'keyword'],
  [16, 'colour'],
]);
const SNIPPET_FORMAT = 2;

/** `page.html.j2` is HTML by its name, and `page.j2` when it looks so. */
function isHtml({ path, text }: TemplateDocument): boolean {
  const ending = /\.(\w+)$/.exec(path.replace(/\.(jinja2?|j2)(?=\.|$)/i, ''))?.[1];
  return ending ? /^(x?html?|svg)$/i.test(ending) : /(^|[\s>}])<([a-z/!]|$)/m.test(text);
}

/** The masked template, its HTML tree, and the cursor's place in them. */
async function htmlAt({ document, offset }: Cursor): Promise<{
  service: Html.LanguageService;
  request: [TextDocument, Html.Position, Html.HTMLDocument];
  styles?: TextDocument;
}> {
  const { library, service } = await htmlTools();
  const text = maskJinja(document, offset);
  const masked = TextDocument.create(document.path, 'html', 0, text);
  const sheet = styleSheetAt(library, service.createScanner(text), text, offset);
  return {
    service,
    request: [masked, masked.positionAt(offset), service.parseHTMLDocument(masked)],
    styles: sheet === undefined ? undefined : TextDocument.create(document.path, 'css', 0, sheet),
  };
}

/** The service for the language at the cursor, ready to be asked. */
async function askAt<Result>(
  cursor: Cursor,
  ask: <Tree>(
    service: {
      doComplete(document: TextDocument, position: Html.Position, tree: Tree): Html.CompletionList;
      doHover(document: TextDocument, position: Html.Position, tree: Tree): Html.Hover | null;
    },
    ...request: [TextDocument, Html.Position, Tree]
  ) => Result,
): Promise<Result | undefined> {
  if (cursor.slot !== 'text' || !isHtml(cursor.document)) return undefined;
  const { service, request, styles } = await htmlAt(cursor);
  if (!styles) return ask(service, ...request);
  const css = await cssService();
  return ask(css, styles, request[1], css.parseStylesheet(styles));
}

export async function htmlCompletions(cursor: Cursor): Promise<Completion[]> {
  const items = (await askAt(cursor, (service, ...request) => service.doComplete(...request).items)) ?? [];
  const islands = islandsOf(cursor.document.tree);
  const spans = new Map<string, Span>();
  // A masked output looks like part of the word at the cursor, but must not be replaced with it.
  const withoutJinja = (whole: Span): Span => {
    const inside = islands.filter((island) => overlaps(island, whole));
    return {
      start: inside.findLast(({ end }) => end <= cursor.offset)?.end ?? whole.start,
      end: inside.find(({ start }) => start >= cursor.offset)?.start ?? whole.end,
    };
  };
  const rank = ({ sortText, label }: Html.CompletionItem): string => sortText ?? label;
  return items
    .toSorted((left, right) => (rank(left) < rank(right) ? -1 : Number(rank(left) > rank(right))))
    .map((item) => {
      const range = item.textEdit && 'range' in item.textEdit ? item.textEdit.range : undefined;
      const whole = range ? spanFrom(cursor.document, range) : cursor.word;
      const key = `${whole.start}-${whole.end}`;
      const span = remember(spans, key, () => withoutJinja(whole));
      return completionFrom(item, span);
    });
}

function completionFrom(item: Html.CompletionItem, span: Span): Completion {
  const text = item.textEdit?.newText ?? item.insertText ?? item.label;
  const isSnippet = item.insertTextFormat === SNIPPET_FORMAT;
  return {
    label: item.label,
    kind: KINDS.get(item.kind) ?? 'value',
    span,
    help: typeof item.documentation === 'string' ? item.documentation : item.documentation?.value,
    filterText: item.filterText,
    text: isSnippet ? text.replace(/\\([$}\\])|\$\d+|\$\{\d+:?([^}]*)\}/g, '$1$2') : text,
    snippet: isSnippet ? text : undefined,
    leadsOn: item.command !== undefined,
  };
}

export async function htmlHover(cursor: Cursor): Promise<Hover | undefined> {
  const hover = await askAt(cursor, (service, ...request) => service.doHover(...request));
  if (!hover?.range) return undefined;
  const parts = [hover.contents].flat().map((part) => (typeof part === 'string' ? part : part.value));
  return { span: spanFrom(cursor.document, hover.range), help: parts.join('\n\n') };
}

/** The start and end tag of the element whose name is at the cursor. */
export async function htmlTagPair(cursor: Cursor): Promise<Span[]> {
  if (cursor.slot !== 'text' || !isHtml(cursor.document)) return [];
  const { service, request } = await htmlAt(cursor);
  return service.findDocumentHighlights(...request).map(({ range }) => spanFrom(cursor.document, range));
}

/** After a typed `>` or `</`, the snippet that closes the element. */
export async function closingTagAt(cursor: Cursor): Promise<string | undefined> {
  if (cursor.slot !== 'text' || !isHtml(cursor.document)) return undefined;
  const { service, request } = await htmlAt(cursor);
  const snippet = service.doTagComplete(...request);
  // In `<h{{ level }}>` the name that the service sees is partly mask.
  return snippet?.includes('__') ? undefined : (snippet ?? undefined);
}

export async function htmlFolds(document: TemplateDocument): Promise<Fold[]> {
  if (!isHtml(document)) return [];
  const { service } = await htmlTools();
  return service
    .getFoldingRanges(TextDocument.create(document.path, 'html', 0, maskJinja(document)))
    .map(({ startLine, endLine, kind }) => ({
      firstLine: startLine + 1,
      lastLine: endLine + 1,
      isComment: kind === 'comment',
    }));
}

function spanFrom({ lines }: TemplateDocument, { start, end }: Html.Range): Span {
  const offsetAt = ({ line, character }: Html.Position): number =>
    lines.offsetAt({ line: line + 1, column: character + 1 });
  return { start: offsetAt(start), end: offsetAt(end) };
}

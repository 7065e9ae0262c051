import { decodeHTML } from 'entities/decode';
import { escapeElementText } from '../../core/html.ts';
import { LineIndex, normalizeNewlines } from '../../core/lines.ts';
import { countMatches, SMALL_PIECE } from '../pieces.ts';
import type { HeaderField, MarkupProblem, Reader, RenderedBody } from '../reader.ts';
import { type HtmlAttribute, type HtmlToken, scanHtml } from './scanner.ts';

const ENTITY = /&(#\d+|#x[\da-f]+|[a-z][-.a-z\d]*);?/gi;

function warning(line: number, message: string): MarkupProblem {
  return { code: 'html-differs', severity: 'warning', message, line };
}

function writeAttribute([name, written]: HtmlAttribute): string {
  if (written === undefined) return ` ${name}`;
  const value = escapeElementText(decodeHTML(written));
  return value.includes('"') ? ` ${name}='${value.replaceAll("'", '&#39;')}'` : ` ${name}="${value}"`;
}

/** Pelican writes each tag anew, ends every entity with a semicolon and drops declarations. */
function rewrite(html: string, token: HtmlToken, previous: HtmlToken | undefined): string {
  const source = html.slice(token.start, token.end);
  const isProgram = previous?.kind === 'start' && (previous.name === 'script' || previous.name === 'style');
  switch (token.kind) {
    case 'start':
    case 'empty':
      return `<${token.name}${token.attributes.map(writeAttribute).join('')}${token.kind === 'empty' ? ' />' : '>'}`;
    case 'end':
      return `</${token.name}>`;
    case 'declaration':
      return '';
    default:
      if (isProgram || token.kind === 'comment') return source;
      countMatches(source, ENTITY, SMALL_PIECE);
      return source.replace(ENTITY, '&$1;');
  }
}

interface Head {
  readonly fields: HeaderField[];
  readonly problems: MarkupProblem[];
  /** After the <body> tag, or after the last field when there is none. */
  readonly end: number;
  readonly hasBody: boolean;
}

function readMeta({ attributes }: HtmlToken): [name: string, value: string] | undefined {
  const values = new Map(attributes);
  const name = values.get('name')?.toLowerCase();
  if (!name) return undefined;
  return [name === 'keywords' ? 'tags' : name, decodeHTML(values.get('content') || values.get('contents') || '')];
}

function readHead(html: string, lines: LineIndex): Head {
  const fields = new Map<string, HeaderField & { values: string[] }>();
  const problems: MarkupProblem[] = [];
  let title: { text: string; tag: HtmlToken } | undefined;
  let isInHead = false;
  let end = 0;
  const add = (name: string, value: string, tag: HtmlToken): void => {
    const { values, line } = fields.get(name) ?? { values: [] as string[], line: lines.positionAt(tag.start).line };
    values.push(value);
    fields.set(name, { name, values, line, isList: values.length > 1, render: () => values.join('\n') });
    if (!isInHead) problems[0] ??= warning(line, 'Pelican reads <title> and <meta> only between <head> and </head>.');
  };
  for (const token of scanHtml(html)) {
    const { kind, name } = token;
    const meta = name === 'meta' && readMeta(token);
    if (name === 'body' && kind === 'start')
      return { fields: [...fields.values()], problems, end: token.end, hasBody: true };
    if (name === 'head') isInHead = kind === 'start';
    else if (meta) add(...meta, token);
    else if (name === 'title' && kind === 'start' && !fields.has('title')) title = { text: '', tag: token };
    else if (name === 'title' && title) {
      add('title', title.text, title.tag);
      title = undefined;
    } else {
      if (title && kind === 'text') title.text += rewrite(html, token, undefined);
      continue;
    }
    end = token.end;
  }
  return { fields: [...fields.values()], problems, end, hasBody: false };
}

function readBody(html: string, { end, hasBody }: Head, lines: LineIndex): RenderedBody {
  const rest = html.slice(end);
  let content = '';
  let previous: HtmlToken | undefined;
  let isClosed = false;
  for (const token of scanHtml(rest)) {
    isClosed = token.kind === 'end' && token.name === 'body';
    if (isClosed) break;
    if (token.name !== 'html') content += rewrite(rest, token, previous);
    previous = token;
  }
  const isLost = !(hasBody && isClosed) && content.trim() !== '';
  const message = 'Pelican will leave this page empty: it reads only what stands between <body> and </body>.';
  return { content, problems: isLost ? [warning(lines.positionAt(end).line, message)] : [] };
}

/** An HTML document: its title and meta tags are the header, and its body is the content. */
export const readHtml: Reader = (text) => {
  const html = normalizeNewlines(text);
  const lines = new LineIndex(html);
  const head = readHead(html, lines);
  return { fields: head.fields, problems: head.problems, renderBody: () => readBody(html, head, lines) };
};

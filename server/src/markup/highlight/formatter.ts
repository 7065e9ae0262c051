import { remember } from '../../core/maps.ts';
import { flattened } from '../../core/strings.ts';
import type { Token } from './token.ts';

/** The options of Pygments' HtmlFormatter. */
export interface FormatOptions {
  readonly cssClass?: string;
  readonly classPrefix?: string;
  readonly wrapCode?: boolean;
  /** Only the spans, without `<div>` and `<pre>`. */
  readonly noWrap?: boolean;
  readonly filename?: string;
  /** Counted from 1, whatever `lineNumberStart` is. */
  readonly highlightLines?: readonly number[];
  readonly lineNumbers?: false | 'table' | 'inline';
  readonly lineNumberStart?: number;
  readonly lineNumberStep?: number;
  /** Every nth number gets the class `special`. */
  readonly lineNumberSpecial?: number;
  readonly anchorLineNumbers?: boolean;
  /** The prefix of an anchor's id before each line. */
  readonly lineAnchors?: string;
  /** The prefix of the id of a span around each line. */
  readonly lineSpans?: string;
  readonly lineSeparator?: string;
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const NEEDS_ESCAPE = /[&<>"']/;

function escapeCode(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(/[&<>"']/g, (character) => ESCAPES[character]) : text;
}

const startTags = new Map<string, string>();

/** One flat string is copied faster than three pieces. */
function startTag(className: string): string {
  return remember(startTags, className, () => flattened(`<span class="${className}">`));
}

/** No span crosses a line end, so that lines can be wrapped and numbered. */
function markedLines(tokens: readonly Token[], options: FormatOptions): string[] {
  const prefix = escapeCode(options.classPrefix ?? '');
  const separator = options.lineSeparator ?? '\n';
  const lines: string[] = [];
  let line = '';
  for (const { kind, text } of tokens) {
    const escaped = escapeCode(text);
    for (let start = 0; start < escaped.length; ) {
      const lineEnd = escaped.indexOf('\n', start);
      const part = escaped.slice(start, lineEnd < 0 ? undefined : lineEnd);
      line += kind && part ? `${startTag(prefix + kind)}${part}</span>` : part;
      if (lineEnd < 0) break;
      lines.push(line + separator);
      line = '';
      start = lineEnd + 1;
    }
  }
  if (line) lines.push(line + separator);
  return lines;
}

function lineNumber(index: number, count: number, options: FormatOptions): string {
  const { lineNumberStart = 1, lineNumberStep = 1, lineNumberSpecial = 0 } = options;
  const number = lineNumberStart + index;
  const label = (number % lineNumberStep === 0 ? String(number) : '').padStart(`${lineNumberStart + count - 1}`.length);
  const isSpecial = lineNumberSpecial > 0 && number % lineNumberSpecial === 0;
  const anchor = escapeCode(options.lineAnchors || options.lineSpans || '');
  const linked = (html: string): string =>
    options.anchorLineNumbers ? `<a href="#${anchor}-${number}">${html}</a>` : html;
  if (options.lineNumbers === 'inline')
    return linked(`<span class="linenos${isSpecial ? ' special' : ''}">${label}</span>`);
  return `<span class="${isSpecial ? 'special' : 'normal'}">${label.trim() ? linked(label) : label}</span>`;
}

function decorateLines(lines: readonly string[], options: FormatOptions): string {
  const highlighted = new Set(options.highlightLines);
  let html = '';
  lines.forEach((bare, index) => {
    const isNumbered = options.lineNumbers === 'inline' && !options.noWrap;
    let line = isNumbered ? lineNumber(index, lines.length, options) + bare : bare;
    if (highlighted.has(index + 1)) line = `<span class="hll">${line}</span>`;
    const number = (options.lineNumberStart ?? 1) + index;
    if (options.lineAnchors && !options.noWrap) {
      const id = `${escapeCode(options.lineAnchors)}-${number}`;
      line = `<a id="${id}" name="${id}"${options.lineNumbers ? '' : ` href="#${id}"`}></a>${line}`;
    }
    if (options.lineSpans && !options.noWrap)
      line = `<span id="${escapeCode(options.lineSpans)}-${number}">${line}</span>`;
    html += line;
  });
  return html;
}

export function formatTokens(tokens: readonly Token[], options: FormatOptions): string {
  const lines = markedLines(tokens, options);
  const code = decorateLines(lines, options);
  if (options.noWrap) return code;
  const cssClass = escapeCode(options.cssClass ?? 'highlight');
  const wrapper = cssClass ? `<div class="${cssClass}">` : '<div>';
  const filename = options.filename ? `<span class="filename">${escapeCode(options.filename)}</span>` : '';
  const pre = `<pre><span></span>${options.wrapCode ? `<code>${code}</code>` : code}</pre>`;
  if (options.lineNumbers !== 'table') return `${wrapper}${filename}${pre}</div>\n`;
  const heading = filename && `<tr><th colspan="2" class="filename">${filename}</th></tr>`;
  const numbers = lines.map((_, index) => lineNumber(index, lines.length, options)).join('\n');
  return (
    `${wrapper}<table class="${cssClass}table">${heading}<tr><td class="linenos"><div class="linenodiv">` +
    `<pre>${numbers}</pre></div></td><td class="code"><div>${pre}</div></td></tr></table></div>\n`
  );
}

import { escapeElementText } from '../../core/html.ts';
import { limits } from '../../core/limits.ts';
import { countLines } from '../pieces.ts';
import type { MarkupProblem, RenderedBody } from '../reader.ts';
import { Container } from './blocks/container.ts';
import { Conversion } from './conversion.ts';
import type { Dialect } from './dialect.ts';
import { MARK_END, MARK_START } from './marks.ts';
import { serialize } from './serialize.ts';
import { expandTabs, runLength } from './strings.ts';
import { Element } from './tree.ts';

const MARK_DELIMITERS = new RegExp(`[${MARK_START}${MARK_END}]`, 'g');

function cleanLines(text: string, tabLength: number): readonly string[] {
  countLines(text);
  const cleaned = text.replace(MARK_DELIMITERS, '');
  const lines = cleaned.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
  lines.push('', '');
  if (!/\t|^ +$/m.test(cleaned)) return lines;
  return lines.map((written) => {
    const line = expandTabs(written, tabLength);
    return runLength(line, ' ') === line.length ? '' : line;
  });
}

/** Nesting is written with indentation and markers, so the line with the most of them is the place to look. */
function nestingProblem(lines: readonly string[], firstLine: number): MarkupProblem {
  const widths = lines.map((line) => /^(?:[\s\d>*+.:-]|\[\^[^\]]*\]:)*/.exec(line)?.[0].length ?? 0);
  const deepest = widths.indexOf(widths.reduce((widest, width) => Math.max(widest, width)));
  const message = `Lists and quotes nest more than ${limits.nesting} elements deep here. The deeper ones are shown as text.`;
  return { code: 'content-too-deep', severity: 'error', message, line: firstLine + deepest };
}

function convert(text: string, dialect: Dialect, firstLine: number): RenderedBody {
  const conversion = new Conversion(text, dialect);
  const lines = cleanLines(text, dialect.tabLength);
  const root = new Element('div');
  const prepared = dialect.preprocessors.reduce((current, step) => step(current, conversion), lines);
  new Container(conversion, root).readLines(prepared);
  for (const pass of dialect.treePasses) pass(root, conversion);
  const html = serialize(root.children, dialect.xhtml);
  const content = dialect.postprocessors.reduce((current, step) => step(current, conversion), html).trim();
  return { content, problems: conversion.isTooDeep ? [nestingProblem(lines, firstLine)] : [] };
}

/** Converts Markdown without a header. `firstLine` is the line of the file on which `text` starts. */
export function render(text: string, dialect: Dialect, firstLine = 1): RenderedBody {
  try {
    return convert(text, dialect, firstLine);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = `This text would make more than ${limits.outputLength / 2 ** 20} MB of HTML, so it is shown as written.`;
    return {
      content: `<pre>${escapeElementText(text)}</pre>`,
      problems: [{ code: 'content-too-long', severity: 'error', message, line: firstLine }],
    };
  }
}

import { escapeElementText } from '../../core/html.ts';
import { limits } from '../../core/limits.ts';
import { countLines } from '../pieces.ts';
import type { MarkupProblem, RenderedBody } from '../reader.ts';
import { applyAttributeLists, applyLegacyAttributes } from './attribute-lists.ts';
import { type BlockRule, Container } from './blocks/container.ts';
import { blockRules } from './blocks/index.ts';
import { finishIndentedCode } from './code-blocks.ts';
import { Conversion } from './conversion.ts';
import type { Dialect } from './dialect.ts';
import { holdFences } from './fences.ts';
import { addBacklinks, addFootnotes } from './footnotes.ts';
import { holdHtmlBlocks } from './html-blocks.ts';
import { inlinePasses, parseInlines } from './inline/index.ts';
import type { InlinePass } from './inline/scope.ts';
import { MARK_END, MARK_START } from './marks.ts';
import { addLineEnds, serialize } from './serialize.ts';
import { applySmarty } from './smarty.ts';
import { expandTabs, runLength } from './strings.ts';
import { addTableOfContents } from './toc.ts';
import { Element } from './tree.ts';

const MARK_DELIMITERS = new RegExp(`[${MARK_START}${MARK_END}]`, 'g');

function cleanLines(text: string, tabLength: number): string[] {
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

/** Converts Markdown without a header, in one dialect. */
export class MarkdownParser {
  private readonly rules: readonly BlockRule[];
  private readonly passes: readonly InlinePass[];

  constructor(private readonly dialect: Dialect) {
    this.rules = blockRules(dialect);
    this.passes = inlinePasses(dialect);
  }

  /** `firstLine` is the line of the file on which `text` starts. */
  render(text: string, firstLine = 1): RenderedBody {
    try {
      return this.convert(text, firstLine);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const message = `This text would make more than ${limits.outputLength / 2 ** 20} MB of HTML, so it is shown as written.`;
      return {
        content: `<pre>${escapeElementText(text)}</pre>`,
        problems: [{ code: 'content-too-long', severity: 'error', message, line: firstLine }],
      };
    }
  }

  private convert(text: string, firstLine: number): RenderedBody {
    const { extensions, tabLength, xhtml } = this.dialect;
    const conversion = new Conversion(this.dialect);
    const lines = cleanLines(text, tabLength);
    const problems: MarkupProblem[] = [];
    const onTooDeep = (): void => {
      problems[0] ??= nestingProblem(lines, firstLine);
    };
    const root = new Container({ conversion, rules: this.rules, onTooDeep }, new Element('div'));
    const unfenced = extensions.has('fenced_code') ? holdFences(lines, conversion) : lines;
    root.readLines(text.includes('<') ? holdHtmlBlocks(unfenced.join('\n'), conversion).split('\n') : unfenced);
    const footnoteEndings = addFootnotes(root);
    finishIndentedCode(conversion);
    parseInlines(root.element, this.passes, conversion);
    addBacklinks(footnoteEndings, conversion);
    this.refine(root.element, conversion, unfenced);
    return { content: conversion.held.restore(serialize(root.element.children, xhtml)).trim(), problems };
  }

  private refine(root: Element, { held }: Conversion, unfenced: readonly string[]): void {
    const { extensions } = this.dialect;
    const [toc, smarty] = [extensions.get('toc'), extensions.get('smarty')];
    if (extensions.has('legacy_attrs')) applyLegacyAttributes(root);
    addLineEnds(root);
    if (extensions.has('attr_list') && unfenced.some((line) => line.includes('{'))) applyAttributeLists(root);
    if (toc) addTableOfContents(root, toc, held);
    if (smarty) applySmarty(root, smarty, held);
  }
}

import * as blocks from './blocks/basic.ts';
import { listContinuation, listRule } from './blocks/lists.ts';
import type { Syntax } from './extension.ts';
import { HtmlBlockReader, holdHtmlBlocks } from './html-blocks.ts';
import { codeSpans } from './inline/code-spans.ts';
import { emphasisPass } from './inline/emphasis.ts';
import * as links from './inline/links.ts';
import { parseInlines } from './inline/scope.ts';
import * as small from './inline/small-passes.ts';
import { addLineEnds } from './serialize.ts';

/** Markdown without any extension. */
export const BASE_SYNTAX: Syntax = {
  preprocessors: { htmlBlocks: [20, holdHtmlBlocks(HtmlBlockReader)] },
  // The first rule that matches anywhere in a chunk wins, so a heading cuts a list in two but a quote does not.
  blockRules: {
    blankLine: [100, blocks.blankLine],
    listContinuation: [90, listContinuation],
    indentedCode: [80, blocks.indentedCode],
    hashHeading: [70, blocks.hashHeading],
    underlinedHeading: [60, blocks.underlinedHeading],
    horizontalRule: [50, blocks.horizontalRule],
    list: [40, listRule(false)],
    blockQuote: [20, blocks.blockQuote],
    linkReference: [15, blocks.linkReference],
    paragraph: [10, blocks.paragraph],
  },
  inlinePasses: {
    codeSpans: [190, codeSpans],
    escapes: [180, small.escapes],
    referenceLinks: [170, links.linkPass('link', '[', links.byReference)],
    inlineLinks: [160, links.linkPass('link', '](', links.inline)],
    inlineImages: [150, links.linkPass('image', '![', links.inline)],
    referenceImages: [140, links.linkPass('image', '![', links.byReference)],
    labelLinks: [130, links.linkPass('link', '[', links.byLabel)],
    labelImages: [125, links.linkPass('image', '![', links.byLabel)],
    automaticLinks: [120, small.automaticLinks],
    mailLinks: [110, small.mailLinks],
    lineBreaks: [100, small.lineBreaks('  \n')],
    inlineHtml: [90, small.inlineHtml],
    entities: [80, small.entities],
    loneAsterisks: [70, small.loneDelimiters('*')],
    loneUnderscores: [70, small.loneDelimiters('_')],
    asteriskEmphasis: [60, emphasisPass('*', true)],
    underscoreEmphasis: [50, emphasisPass('_', false)],
  },
  treePasses: {
    indentedCode: [30, blocks.finishIndentedCode],
    inlines: [20, parseInlines],
    lineEnds: [10, addLineEnds],
  },
  postprocessors: { heldHtml: [30, (html, { held }) => held.restore(html)] },
};

import { escapeElementText } from '../../../core/html.ts';
import { type HighlightOptions, highlight } from '../../highlight/index.ts';
import type { Options, OptionValue } from '../../reader.ts';
import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { flagOption, textOption } from '../options.ts';
import { escapeAttribute } from '../serialize.ts';
import { trimOf } from '../strings.ts';
import type { Element } from '../tree.ts';

const DEFAULTS = { css_class: 'codehilite', guess_lang: true, use_pygments: true, lang_prefix: 'language-' };
const PYMDOWN_DEFAULTS = { css_class: 'highlight', guess_lang: false };
type Config = typeof DEFAULTS & Options;

/** `:::python`, `#!python` or `#!/usr/bin/python`, perhaps with lines to emphasise. */
const LANGUAGE_LINE = /^(?:::+|(#!))((?:\/\w+)*[/ ])?([\w#.+-]*)\s*(?:hl_lines=(["'])(.*?)\4)?/;

export function escapeCodeBlock(code: string): string {
  return escapeElementText(code).replaceAll('"', '&quot;');
}

function numberOption(value: OptionValue | undefined): number | undefined {
  return Math.abs(Number.parseInt(textOption(value, ''), 10)) || undefined;
}

function lineNumberStyle(config: Options): HighlightOptions['lineNumbers'] {
  const setting = config.linenos ?? config.linenums;
  if (setting === 'inline' || setting === 'table') return setting;
  return flagOption(setting) ? 'table' : false;
}

function emphasisedLines(value: OptionValue | undefined): number[] {
  const lines = (Array.isArray(value) ? value : textOption(value, '').trim().split(/\s+/)).map(Number);
  return lines.every(Number.isInteger) ? lines : [];
}

/** The options beyond the extension's own are those of Pygments' formatter. */
export function highlightBlock(code: string, language: string | undefined, config: Config): string {
  return highlight(code, {
    language,
    guessLanguage: config.guess_lang,
    cssClass: textOption(config.cssclass, config.css_class),
    classPrefix: textOption(config.classprefix, ''),
    wrapCode: flagOption(config.wrapcode) ?? true,
    noWrap: flagOption(config.nowrap),
    filename: textOption(config.filename, ''),
    highlightLines: emphasisedLines(config.hl_lines),
    lineNumbers: lineNumberStyle(config),
    lineNumberStart: numberOption(config.linenostart),
    lineNumberStep: numberOption(config.linenostep),
    lineNumberSpecial: numberOption(config.linenospecial),
    anchorLineNumbers: flagOption(config.anchorlinenos),
    lineAnchors: textOption(config.lineanchors, ''),
    lineSpans: textOption(config.linespans, ''),
  });
}

/** Markup for a highlighter that runs in the browser. */
function labelBlock(code: string, language: string | undefined, config: Config): string {
  const classes = [language && config.lang_prefix + language, lineNumberStyle(config) && 'linenums'];
  const names = escapeAttribute(classes.filter(Boolean).join(' '));
  const content = escapeCodeBlock(trimOf(code, '\n'));
  return `<pre class="${escapeAttribute(config.css_class)}"><code${names && ` class="${names}"`}>${content}\n</code></pre>\n`;
}

function renderIndented(code: string, config: Config): string {
  const render = config.use_pygments ? highlightBlock : labelBlock;
  const [firstLine] = code.split('\n', 1);
  const match = LANGUAGE_LINE.exec(firstLine);
  if (!match) return render(code, undefined, config);
  const [, shebang, path, language, , lines] = match;
  // A real shebang is part of the program.
  const shown = path ? code : code.slice(firstLine.length);
  const linenums = config.linenums ?? Boolean(shebang);
  return render(shown, language.toLowerCase(), { ...config, linenums, hl_lines: lines });
}

function highlightIndentedCode(_root: Element, conversion: Conversion): void {
  for (const block of conversion.indentedCode) {
    const html = renderIndented(trimOf(block.text.trimEnd(), '\n'), conversion.optionsOf(codehilite));
    block.tag = 'p';
    block.children = [conversion.held.hold(html)];
  }
}

export const codehilite: MarkdownExtension<typeof DEFAULTS> = {
  name: 'codehilite',
  options: DEFAULTS,
  standsIn: { for: ['pymdownx.extra', 'pymdownx.highlight', 'pymdownx.superfences'], options: PYMDOWN_DEFAULTS },
  treePasses: { indentedCode: [30, highlightIndentedCode] },
};

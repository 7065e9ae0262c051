import { escapeElementText } from '../../core/html.ts';
import { type HighlightOptions, highlight } from '../highlight/index.ts';
import type { Options, OptionValue } from '../reader.ts';
import type { Conversion } from './conversion.ts';
import { flagOption, textOption } from './dialect.ts';
import { escapeAttribute } from './serialize.ts';
import { trimOf } from './strings.ts';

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

export function usesPygments(config: Options): boolean {
  return flagOption(config.use_pygments) ?? true;
}

export function cssClassOf(config: Options): string {
  return textOption(config.css_class, 'codehilite');
}

/** `config` is codehilite's, whose other keys go to Pygments' formatter. */
export function highlightBlock(code: string, language: string | undefined, config: Options): string {
  return highlight(code, {
    language,
    guessLanguage: flagOption(config.guess_lang) ?? true,
    cssClass: textOption(config.cssclass, cssClassOf(config)),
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
function labelBlock(code: string, language: string | undefined, config: Options): string {
  const classes = [
    language && textOption(config.lang_prefix, 'language-') + language,
    lineNumberStyle(config) && 'linenums',
  ];
  const names = escapeAttribute(classes.filter(Boolean).join(' '));
  const content = escapeCodeBlock(trimOf(code, '\n'));
  return `<pre class="${escapeAttribute(cssClassOf(config))}"><code${names && ` class="${names}"`}>${content}\n</code></pre>\n`;
}

function renderIndented(code: string, config: Options): string {
  const render = usesPygments(config) ? highlightBlock : labelBlock;
  const [firstLine] = code.split('\n', 1);
  const match = LANGUAGE_LINE.exec(firstLine);
  if (!match) return render(code, undefined, config);
  const [, shebang, path, language, , lines] = match;
  // A real shebang is part of the program.
  const shown = path ? code : code.slice(firstLine.length);
  return render(shown, language.toLowerCase(), {
    ...config,
    linenums: config.linenums ?? Boolean(shebang),
    hl_lines: lines,
  });
}

export function finishIndentedCode({ dialect, held, indentedCode }: Conversion): void {
  const config = dialect.extensions.get('codehilite');
  for (const block of indentedCode) {
    const code = block.text.trimEnd();
    block.children = [];
    if (config) {
      block.tag = 'p';
      block.addText(held.hold(renderIndented(trimOf(code, '\n'), config)));
    } else {
      block.add('code', `${escapeElementText(code)}\n`).verbatim = true;
    }
  }
}

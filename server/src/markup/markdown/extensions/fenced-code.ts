import type { Conversion } from '../conversion.ts';
import type { MarkdownExtension } from '../extension.ts';
import { withDefaults } from '../options.ts';
import { trimEndOf, WORD } from '../strings.ts';
import { attrList, parseAttributes } from './attr-list.ts';
import { codehilite, escapeCodeBlock, highlightBlock } from './codehilite.ts';

const OPENING = new RegExp(
  `^(\`{3,}|~{3,}) *(?! )(?:\\{([^}]*)\\}|\\.?([${WORD}#.+-]*) *(?:hl_lines=(["'])(.*)\\4 *)?)$`,
  'u',
);

interface FenceLabel {
  readonly language: string | undefined;
  readonly classes: string[];
  readonly settings: Map<string, string>;
}

function readLabel([, , list, language, , lines]: RegExpExecArray): FenceLabel {
  if (list === undefined) return { language, classes: [], settings: new Map(lines ? [['hl_lines', lines]] : []) };
  const pairs = parseAttributes(list);
  const [first, ...classes] = pairs.filter(([name]) => name === '.').map(([, value]) => value);
  return { language: first, classes, settings: new Map(pairs.filter(([name]) => name !== '.')) };
}

function attribute(name: string, value: string | undefined): string {
  return value ? ` ${escapeCodeBlock(name)}="${escapeCodeBlock(value)}"` : '';
}

function renderFence(code: string, { language, classes, settings }: FenceLabel, conversion: Conversion): string {
  const { extensions } = conversion.dialect;
  if (extensions.get(codehilite)?.use_pygments) {
    const config = withDefaults(codehilite.options, { ...extensions.get(codehilite), ...Object.fromEntries(settings) });
    config.css_class = [...classes, config.css_class].join(' ');
    if (config.use_pygments) return highlightBlock(code, language, config);
  }
  const prefix = conversion.optionsOf(fencedCode).lang_prefix;
  const passedOn = extensions.has(attrList)
    ? [...settings].filter(([name]) => name !== 'id' && name !== 'use_pygments')
    : [];
  const outer = attribute('id', settings.get('id')) + attribute('class', classes.join(' '));
  const inner = attribute('class', language && prefix + language) + passedOn.map((pair) => attribute(...pair)).join('');
  return `<pre${outer}><code${inner}>${escapeCodeBlock(code)}</code></pre>`;
}

/** For each line that starts with a fence, the next line that holds just the same fence. */
function findClosings(lines: readonly string[]): Map<number, number> {
  const closings = new Map<number, number>();
  const nextLineOf = new Map<string, number>();
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    const fence = (line[0] === '`' || line[0] === '~') && /^(?:`{3,}|~{3,})/.exec(line)?.[0];
    if (!fence) continue;
    const closing = nextLineOf.get(fence);
    if (closing) closings.set(index, closing);
    if (trimEndOf(line, ' ') === fence) nextLineOf.set(fence, index);
  }
  return closings;
}

/** Replaces each fenced block with a mark. In this dialect a fence counts only at the start of a line. */
function holdFences(lines: readonly string[], conversion: Conversion): string[] {
  const closings = findClosings(lines);
  const kept: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const closing = closings.get(index);
    const opening = closing && OPENING.exec(lines[index]);
    if (!opening) {
      kept.push(lines[index]);
      continue;
    }
    const code = [...lines.slice(index + 1, closing), ''].join('\n');
    kept.push('', conversion.held.hold(renderFence(code, readLabel(opening), conversion)), '');
    index = closing;
  }
  return kept;
}

export const fencedCode: MarkdownExtension<{ lang_prefix: string }> = {
  name: 'fenced_code',
  options: { lang_prefix: 'language-' },
  standsIn: { for: ['pymdownx.superfences'] },
  preprocessors: { fences: [25, holdFences] },
};

import { matchAt } from '../../core/patterns.ts';
import { countPieces } from '../pieces.ts';
import type { HeaderField, MarkupProblem } from '../reader.ts';
import { expandTabs } from './strings.ts';
import { readYamlValue } from './yaml-value.ts';

export interface Header {
  readonly fields: readonly Omit<HeaderField, 'render'>[];
  readonly problems: readonly MarkupProblem[];
  readonly body: string;
  readonly bodyLine: number;
}

interface Line {
  readonly text: string;
  readonly number: number;
  readonly start: number;
  /** After the line end. */
  readonly end: number;
}

/** A key's line and the lines that continue it. */
interface WrittenField {
  readonly name: string;
  readonly line: number;
  readonly lines: string[];
}

interface Scan {
  readonly written: readonly WrittenField[];
  /** The first line after the header. */
  readonly body: Line;
  /** The first line of a YAML header at which Pelican would stop reading. */
  readonly lineEndingItForPelican?: number;
  readonly isYaml?: boolean;
}

const LINE = /([^\r\n]*)(?:\r\n?|\n)?/y;
const KEY = /^ {0,3}([\w-]+):/;
const CONTINUATION = /^ {4,}\S/;
const CLOSING = /^(?:---|\.\.\.)/;

function lineAt(text: string, start: number, number: number): Line {
  countPieces(1, number);
  const line = matchAt(LINE, text, start);
  return { text: expandTabs(line?.[1] ?? '', 4).trimEnd(), number, start, end: line ? LINE.lastIndex : start };
}

function lineAfter(text: string, line: Line): Line {
  return lineAt(text, line.end, line.number + 1);
}

function startField(line: Line, { 0: prefix, 1: name }: RegExpExecArray): WrittenField {
  return { name: name.toLowerCase(), line: line.number, lines: [line.text.slice(prefix.length)] };
}

/** Python-Markdown's header: keys and lines indented by four, up to a blank line, a fence or other text. */
function scanPlain(text: string, first: Line): Scan {
  const written: WrittenField[] = [];
  for (let line = first; ; line = lineAfter(text, line)) {
    if (line.text === '' || CLOSING.test(line.text)) return { written, body: lineAfter(text, line) };
    const key = KEY.exec(line.text);
    if (key) written.push(startField(line, key));
    else if (written.length > 0 && CONTINUATION.test(line.text)) written[written.length - 1].lines.push(line.text);
    else return { written, body: line };
  }
}

/** A header between fences that may also hold YAML's lists, comments and blank lines. */
function scanFenced(text: string, first: Line): Scan | undefined {
  const written: WrittenField[] = [];
  let lineEndingItForPelican: number | undefined;
  let afterBlank = false;
  let mayBeBody = false;
  for (let line = first; line.start < text.length; line = lineAfter(text, line)) {
    if (CLOSING.test(line.text)) {
      return mayBeBody ? undefined : { written, body: lineAfter(text, line), lineEndingItForPelican, isYaml: true };
    }
    const last = written.at(-1);
    const key = KEY.exec(line.text);
    // Below `|` or `>`, an indented `word:` is part of that value.
    const isNested = line.text[0] === ' ' && /^ *[|>][+-]?$/.test(last?.lines[0] ?? 'none');
    if (isNested || !key) {
      if (!/^(?:$|#|-? |-$)/.test(line.text) || (!last && /^[^#]/.test(line.text))) return undefined;
      if (!key && !CONTINUATION.test(line.text)) lineEndingItForPelican ??= line.number;
      if (line.text[0] !== '#') last?.lines.push(line.text);
    } else written.push(startField(line, key));
    // After a blank line, `# text` and `- text` are the body's, unless another key follows.
    afterBlank = !key && (afterBlank || line.text === '');
    mayBeBody = afterBlank && (mayBeBody || /^[#-]/.test(line.text));
  }
  return undefined;
}

function scan(text: string, first: Line): Scan {
  if (!first.text.startsWith('---')) return scanPlain(text, first);
  const second = lineAfter(text, first);
  return scanFenced(text, second) ?? scanPlain(text, second);
}

function warning(line: number, message: string): MarkupProblem {
  return { code: 'header-differs', severity: 'warning', message, line };
}

function readFields({ written, isYaml, lineEndingItForPelican }: Scan, problems: MarkupProblem[]): Header['fields'] {
  const fields = new Map<string, { name: string; values: string[]; line: number; isList?: boolean }>();
  for (const { name, line, lines } of written) {
    const yaml = isYaml ? readYamlValue(name, lines) : undefined;
    if (yaml && line < (lineEndingItForPelican ?? Infinity)) {
      const message = `Pelican does not read YAML: it will take the quotes, brackets or dashes of “${name}” as text.`;
      problems.push(warning(line, message));
    }
    const field = fields.get(name) ?? { name, values: [], line, isList: yaml?.isList };
    for (const value of yaml?.values ?? lines.filter((text, index) => text || index === 0))
      field.values.push(value.trim());
    fields.set(name, field);
  }
  if (lineEndingItForPelican) {
    const message = 'Pelican does not read YAML: it will end the header here and show the rest as text.';
    problems.push(warning(lineEndingItForPelican, message));
  }
  return [...fields.values()];
}

/** Reads the `Key: value` lines at the top, and no further. */
export function readHeader(text: string): Header {
  const problems: MarkupProblem[] = [];
  let first = lineAt(text, 0, 1);
  let found = scan(text, first);
  while (first.text === '' && first.end < text.length) first = lineAfter(text, first);
  const late = first.number > 1 ? scan(text, first) : undefined;
  // Without a title, a line such as "Note: …" is more likely the text's first.
  if (late?.written.some(({ name }) => name === 'title')) {
    found = late;
    problems.push(warning(1, 'Pelican will not find the header after a blank line. Remove the blank lines above it.'));
  }
  return {
    fields: readFields(found, problems),
    problems,
    body: text.slice(found.body.start),
    bodyLine: found.body.number,
  };
}

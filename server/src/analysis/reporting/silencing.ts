import { remember } from '../../core/maps.ts';
import type { Diagnostic, Fix, TemplateDocument } from '../model.ts';
import { tokensIn } from '../templates/documents.ts';

const DIRECTIVE = /^\W*preen-ignore(-file)?(?![\w-])((?:[\s,]+[a-z][a-z\d]*(?:-[a-z\d]+)*)*)/;
const WHOLE_FILE = 0;
const EVERY_CODE = '*';

const silencedLines = new WeakMap<TemplateDocument, Map<number, string[]>>();

/** The codes that comments silence on each line. A comment alone on its line speaks for the next. */
function findSilenced({ tree, text, lines }: TemplateDocument): Map<number, string[]> {
  const silenced = new Map<number, string[]>();
  for (const { type, start, end } of tree.tokens) {
    const directive = type === 'comment' && DIRECTIVE.exec(text.slice(start, end));
    if (!directive) continue;
    const [first, last] = [lines.positionAt(start).line, lines.positionAt(end).line];
    const isAlone =
      (text.slice(lines.lineSpan(first).start, start) + text.slice(end, lines.lineSpan(last).end)).trim() === '';
    const ownOrNextLine = isAlone ? last + 1 : first;
    const line = directive[1] ? WHOLE_FILE : ownOrNextLine;
    remember(silenced, line, (): string[] => []).push(...(directive[2].match(/[\w-]+/g) ?? [EVERY_CODE]));
  }
  return silenced;
}

export function isSilenced(document: TemplateDocument, { line, code }: Diagnostic): boolean {
  const silenced = remember(silencedLines, document, () => findSilenced(document));
  return [WHOLE_FILE, line].some((key) => silenced.get(key)?.some((named) => named === code || named === EVERY_CODE));
}

/** Adds a silencing comment above the line, unless the line starts inside a tag. */
export function silencingFix(
  document: TemplateDocument,
  { line, code }: Diagnostic,
  [open, close]: readonly string[],
): Fix[] {
  const span = document.lines.lineSpan(line);
  const delimiter = tokensIn(document, { start: span.start, end: Math.min(span.end, span.start + 2000) }).find(
    ({ type }) => type !== 'data',
  );
  if (delimiter && !['tagStart', 'outputStart', 'comment'].includes(delimiter.type)) return [];
  const [indent] = /^[ \t]*/.exec(document.text.slice(span.start, span.start + 200)) ?? [''];
  const lineEnd = document.text[document.lines.lineSpan(1).end] === '\r' ? '\r\n' : '\n';
  const text = `${indent}${open} preen-ignore ${code} ${close}${lineEnd}`;
  return [
    {
      title: `Ignore ${code} on this line`,
      edits: [{ start: span.start, end: span.start, text }],
      safe: false,
      silences: true,
    },
  ];
}

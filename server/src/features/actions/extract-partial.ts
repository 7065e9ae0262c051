import { basename } from 'pathe';
import { type Change, lineEndOf } from '../change.ts';
import { newTemplatePath } from '../rename/files.ts';
import { sourceText } from '../subject.ts';
import { type Action, offer, type Selection } from './action.ts';
import { combinations, firstFreeName, planExtraction, refuseWhiteSpace, restores, tokensAfter } from './extraction.ts';

const PARTIAL_FOLDERS = ['partials', 'includes', '_includes', 'partial'];

export function extractPartialActions(selection: Selection): Action[] {
  return offer('Extract to a partial', 'refactor.extract', () => extractPartial(selection));
}

/** Moves the selection into a new template and includes that in its place. */
export function extractPartial(selection: Selection, wanted?: string): Change {
  const { analysis, document } = selection;
  const { spans, freeNames } = planExtraction(selection);
  const name = partialName(selection, wanted);
  const path = newTemplatePath(analysis, document.path, name);
  const { environment } = analysis.project;
  const { blockStart, blockEnd } = environment.options;
  // Jinja makes `loop` only for a body that mentions it, so an include alone would not get it.
  const usesLoop = freeNames.some((node) => node.name === 'loop');
  const include = `include "${name}"`;
  const tags = (usesLoop ? ['if loop', include, 'endif'] : [include]).join(` ${blockEnd}${blockStart} `);
  const lineEnd = lineEndOf(document.text);
  // White space control and the dropping of a file's last line end decide which spelling prints the same.
  for (const [span, open, close, isOwnLine, tail] of combinations(
    spans,
    ['', '+', '-'],
    ['', '+', '-'],
    [true, false],
    ['', lineEnd],
  )) {
    const moved = sourceText(document, span);
    const indent = isOwnLine ? (/^[ \t]*/.exec(moved)?.[0] ?? '') : '';
    const call = `${blockStart}${open} ${tags} ${close}${blockEnd}`;
    const edits = [{ ...span, text: indent + call + (isOwnLine && moved.endsWith('\n') ? lineEnd : '') }];
    const callSpan = { start: span.start + indent.length, end: span.start + indent.length + call.length };
    if (restores(selection, tokensAfter(selection, edits), callSpan, environment.parse(moved + tail).tokens)) {
      return { edits: new Map([[document.path, edits]]), create: { path, text: moved + tail } };
    }
  }
  return refuseWhiteSpace();
}

/** It ends as this template's name does, because the ending can decide on autoescaping. */
function partialName({ analysis: { project }, document }: Selection, wanted: string | undefined): string {
  const ending = /\..*$/.exec(basename(document.name))?.[0] ?? '';
  if (wanted !== undefined) return basename(wanted).includes('.') ? wanted : wanted + ending;
  const { templates, host } = project;
  const exists = (name: string): boolean => templates.roots.some(({ folder }) => host.files.stat(`${folder}/${name}`));
  const folder = PARTIAL_FOLDERS.find(exists) ?? PARTIAL_FOLDERS[0];
  return firstFreeName(`${folder}/extracted`, (stem) => exists(stem + ending)) + ending;
}

import { useOf } from '../../catalogs/index.ts';
import type { TextEdit } from '../../core/edits.ts';
import type { Span } from '../../core/lines.ts';
import { encloses, overlaps } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { type AnyNode, children, nodesAt, type Output } from '../../jinja/index.ts';
import type { Change } from '../change.ts';
import { sourceText } from '../subject.ts';
import { type Action, offer, type Selection } from './action.ts';

/** Text that reads the same inside a string and needs no formatting. */
const SIMPLE_TEXT = /^[^"\\%\r\n]*$/;
const WORDS_OF_TRANS = ['trimmed', 'notrimmed'];

export function translationActions(selection: Selection): Action[] {
  if (!selection.analysis.project.model.translations) return [];
  return offer('Mark for translation', 'refactor.rewrite', () => markForTranslation(selection));
}

function withoutSpace({ document, span }: Selection): Span {
  const text = sourceText(document, span);
  const start = span.end - text.trimStart().length;
  return { start, end: start + text.trim().length };
}

/** A name for each printed expression that is not a plain variable, as `trans` prints nothing else. */
function namesFor({ document }: Selection, outputs: readonly Output[]): Map<string, string> {
  const taken = new Set([
    ...WORDS_OF_TRANS,
    ...outputs.flatMap(({ value }) => (value.type === 'Name' ? value.name : [])),
  ]);
  const names = new Map<string, string>();
  for (const { value } of outputs) {
    if (value.type === 'Name' || names.has(sourceText(document, value))) continue;
    const subject = value.type === 'Filter' ? value.input : value;
    const stem = subject?.type === 'Attribute' ? subject.name.text : 'value';
    const name = taken.has(stem) ? `${stem}_${taken.size}` : stem;
    taken.add(name);
    names.set(sourceText(document, value), name);
  }
  return names;
}

function transEdits(selection: Selection, { start, end }: Span, outputs: readonly Output[]): TextEdit[] {
  const { document, analysis } = selection;
  const { blockStart, blockEnd, trimBlocks, lstripBlocks } = analysis.project.environment.options;
  const names = namesFor(selection, outputs);
  const declared = [...names].map(([expression, name]) => ` ${name}=${expression}`).join(',');
  // In gemtext and other plain text, line ends mean something.
  const trimmed = /\.html?$/.test(document.name) && /\n/.test(sourceText(document, { start, end })) ? ' trimmed' : '';
  const lineStart = document.lines.lineSpan(document.lines.positionAt(start).line).start;
  const keepsIndent = lstripBlocks && /^[ \t]+$/.test(document.text.slice(lineStart, start)) ? '+' : '';
  const keepsLineEnd = trimBlocks && /[\r\n]/.test(document.text[end] ?? '') ? '+' : '';
  return [
    { start, end: start, text: `${blockStart}${keepsIndent} trans${trimmed}${declared} ${blockEnd}` },
    ...outputs.flatMap(({ value }) => {
      const text = value.type === 'Name' ? undefined : names.get(sourceText(document, value));
      return text ? [{ start: value.start, end: value.end, text }] : [];
    }),
    { start: end, end, text: `${blockStart} endtrans ${keepsLineEnd}${blockEnd}` },
  ];
}

function textEdits(selection: Selection, span: Span, around: readonly AnyNode[]): TextEdit[] | undefined {
  const { document, analysis } = selection;
  const inner = around[around.length - 1];
  const parts = (inner.type === 'Text' ? [inner] : children(inner)).filter((node) => overlaps(node, span));
  const outputs = parts.filter((node) => node.type === 'Output').filter((node) => encloses(span, node));
  const texts = parts.filter((node) => node.type === 'Text');
  const crossesTag = document.tree.tokens.some(
    (token) =>
      (token.type === 'tagStart' || token.type === 'tagEnd' || token.type === 'comment') && overlaps(token, span),
  );
  if (crossesTag || texts.length === 0 || texts.length + outputs.length < parts.length) return undefined;
  const text = sourceText(document, span);
  if (outputs.length > 0 || !SIMPLE_TEXT.test(text)) return transEdits(selection, span, outputs);
  const { variableStart, variableEnd } = analysis.project.environment.options;
  return [{ ...span, text: `${variableStart} _("${text}") ${variableEnd}` }];
}

/** Wraps text, with the values printed in it, or a string, so that it is looked up in the catalogs. */
function markForTranslation(selection: Selection): Change {
  const { document } = selection;
  const span = withoutSpace(selection);
  if (span.start === span.end) throw new InputError('Select the text to translate.');
  const around = nodesAt(document.tree, span.start + 1).filter((node) => encloses(node, span));
  if (around.some((node) => node.type === 'Raw' || encloses(useOf(node, true)?.span ?? { start: 0, end: 0 }, span)))
    throw new InputError('This is translated already, or lies in a raw block.');
  const inner = around.at(-1) ?? document.tree;
  const isString = inner.type === 'Literal' && typeof inner.value === 'string' && !inner.value.includes('%');
  const edits = isString
    ? [{ start: inner.start, end: inner.end, text: `_(${sourceText(document, inner)})` }]
    : textEdits(selection, span, [document.tree, ...around]);
  if (!edits) throw new InputError('Select text without tags or comments in it, or a string without a percent sign.');
  return { edits: new Map([[document.path, edits]]) };
}

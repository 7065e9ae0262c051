import type { Span } from '../../core/lines.ts';
import { encloses, overlaps } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import type { AnyNode, Name } from '../../jinja/index.ts';
import type { Variable } from '../../project/index.ts';
import { type Change, lineEndOf } from '../change.ts';
import { mentionsOf } from '../mentions.ts';
import { namesDeclaredBy } from '../navigation/outline.ts';
import { checkName } from '../rename/index.ts';
import { allNodes, everyDocument, sourceText } from '../subject.ts';
import { type Action, offer, type Selection } from './action.ts';
import { combinations, firstFreeName, planExtraction, refuseWhiteSpace, restores, tokensAfter } from './extraction.ts';

export function extractMacroActions(selection: Selection): Action[] {
  return offer('Extract to a macro', 'refactor.extract', () => extractMacro(selection));
}

/** Moves the selection into a macro at the top of the template and calls that in its place. */
export function extractMacro(selection: Selection, wanted?: string): Change {
  const { analysis, document } = selection;
  const { spans, freeNames } = planExtraction(selection);
  const signature = `${macroName(selection, wanted)}(${parametersFor(selection, freeNames).join(', ')})`;
  const { blockStart, blockEnd, variableStart, variableEnd } = analysis.project.environment.options;
  const lineEnd = lineEndOf(document.text);
  const span = spans[spans.length - 1];
  const at = definitionOffset(selection, span);
  const moved = sourceText(document, span);
  const indent = spans.length > 1 ? document.text.slice(spans[0].start, span.start) : '';
  const opening = `${blockStart} macro ${signature} -${blockEnd}${lineEnd}${indent}`;
  const endings = [` ${blockEnd}${lineEnd}`, ` -${blockEnd}${lineEnd}`, ` ${blockEnd}`, ` +${blockEnd}`];
  for (const [open, close, ending] of combinations(['', '-'], ['', '-'], endings)) {
    const definition = `${opening}${moved}${lineEnd}${blockStart}- endmacro${ending}`;
    const call = `${variableStart}${open} ${signature} ${close}${variableEnd}`;
    for (const replaced of replaceableSpans(selection, span)) {
      if (replaced.start < at) continue;
      const edits = [
        { start: at, end: at, text: definition },
        { ...replaced, text: call },
      ];
      const tokens = tokensAfter(selection, edits);
      const macro = { start: at, end: at + definition.trimEnd().length };
      const body = tokens.filter((token) =>
        overlaps(token, { start: at + opening.length, end: at + opening.length + moved.length }),
      );
      const outside = tokens.filter((token) => !encloses(macro, token));
      const start = replaced.start + definition.length;
      if (restores(selection, outside, { start, end: start + call.length }, body)) {
        return { edits: new Map([[document.path, edits]]) };
      }
    }
  }
  return refuseWhiteSpace();
}

/** A tag swallows the indentation before it and the line end after it, and a call does not, so those may go too. */
function replaceableSpans({ document: { text } }: Selection, { start, end }: Span): Span[] {
  let lineStart = start;
  while (lineStart > 0 && ' \t'.includes(text[lineStart - 1])) lineStart--;
  const afterLine = end + (/^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0);
  return combinations([...new Set([start, lineStart])], [...new Set([end, afterLine])]).map(([from, to]) => ({
    start: from,
    end: to,
  }));
}

/** After the leading `extends` and imports, so that these stay first. */
function definitionOffset({ document: { tree, text } }: Selection, span: Span): number {
  let offset = 0;
  for (const node of tree.body) {
    const isHeader = ['Extends', 'Import', 'FromImport'].includes(node.type);
    if (node.end > span.start || !(isHeader || (node.type === 'Text' && node.value.trim() === ''))) break;
    if (isHeader) offset = node.end + (/^\r?\n/.exec(text.slice(node.end, node.end + 2))?.[0].length ?? 0);
  }
  return offset;
}

/** What the selection reads, and what the templates that it loads may read of the variables around it. */
function parametersFor(selection: Selection, freeNames: readonly Name[]): string[] {
  const { analysis, document, span } = selection;
  const read = freeNames.filter((node) => {
    const variable = analysis.variableOf(document.path, node);
    return variable ? !isSeenFromTop(selection, variable) : node.name !== node.name.toUpperCase();
  });
  const handsOn = allNodes(document.tree).some((node) => encloses(span, node) && passesContext(node));
  const isReadElsewhere = (name: string): boolean =>
    analysis
      .documents()
      .some((other) => other !== document && mentionsOf({ analysis, document: other }, name).length > 0);
  const handedOn = [...(handsOn ? analysis.variablesAt(document.path, span.start).values() : [])].filter(
    (variable) =>
      !['page', 'data'].includes(variable.origin) &&
      !isSeenFromTop(selection, variable) &&
      isReadElsewhere(variable.name),
  );
  return [...new Set([...read, ...handedOn].map(({ name }) => name))];
}

function passesContext(node: AnyNode): boolean {
  return 'withContext' in node ? node.withContext : node.type === 'ExtensionTag' && node.name === 'require';
}

/** Settings, globals and the template's own outermost macros and imports are the same inside a new macro. */
function isSeenFromTop({ document }: Selection, { origin, definitions }: Variable): boolean {
  if (origin !== 'macro' && origin !== 'import') return origin === 'setting' || origin === 'global';
  const outermost = document.tree.body.flatMap((node) => namesDeclaredBy(document, node));
  return definitions.every(
    ({ path, span }) => path === document.path && outermost.some(({ start }) => start === span.start),
  );
}

function macroName(selection: Selection, wanted: string | undefined): string {
  const { analysis, document, span } = selection;
  const isTaken = (name: string): boolean =>
    analysis.variablesAt(document.path, span.start).has(name) ||
    everyDocument(selection).some((other) =>
      mentionsOf({ analysis, document: other }, name).some(({ kind }) => kind === 'variable'),
    );
  if (wanted === undefined) return firstFreeName('extracted', isTaken);
  checkName(wanted);
  if (isTaken(wanted)) throw new InputError(`"${wanted}" is already in use.`);
  return wanted;
}

// What extracting a partial and extracting a macro have in common: which selections can move, and the proof
// that the moved text and what stays behind print what they did.

import { applyEdits, type TextEdit } from '../../core/edits.ts';
import type { Span } from '../../core/lines.ts';
import { encloses, overlaps } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { type AnyNode, type Name, type Token, walk } from '../../jinja/index.ts';
import type { Place } from '../../project/index.ts';
import { islandsOf } from '../islands.ts';
import { sameMeaning } from '../meaning.ts';
import { isDefinition, mentionsOf } from '../mentions.ts';
import { namesDeclaredBy } from '../navigation/outline.ts';
import { sameMentions } from '../navigation/references.ts';
import { allNodes, sourceText } from '../subject.ts';
import type { Selection } from './action.ts';

/** Tags that work on what is directly inside them, or on the place where they stand. */
const SEALED_TAGS = ['raw', 'trans', 'orderblocks', 'autoescape'];
const PLACE_BOUND_TAGS = ['block', 'extends'];
const PLACE_BOUND_NAMES = ['super', 'self', 'caller', 'varargs', 'kwargs'];
const LOOP_CONTROLS = ['break', 'continue'];

export interface Extraction {
  /** The spans that could move, the tidiest first: the selection's whole lines, then the selection. */
  readonly spans: readonly Span[];
  /** The names that the selection reads from outside itself. */
  readonly freeNames: readonly Name[];
}

/** Throws an `InputError` that says why a selection cannot move. */
export function planExtraction(selection: Selection): Extraction {
  const { document } = selection;
  const selected = sourceText(document, selection.span);
  const start = selection.span.end - selected.trimStart().length;
  const span = { start, end: start + selected.trim().length };
  if (span.start === span.end) throw new InputError('Select the text to extract.');
  if (document.tree.errors.length > 0) throw new InputError('Mend this template’s syntax errors first.');
  const { around, inside } = nodesBySide(selection, span);
  checkSurroundings(selection, around);
  for (const { node, ancestors } of inside) checkMovable(node, ancestors);
  checkNamesStay(selection, span, inside);
  const visible = selection.analysis.variablesAt(document.path, span.start);
  const freeNames = inside.flatMap(({ node }) =>
    node.type === 'Name' && isFree(selection, span, node, visible.has(node.name)) ? [node] : [],
  );
  return { spans: [...wholeLines(selection, span), span], freeNames };
}

interface Placed {
  readonly node: AnyNode;
  /** Those that move with it. */
  readonly ancestors: readonly AnyNode[];
}

function nodesBySide({ document: { tree } }: Selection, span: Span): { around: AnyNode[]; inside: Placed[] } {
  const isCut = (whole: Span): boolean => overlaps(whole, span) && !encloses(span, whole);
  const around: AnyNode[] = [];
  const inside: Placed[] = [];
  walk(tree, (node, ancestors) => {
    if (node === tree) return;
    if (encloses(span, node))
      inside.push({ node, ancestors: ancestors.slice(1).filter((outer) => encloses(span, outer)) });
    else if (overlaps(node, span)) around.push(node);
  });
  const cutsToken = [...islandsOf(tree), ...tree.tokens.filter(({ type }) => type === 'comment')].some(isCut);
  if (cutsToken || around.some((node) => 'tags' in node && node.tags.some((tag) => overlaps(tag, span)))) {
    throw new InputError('Select whole tags, each with its end tag.');
  }
  return { around, inside };
}

function keywordOfNode(node: AnyNode): string {
  return 'tags' in node ? node.tags[0].keyword.text : '';
}

function checkSurroundings({ document }: Selection, around: readonly AnyNode[]): void {
  const sealed = around.map(keywordOfNode).find((keyword) => SEALED_TAGS.includes(keyword));
  if (sealed) throw new InputError(`Text inside a "${sealed}" tag would print differently elsewhere.`);
  const isChild = allNodes(document.tree).some(({ type }) => type === 'Extends');
  if (isChild && !around.some(({ type }) => ['Block', 'Macro', 'AssignBlock'].includes(type))) {
    throw new InputError('A child template prints nothing outside its blocks.');
  }
}

function checkMovable(node: AnyNode, ancestors: readonly AnyNode[]): void {
  const keyword = keywordOfNode(node);
  const isWithin = (type: AnyNode['type']): boolean => ancestors.some((outer) => outer.type === type);
  const isBound =
    PLACE_BOUND_TAGS.includes(keyword) ||
    (LOOP_CONTROLS.includes(keyword) && !isWithin('For')) ||
    (node.type === 'Name' && PLACE_BOUND_NAMES.includes(node.name) && !isWithin('Macro'));
  if (isBound) throw new InputError(`"${node.type === 'Name' ? node.name : keyword}" works only where it stands.`);
}

function checkNamesStay(selection: Selection, span: Span, inside: readonly Placed[]): void {
  const names = inside
    // Only an `if` lets a name that is set inside it be seen after it.
    .filter(({ ancestors }) => ancestors.every(({ type }) => type === 'If'))
    .flatMap(({ node }) => namesDeclaredBy(selection.document, node).map(({ text }) => text));
  const needed = [...new Set(names)].find((name) => isNeededOutside(selection, span, name));
  if (needed) throw new InputError(`"${needed}" is set in the selection and used outside it.`);
}

function isNeededOutside(selection: Selection, span: Span, name: string): boolean {
  const isInside = (place: Place): boolean => place.path === selection.document.path && encloses(span, place.span);
  const mentions = mentionsOf(selection, name).filter(({ kind }) => kind === 'variable');
  const declared = mentions.filter((mention) => isInside(mention) && isDefinition(mention));
  if (declared.length === 0) return false;
  const linked = sameMentions(selection, { ...declared[0], definitions: declared });
  return linked.some((mention) => !isInside(mention) && !isDefinition(mention));
}

function isFree({ analysis, document }: Selection, span: Span, node: Name, isVisibleBefore: boolean): boolean {
  const variable = analysis.variableOf(document.path, node);
  if (!variable || variable.definitions.length === 0) return variable?.origin !== 'loop' || isVisibleBefore;
  const isOwn = variable.definitions.every((place) => place.path === document.path && encloses(span, place.span));
  // A `set` that an `if` skips leaves the outer value in place.
  return !isOwn || (variable.origin === 'local' && isVisibleBefore);
}

function wholeLines({ document: { text, lines } }: Selection, span: Span): Span[] {
  const start = lines.lineSpan(lines.positionAt(span.start).line).start;
  const end = lines.lineSpan(lines.positionAt(span.end).line + 1).start;
  const isAlone = text.slice(start, span.start).trim() === '' && text.slice(span.end, end).trim() === '';
  return isAlone ? [{ start, end }] : [];
}

/** Every way to pick one item from each list, the first items first. */
export function combinations<Lists extends readonly (readonly unknown[])[]>(
  ...lists: Lists
): { [Index in keyof Lists]: Lists[Index][number] }[] {
  const picks = lists.reduce<unknown[][]>(
    (done, list) => done.flatMap((pick) => list.map((item) => [...pick, item])),
    [[]],
  );
  return picks as { [Index in keyof Lists]: Lists[Index][number] }[];
}

/** The template's tokens after some edits. */
export function tokensAfter({ analysis, document }: Selection, edits: readonly TextEdit[]): readonly Token[] {
  return analysis.project.environment.parse(applyEdits(document.text, edits)).tokens;
}

/** Whether `tokens`, with `moved` put back in place of those in `call`, are the template's own again. */
export function restores(
  { document }: Selection,
  tokens: readonly Token[],
  call: Span,
  moved: readonly Token[],
): boolean {
  const restored = tokens.flatMap((token) => {
    if (token.type === 'data' || !overlaps(token, call)) return [token];
    return token.start === call.start ? moved : [];
  });
  return sameMeaning(document.tree.tokens, restored);
}

export function refuseWhiteSpace(): never {
  throw new InputError('This selection cannot move without a change to the white space that it prints.');
}

/** `name`, or else `name_2` and so on. */
export function firstFreeName(name: string, isTaken: (name: string) => boolean): string {
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = `${name}_${count}`;
  return candidate;
}

import type { Span } from '../core/lines.ts';
import { type AnyNode, nodesAt, type Token } from '../jinja/index.ts';
import { type Island, islandAround, isOperator, isWord, keywordOf } from './islands.ts';
import { type Subject, touches } from './subject.ts';

/** What the grammar allows at the cursor. */
export type Slot =
  | 'text'
  | 'comment'
  | 'tag-name'
  | 'string'
  | 'attribute'
  | 'filter'
  | 'test'
  | 'block-name'
  | 'imported-name'
  | 'new-name'
  | 'operand'
  | 'operator';

/** A bracket that is open at the cursor. */
interface OpenBracket {
  readonly token: Token;
  /** The tokens of each comma-separated part so far, without those in inner brackets. The cursor is in the last. */
  readonly parts: Token[][];
}

/** Read from tokens, which half-typed text disturbs less than it does the tree. */
export interface Cursor extends Subject {
  readonly offset: number;
  readonly slot: Slot;
  readonly island?: Island;
  /** The first word of the tag that the cursor is in. */
  readonly keyword?: string;
  /** The name or the string's content that is being typed; empty before its first letter. */
  readonly word: Span;
  /** The island's tokens before that word. */
  readonly before: readonly Token[];
  /** Outermost first. */
  readonly brackets: readonly OpenBracket[];
  /** The statements and expressions around the start of the word, outermost first. */
  readonly nodes: readonly AnyNode[];
}

const OPERATOR_WORDS = ['and', 'or', 'not', 'in', 'is', 'if', 'else'];

export function cursorAt(subject: Subject, offset: number): Cursor {
  const { tree, text } = subject.document;
  const island = islandAround(tree, offset);
  const nothing = { start: offset, end: offset };
  if (!island) {
    const inComment = tree.tokens.some(({ type, start, end }) => type === 'comment' && start < offset && offset < end);
    const slot = inComment ? 'comment' : 'text';
    return { ...subject, offset, slot, word: nothing, before: [], brackets: [], nodes: nodesAt(tree, offset) };
  }
  const quoted = island.inner.find((token) => isQuoteAround(token, offset));
  const name = island.inner.find((token) => token.type === 'name' && touches(token, offset));
  const before = island.inner.filter(({ end }) => end <= (quoted ?? name ?? nothing).start);
  const word = quoted
    ? quotedWord(text, quoted, offset)
    : { start: (name ?? nothing).start, end: (name ?? nothing).end };
  const keyword = before.length > 0 ? keywordOf(island) : undefined;
  const brackets = openBrackets(before);
  const slot = quoted ? 'string' : slotAfter(island, keyword, before, brackets.length);
  const nodes = nodesAt(tree, Math.min(word.start, island.end));
  return { ...subject, offset, slot, island, keyword, word, before, brackets, nodes };
}

/** A string with a fault has no closing quote yet, so its end is inside it too. */
function isQuoteAround({ type, start, end, fault }: Token, offset: number): boolean {
  return type === 'string' && start < offset && offset < (fault ? end + 1 : end);
}

/** An unclosed string can swallow what follows it, so the word ends where a path would. */
function quotedWord(text: string, token: Token, offset: number): Span {
  const rest = /^[^\s"'%{}<>]*/.exec(text.slice(offset, offset + 256))?.[0] ?? '';
  return { start: token.start + 1, end: offset + rest.length };
}

function openBrackets(tokens: readonly Token[]): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (const token of tokens) {
    if (isOperator(token, '(', '[', '{')) open.push({ token, parts: [[]] });
    else if (isOperator(token, ')', ']', '}')) open.pop();
    else if (isOperator(token, ',')) open.at(-1)?.parts.push([]);
    else open.at(-1)?.parts.at(-1)?.push(token);
  }
  return open;
}

function slotAfter(island: Island, keyword: string | undefined, before: readonly Token[], depth: number): Slot {
  const last = before.at(-1);
  if (!last) return island.opener.type === 'tagStart' ? 'tag-name' : 'operand';
  if (isOperator(last, '.')) return 'attribute';
  if (isOperator(last, '|')) return 'filter';
  if (isWord(last, 'is') || (isWord(last, 'not') && isWord(before.at(-2), 'is'))) return 'test';
  const slot = keyword === undefined ? undefined : TAG_SLOTS.get(keyword)?.(before, depth);
  if (slot) return slot;
  if (keyword !== undefined && before.length === 1) return 'operand';
  return endsOperand(before) ? 'operator' : 'operand';
}

function endsOperand(before: readonly Token[]): boolean {
  const last = before[before.length - 1];
  if (last.type === 'operator') return isOperator(last, ')', ']', '}');
  return !isWord(last, ...OPERATOR_WORDS) || isOperator(before.at(-2), '.');
}

type SlotRule = (before: readonly Token[], depth: number) => Slot | undefined;

function startsItem(before: readonly Token[]): boolean {
  return before.length === 1 || isOperator(before.at(-1), ',', '(');
}

const afterKeyword =
  (slot: Slot): SlotRule =>
  (before) =>
    before.length === 1 ? slot : undefined;

const importSlot: SlotRule = (before) => {
  if (isWord(before.at(-1), 'as')) return 'new-name';
  const isInList = before.slice(1).some((token) => isWord(token, 'import'));
  return isInList && (isWord(before.at(-1), 'import') || startsItem(before)) ? 'imported-name' : undefined;
};

const TAG_SLOTS = new Map<string, SlotRule>([
  ['block', afterKeyword('block-name')],
  ['endblock', afterKeyword('block-name')],
  ['filter', afterKeyword('filter')],
  ['set', afterKeyword('new-name')],
  ['import', importSlot],
  ['from', importSlot],
  ['for', (before) => (startsItem(before) && !before.some((token) => isWord(token, 'in')) ? 'new-name' : undefined)],
  ['macro', (before, depth) => (depth <= 1 && startsItem(before) ? 'new-name' : undefined)],
  ['with', (before, depth) => (depth === 0 && startsItem(before) ? 'new-name' : undefined)],
]);

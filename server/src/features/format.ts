import { applyEdits, type TextEdit } from '../core/edits.ts';
import type { Span } from '../core/lines.ts';
import { encloses } from '../core/lines.ts';
import type { Token } from '../jinja/index.ts';
import { type Island, islandsOf, isOperator, isWord, keywordOf } from './islands.ts';
import { sameMeaning } from './meaning.ts';
import type { Subject } from './subject.ts';
import { mayEdit } from './subject.ts';

/** Words that are followed by an operand, so that `not (a)` is no call and `in -1` no subtraction. */
const LEADING_WORDS = ['and', 'or', 'not', 'in', 'is', 'if', 'else'];

/** Tidies the spaces inside delimiters. It gives no edits unless the template's tokens stay exactly as they were. */
export function formatTemplate(subject: Subject, range?: Span): TextEdit[] {
  if (!mayEdit(subject)) return [];
  const { analysis, document } = subject;
  const { text, tree } = document;
  const { environment } = analysis.project;
  const openers = [environment.options.blockStart, environment.options.variableStart];
  const errorStarts = tree.errors.map(({ start }) => start).sort((left, right) => right - left);
  const isSound = (island: Island): boolean => {
    while ((errorStarts.at(-1) ?? island.start) < island.start) errorStarts.pop();
    return (errorStarts.at(-1) ?? island.end) >= island.end;
  };
  const edits = islandsOf(tree)
    // A line statement has no delimiters to tidy.
    .filter((island) => isSound(island) && openers.some((opener) => text.startsWith(opener, island.start)))
    .filter((island) => !range || encloses(range, island))
    .flatMap((island) => tidy(text, island));
  return edits.length > 0 && sameMeaning(tree.tokens, environment.parse(applyEdits(text, edits)).tokens) ? edits : [];
}

function tidy(text: string, island: Island): TextEdit[] {
  const { opener, inner, closer } = island;
  if (inner.length === 0 || [...inner, closer].some(({ fault }) => fault)) return [];
  const tokens = [opener, ...inner, closer];
  const gaps = [' ', ...innerGaps(island), ' '];
  return gaps.flatMap((gap, index) => {
    const span = { start: tokens[index].end, end: tokens[index + 1].start };
    const present = text.slice(span.start, span.end);
    // Line breaks and the indentation after them are the author's layout.
    return gap === undefined || gap === present || /[^ \t]/.test(present) ? [] : [{ ...span, text: gap }];
  });
}

/** What belongs between each two neighbours, or undefined to leave it as it is. */
function innerGaps(island: Island): (string | undefined)[] {
  const { inner } = island;
  const keyword = keywordOf(island);
  const open: string[] = [];
  const expectsOperand = (index: number): boolean => {
    if (index < 0 || (index === 0 && keyword !== undefined)) return true;
    if (inner[index].type === 'operator') return !isOperator(inner[index], ')', ']', '}');
    return isWord(inner[index], ...LEADING_WORDS) && !isOperator(inner[index - 1], '.', '|');
  };
  return inner.slice(1).map((right, index) => {
    const left = inner[index];
    if (isOperator(left, '(', '[', '{')) open.push(left.value);
    if (isOperator(left, ')', ']', '}')) open.pop();
    if (index === 0 && keyword !== undefined) return gapAfterKeyword(keyword, right);
    const isSign = isOperator(left, '-', '+', '*', '**') && expectsOperand(index - 1);
    if (isSign) return right.type === 'operator' && !isOperator(right, '(', '[', '{') ? undefined : '';
    if (isOperator(left, '=') || isOperator(right, '=')) return gapAtEquals(keyword, open.length);
    if (isOperator(right, '(', '[') && !expectsOperand(index)) return gapBeforeBracket(keyword, inner, index, open);
    return gapBetween(left, right, open.at(-1));
  });
}

function gapAfterKeyword(keyword: string, right: Token): string {
  return isOperator(right, ':') || (keyword === 'call' && isOperator(right, '(')) ? '' : ' ';
}

function gapAtEquals(keyword: string | undefined, depth: number): string | undefined {
  if (depth > 0) return '';
  return keyword === 'set' || keyword === 'with' ? ' ' : undefined;
}

/** In `x is divisibleby [1]` and `{% call(a) (m)() %}` the bracket starts a new operand. */
function gapBeforeBracket(
  keyword: string | undefined,
  inner: readonly Token[],
  index: number,
  open: readonly string[],
): string | undefined {
  const followsTest =
    isWord(inner[index - 1], 'is') || (isWord(inner[index - 1], 'not') && isWord(inner[index - 2], 'is'));
  const followsParameters = keyword === 'call' && open.length === 0 && isOperator(inner[index], ')');
  return followsTest || followsParameters ? undefined : '';
}

function gapBetween(left: Token, right: Token, bracket: string | undefined): string | undefined {
  if (isOperator(left, '.') || isOperator(right, '.')) {
    // `1 .5` is not `1.5`.
    return [left, right].some(({ type }) => type === 'integer' || type === 'float') ? undefined : '';
  }
  if (isOperator(left, '(', '[', '{', '|') || isOperator(right, ')', ']', '}', '|', ',', ':')) return '';
  return isOperator(left, ':') && bracket === '[' ? '' : ' ';
}

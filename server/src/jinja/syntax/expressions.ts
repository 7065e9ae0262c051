import type { BinaryOperator } from '../../python/value.ts';
import type { Compare, CompareOperator, Expression } from '../ast.ts';
import { missing, parseFilters, parsePostfix, parsePrimary } from './operands.ts';
import type { TokenStream } from './token-stream.ts';

type Parse = (stream: TokenStream) => Expression;

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in'];

function atAny(stream: TokenStream, operators: readonly string[]): boolean {
  return operators.includes(stream.current.value) && stream.at(stream.current.value);
}

function parseUnary(stream: TokenStream, withFilters = true): Expression {
  const { start, value } = stream.current;
  let node: Expression;
  if ((value === '-' || value === '+') && stream.skip(value)) {
    const operand = stream.nested(() => parseUnary(stream, false)) ?? missing(stream);
    node = { type: 'Unary', operator: value, operand, start, end: endOf(stream, operand) };
  } else {
    node = parsePrimary(stream);
  }
  node = parsePostfix(stream, node, start);
  return withFilters ? parseFilters(stream, node, start) : node;
}

/** A missing last part lies beyond the last token, and a closing parenthesis beyond the last part. */
export function endOf(stream: TokenStream, last: Expression): number {
  return Math.max(stream.previousEnd, last.end);
}

function binaryLevel(operators: readonly string[], parseOperand: Parse): Parse {
  return (stream) => {
    const start = stream.current.start;
    let left = parseOperand(stream);
    while (atAny(stream, operators)) {
      const operator = stream.next().value;
      const right = parseOperand(stream);
      const end = endOf(stream, right);
      left =
        operator === 'and' || operator === 'or'
          ? { type: 'Logical', operator, left, right, start, end }
          : { type: 'Binary', operator: operator as BinaryOperator, left, right, start, end };
    }
    return left;
  };
}

const parseProduct = binaryLevel(['*', '/', '//', '%'], binaryLevel(['**'], parseUnary));

function parseConcat(stream: TokenStream): Expression {
  const start = stream.current.start;
  const items = [parseProduct(stream)];
  while (stream.skip('~')) items.push(parseProduct(stream));
  return items.length === 1 ? items[0] : { type: 'Concat', items, start, end: endOf(stream, items[items.length - 1]) };
}

const parseSum = binaryLevel(['+', '-'], parseConcat);

function readComparison(stream: TokenStream): CompareOperator | undefined {
  if (atAny(stream, COMPARISONS)) return stream.next().value as CompareOperator;
  if (!stream.atPair('not', 'in')) return undefined;
  stream.next();
  stream.next();
  return 'not in';
}

function parseCompare(stream: TokenStream): Expression {
  const start = stream.current.start;
  const left = parseSum(stream);
  const rest: Compare['rest'][number][] = [];
  for (let operator = readComparison(stream); operator; operator = readComparison(stream)) {
    rest.push({ operator, operand: parseSum(stream) });
  }
  if (rest.length === 0) return left;
  return { type: 'Compare', left, rest, start, end: endOf(stream, rest[rest.length - 1].operand) };
}

function parseNot(stream: TokenStream): Expression {
  const start = stream.current.start;
  if (!stream.skip('not')) return parseCompare(stream);
  const operand = stream.nested(() => parseNot(stream)) ?? missing(stream);
  return { type: 'Unary', operator: 'not', operand, start, end: endOf(stream, operand) };
}

const parseOr = binaryLevel(['or'], binaryLevel(['and'], parseNot));

function parseConditional(stream: TokenStream): Expression {
  const start = stream.current.start;
  let node = parseOr(stream);
  while (stream.skip('if')) {
    const test = parseOr(stream);
    const alternate = stream.skip('else') ? parseExpression(stream) : undefined;
    node = { type: 'Conditional', test, consequent: node, alternate, start, end: endOf(stream, alternate ?? test) };
  }
  return node;
}

export function parseExpression(stream: TokenStream): Expression {
  return stream.nested(() => parseConditional(stream)) ?? missing(stream);
}

/** An expression that leaves a following `if` alone. */
export function parsePlainExpression(stream: TokenStream): Expression {
  return parseOr(stream);
}

/** One item, or a tuple of them without parentheses. */
export function parseTuple(stream: TokenStream, parseItem: Parse = parseExpression): Expression {
  const start = stream.current.start;
  const items = [parseItem(stream)];
  if (!stream.at(',')) return items[0];
  while (stream.skip(',') && !stream.atTagEnd() && !stream.at(')')) items.push(parseItem(stream));
  return { type: 'Tuple', items, start, end: endOf(stream, items[items.length - 1]) };
}

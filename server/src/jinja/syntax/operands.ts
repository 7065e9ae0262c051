import { limits } from '../../core/limits.ts';
import { PyFloat } from '../../python/index.ts';
import type { Value } from '../../python/value.ts';
import type { Arguments, Expression, Filter, Identifier, KeywordArgument, Missing, Token } from '../ast.ts';
import { endOf, parseExpression, parseTuple } from './expressions.ts';
import type { TokenStream } from './token-stream.ts';

const CONSTANTS = new Map<string, Value>(
  Object.entries({ true: true, True: true, false: false, False: false, none: null, None: null }),
);
const TEST_ARGUMENT_TYPES = ['name', 'string', 'integer', 'float'];

/** An empty node just before the current token. */
export function missing(stream: TokenStream): Missing {
  return { type: 'Missing', start: stream.current.start, end: stream.current.start };
}

function closeBracket(stream: TokenStream, opening: Token, closing: string): void {
  if (stream.skip(closing)) return;
  if (stream.atTagEnd()) stream.fail(`This '${opening.value}' is not closed with '${closing}'.`, opening);
  else stream.failExpecting(`',' or '${closing}'`);
}

/** Reads an opening bracket, items between commas and the closing bracket. Gives the offset where that ends. */
export function parseBracketed(stream: TokenStream, closing: string, parseItem: () => void, trailing = true): number {
  const opening = stream.next();
  for (let first = true; !stream.atTagEnd(); first = false) {
    if (stream.at(closing) && (first || trailing)) break;
    parseItem();
    if (!stream.skip(',')) break;
  }
  const end = stream.at(closing) ? stream.current.end : stream.current.start;
  closeBracket(stream, opening, closing);
  return end;
}

function parseInteger(stream: TokenStream): Expression {
  const { start, end, value } = stream.current;
  const tooLong = value.length > limits.integerBits / 4;
  if (tooLong) stream.fail('This number is too large.', undefined, { kind: 'too-large' });
  stream.next();
  const exact = tooLong ? 0n : BigInt(value.replaceAll('_', ''));
  return { type: 'Literal', value: exact <= Number.MAX_SAFE_INTEGER ? Number(exact) : exact, start, end };
}

function parseParenthesized(stream: TokenStream): Expression {
  const opening = stream.next();
  const isEmpty = stream.at(')');
  const inner = isEmpty ? undefined : parseTuple(stream);
  const isBare = inner?.type === 'Tuple' && inner.start === inner.items[0]?.start;
  closeBracket(stream, opening, ')');
  if (!inner) return { type: 'Tuple', items: [], start: opening.start, end: stream.previousEnd };
  return isBare ? { ...inner, start: opening.start, end: endOf(stream, inner) } : inner;
}

function parseCollection(stream: TokenStream): Expression {
  const { start } = stream.current;
  if (stream.at('[')) {
    const items: Expression[] = [];
    return { type: 'List', items, start, end: parseBracketed(stream, ']', () => items.push(parseExpression(stream))) };
  }
  const entries: { key: Expression; value: Expression }[] = [];
  const end = parseBracketed(stream, '}', () => {
    const key = parseExpression(stream);
    entries.push({ key, value: stream.expect(':') ? parseExpression(stream) : missing(stream) });
  });
  return { type: 'Dict', entries, start, end };
}

export function parsePrimary(stream: TokenStream): Expression {
  const { type, value, start, end } = stream.current;
  if (type === 'name') {
    stream.next();
    const constant = CONSTANTS.get(value);
    return constant === undefined
      ? { type: 'Name', name: value, start, end }
      : { type: 'Literal', value: constant, start, end };
  }
  if (type === 'string') {
    let joined = '';
    while (stream.current.type === 'string') joined += stream.next().value;
    return { type: 'Literal', value: joined, start, end: stream.previousEnd };
  }
  if (type === 'integer') return parseInteger(stream);
  if (type === 'float') {
    return { type: 'Literal', value: new PyFloat(Number(stream.next().value.replaceAll('_', ''))), start, end };
  }
  if (stream.at('(')) return parseParenthesized(stream);
  if (stream.at('[') || stream.at('{')) return parseCollection(stream);
  stream.failExpecting('an expression');
  return missing(stream);
}

function parseSubscriptItem(stream: TokenStream): Expression {
  const { start } = stream.current;
  const from = stream.at(':') ? undefined : parseExpression(stream);
  if (!stream.skip(':')) return from ?? missing(stream);
  const bound = (): Expression | undefined => (stream.at(']') || stream.at(',') ? undefined : parseExpression(stream));
  const to = stream.at(':') ? undefined : bound();
  const step = stream.skip(':') ? bound() : undefined;
  return { type: 'Slice', from, to, step, start, end: Math.max(stream.previousEnd, (step ?? to)?.end ?? 0) };
}

function parseSubscript(stream: TokenStream, object: Expression, start: number): Expression {
  const inside = stream.current.end;
  const items: Expression[] = [];
  const end = parseBracketed(stream, ']', () => items.push(parseSubscriptItem(stream)), false);
  const key: Expression =
    items.length === 1 ? items[0] : { type: 'Tuple', items, start: inside, end: items.at(-1)?.end ?? inside };
  return { type: 'Subscript', object, key, start, end };
}

export function parsePostfix(stream: TokenStream, operand: Expression, start: number): Expression {
  for (let node = operand; ; ) {
    if (stream.at('(')) node = parseCall(stream, node, start);
    else if (stream.at('[')) node = parseSubscript(stream, node, start);
    else if (!stream.skip('.')) return node;
    else if (stream.current.type === 'integer') {
      node = { type: 'Subscript', object: node, key: parseInteger(stream), start, end: stream.previousEnd };
    } else {
      const name = stream.identifier("an attribute's name");
      node = { type: 'Attribute', object: node, name, start, end: name.end };
    }
  }
}

function parseArguments(stream: TokenStream): Arguments {
  const positional: Expression[] = [];
  const keywords: KeywordArgument[] = [];
  if (!stream.at('(')) return { positional, keywords, start: stream.previousEnd, end: stream.previousEnd };
  const { start } = stream.current;
  let star: Expression | undefined;
  let doubleStar: Expression | undefined;
  const misplaced = (message: string): void => stream.fail(message, undefined, { blame: start });
  const end = parseBracketed(stream, ')', () => {
    if (doubleStar) misplaced('No argument can follow a ** argument.');
    if (stream.skip('**')) doubleStar = parseExpression(stream);
    else if (stream.atKeyword()) {
      const name = stream.identifier('a name');
      stream.next();
      const value = parseExpression(stream);
      keywords.push({ name, value, start: name.start, end: endOf(stream, value) });
    } else {
      if (star) misplaced('Only named arguments can follow a * argument.');
      if (stream.skip('*')) star = parseExpression(stream);
      else {
        if (keywords.length > 0) misplaced('An argument without a name cannot follow a named one.');
        positional.push(parseExpression(stream));
      }
    }
  });
  return { positional, keywords, star, doubleStar, start, end };
}

function parseCall(stream: TokenStream, callee: Expression, start: number): Expression {
  const args = parseArguments(stream);
  return { type: 'Call', callee, args, start, end: args.end };
}

function parseDottedName(stream: TokenStream, what: string): Identifier {
  let name = stream.identifier(what);
  while (stream.skip('.')) {
    const part = stream.identifier(what);
    name = { text: `${name.text}.${part.text}`, start: name.start, end: part.end };
  }
  return name;
}

/** Reads what follows a `|`. */
export function parseFilter(stream: TokenStream, input: Expression | undefined, start?: number): Filter {
  const name = parseDottedName(stream, "a filter's name");
  const args = parseArguments(stream);
  return { type: 'Filter', input, name, args, start: start ?? name.start, end: args.end };
}

/** A test may take one argument without parentheses. */
function parseTestArguments(stream: TokenStream): Arguments {
  const { type, start } = stream.current;
  const startsOperand = TEST_ARGUMENT_TYPES.includes(type) || stream.at('[') || stream.at('{');
  if (!startsOperand || stream.at('else') || stream.at('or') || stream.at('and')) return parseArguments(stream);
  if (stream.at('is')) stream.fail("Tests cannot be chained with 'is'.");
  const argument = parsePostfix(stream, parsePrimary(stream), start);
  return { positional: [argument], keywords: [], start, end: endOf(stream, argument) };
}

export function parseFilters(stream: TokenStream, operand: Expression, start: number): Expression {
  for (let node = operand; ; ) {
    if (stream.skip('|')) node = parseFilter(stream, node, start);
    else if (stream.at('(')) node = parseCall(stream, node, start);
    else if (stream.skip('is')) {
      const negated = stream.skip('not');
      const name = parseDottedName(stream, "a test's name");
      const args = parseTestArguments(stream);
      node = { type: 'Test', input: node, name, args, negated, start, end: args.end };
    } else return node;
  }
}

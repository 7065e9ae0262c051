import type { Syntax } from './syntax.ts';

/** From the loosest to the tightest. */
const LEVELS = [
  'if',
  'or',
  'and',
  '!',
  '< > == >= <= != in not is',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / // % @',
  '~',
  '**',
];
const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level])),
);
const NOT_LEVEL = LEVELS.indexOf('!');
const SIGN_LEVEL = LEVELS.indexOf('~');

export function isOperation(kind: string): boolean {
  return kind === 'BinaryExpression' || kind === 'UnaryExpression' || kind === 'ConditionalExpression';
}

/** Builds the tree of a flat run of operands and operators anew, because Lezer reads `not a and b` as `not (a and b)`. */
export function regroup(tokens: readonly Syntax[], source: string): Syntax {
  let position = 0;
  const join = (kind: string, ...children: Syntax[]): Syntax => {
    const [{ start }, { end }] = [children[0], children[children.length - 1]];
    return { kind, start, end, text: source.slice(start, end), children };
  };
  const take = (): Syntax => tokens[position++];

  function operand(): Syntax {
    const token = take();
    if (token.kind === 'not') return join('UnaryExpression', token, expression(NOT_LEVEL));
    return ['+', '-', '~'].includes(token.text) ? join('UnaryExpression', token, expression(SIGN_LEVEL)) : token;
  }

  function extend(left: Syntax, level: number): Syntax {
    const operator = [take()];
    const { text } = operator[0];
    if (text === 'if') return join('ConditionalExpression', left, ...operator, expression(1), take(), expression(0));
    if (text === 'not' || (text === 'is' && tokens[position].kind === 'not')) operator.push(take());
    return join('BinaryExpression', left, ...operator, expression(text === '**' ? SIGN_LEVEL : level + 1));
  }

  function expression(loosest: number): Syntax {
    const nextLevel = (): number => LEVEL_OF.get(tokens[position]?.text) ?? -1;
    let left = operand();
    while (nextLevel() >= loosest) left = extend(left, nextLevel());
    return left;
  }

  const whole = expression(0);
  // What is left over has an operator that Python 3 lacks, such as `<>`.
  return position < tokens.length ? { ...tokens[position], kind: '⚠' } : whole;
}

import { limits } from '../core/limits.ts';
import { InputError } from '../core/notice.ts';
import type { CatalogEntry } from './catalog.ts';
import { fieldOf } from './header.ts';

type Formula = (count: number) => number;

export interface PluralRule {
  readonly formCount: number;
  /** The value of `Plural-Forms`, spelt so that Python can read it. */
  readonly text: string;
  readonly formFor: Formula;
}

type Operation = (left: number, right: number) => number | boolean;

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: readonly ReadonlyMap<string, Operation>[] = [
  new Map([['||', (left, right) => left !== 0 || right !== 0]]),
  new Map([['&&', (left, right) => left !== 0 && right !== 0]]),
  new Map([
    ['==', (left, right) => left === right],
    ['!=', (left, right) => left !== right],
  ]),
  new Map([
    ['<', (left, right) => left < right],
    ['>', (left, right) => left > right],
    ['<=', (left, right) => left <= right],
    ['>=', (left, right) => left >= right],
  ]),
  new Map([
    ['+', (left, right) => left + right],
    ['-', (left, right) => left - right],
  ]),
  new Map([
    ['*', (left, right) => left * right],
    // These two round as in Python, which is what runs the rule in Pelican.
    ['/', (left, right) => Math.floor(left / right)],
    ['%', (left, right) => ((left % right) + right) % right],
  ]),
];

function refuse(reason: string): never {
  throw new InputError(`Plural-Forms cannot be read: ${reason}. An example: nplurals=2; plural=(n != 1);`);
}

/** Turns the C expression into closures, so that a catalog's text is never run. */
class FormulaParser {
  private readonly tokens: string[];

  constructor(text: string) {
    this.tokens = (text.match(/\w+|[=!<>]=|&&|\|\||\S/g) ?? []).reverse();
  }

  whole(): Formula {
    const formula = this.conditional();
    return this.tokens.length === 0 ? formula : refuse(`'${this.tokens.pop()}' is out of place`);
  }

  private conditional(): Formula {
    const test = this.binary(0);
    if (this.tokens.at(-1) !== '?') return test;
    this.expect('?');
    const consequent = this.conditional();
    this.expect(':');
    const alternate = this.conditional();
    return (count) => (test(count) ? consequent(count) : alternate(count));
  }

  private binary(level: number): Formula {
    if (level === LEVELS.length) return this.operand();
    let formula = this.binary(level + 1);
    for (;;) {
      const operate = LEVELS[level].get(this.tokens.at(-1) ?? '');
      if (!operate) return formula;
      this.tokens.pop();
      const [left, right] = [formula, this.binary(level + 1)];
      formula = (count) => Number(operate(left(count), right(count)));
    }
  }

  private operand(): Formula {
    const token = this.tokens.pop() ?? refuse('it ends too soon');
    if (token === 'n') return (count) => count;
    if (/^\d+$/.test(token)) return () => Number(token);
    if (token === '!') {
      const negated = this.operand();
      return (count) => Number(!negated(count));
    }
    if (token !== '(') refuse(`'${token}' is out of place`);
    const inner = this.conditional();
    this.expect(')');
    return inner;
  }

  private expect(token: string): void {
    if (this.tokens.pop() !== token) refuse(`a '${token}' is missing`);
  }
}

/** Throws an `InputError` that has no place yet. */
export function parsePluralRule(text: string): PluralRule {
  if (text.length > limits.pluralRuleLength) refuse(`it is longer than ${limits.pluralRuleLength} characters`);
  const formCount = Number(/\bnplurals\s*=\s*(\d+)/.exec(text)?.[1] ?? 0);
  if (formCount < 1 || formCount > limits.pluralForms) refuse(`nplurals must be from 1 to ${limits.pluralForms}`);
  const formula = /\bplural\s*=([^;]*)/.exec(text)?.[1].trim() ?? refuse('plural= is missing');
  return { formCount, text: `nplurals=${formCount}; plural=${formula};`, formFor: new FormulaParser(formula).whole() };
}

/** Undefined when the field is missing or still holds the blanks of a .pot file. */
export function declaredRule(header: CatalogEntry): PluralRule | undefined {
  const text = fieldOf(header, 'Plural-Forms');
  return text && !text.includes('INTEGER') ? parsePluralRule(text) : undefined;
}

/** Without a rule of its own, a catalog counts as English does. */
export function ruleOf(header: CatalogEntry): PluralRule {
  return declaredRule(header) ?? parsePluralRule('nplurals=2; plural=(n != 1);');
}

import { limits } from '../../core/limits.ts';
import { PyError } from '../errors.ts';
import { characterClass, literal, rangeInBothCases, shorthandClass } from './classes.ts';

/** A part of a pattern. It can match a text of length n in at most `ways * n ** degree` ways. */
interface Piece {
  readonly source: string;
  readonly ways: number;
  readonly degree: number;
}

export interface Translation extends Piece {
  readonly ignoresCase: boolean;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
}

export const CONTROL_ESCAPES = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }));

export function regexError(message: string): PyError {
  return new PyError('re.error', message);
}

function plain(source: string): Piece {
  return { source, ways: 1, degree: 0 };
}

class Translator {
  private position = 0;
  private depth = 0;
  private groupCount = 0;
  private readonly groupNumbers = new Map<string, number>();
  private ignoresCase = false;

  constructor(
    private readonly pattern: string,
    private flags: string,
  ) {}

  translate(): Translation {
    for (let found = this.take(/\(\?([aimsux]+)\)/y); found; found = this.take(/\(\?([aimsux]+)\)/y))
      this.flags += found[1];
    this.ignoresCase = this.flags.includes('i');
    const whole = this.alternatives();
    if (this.position < this.pattern.length) this.fail('unbalanced parenthesis');
    return { ...whole, ignoresCase: this.ignoresCase, groupCount: this.groupCount, groupNumbers: this.groupNumbers };
  }

  private fail(message: string): never {
    throw regexError(`${message} at position ${this.position}`);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.pattern);
    this.position += match?.[0].length ?? 0;
    return match;
  }

  private alternatives(): Piece {
    let { source, ways, degree } = this.sequence();
    while (this.take(/\|/y)) {
      const next = this.sequence();
      [source, ways, degree] = [`${source}|${next.source}`, ways + next.ways, Math.max(degree, next.degree)];
    }
    return { source, ways, degree };
  }

  private skipComments(): void {
    while (this.take(/\(\?#[^)]*\)/y) || (this.flags.includes('x') && this.take(/\s+|#[^\n]*/y)));
  }

  private sequence(): Piece {
    let { source, ways, degree } = plain('');
    for (this.skipComments(); !'|)'.includes(this.pattern[this.position] ?? ')'); this.skipComments()) {
      const next = this.repeated(this.atom());
      [source, ways, degree] = [source + next.source, ways * next.ways, degree + next.degree];
    }
    return { source, ways, degree };
  }

  private repeated(piece: Piece): Piece {
    this.skipComments();
    const match = this.take(/(?:([*+?])|\{(\d+)\}|\{(\d*),(\d*)\})(\??)\+?/y);
    if (!match) return piece;
    const [, symbol, exact, least, most, lazy] = match;
    const source = `(?:${piece.source})${symbol ?? (exact ? `{${exact}}` : `{${least || 0},${most}}`)}${lazy}`;
    if (symbol === '?') return { ...piece, source, ways: piece.ways + 1 };
    const isAmbiguous = piece.ways > 1 || piece.degree > 0;
    return { source, ways: isAmbiguous ? Number.POSITIVE_INFINITY : 1, degree: exact && exact.length < 3 ? 0 : 1 };
  }

  private atom(): Piece {
    const has = (flag: string): boolean => this.flags.includes(flag);
    if (this.take(/[*+?]|\{(?:\d+|\d*,\d*)\}/y)) this.fail('nothing to repeat');
    if (this.take(/\./y)) return plain(has('s') ? '[^]' : '[^\\n]');
    if (this.take(/\^/y)) return plain(has('m') ? '(?:^|(?<=\\n))' : '^');
    if (this.take(/\$/y)) return plain(has('m') ? '(?=\\n|$)' : '(?=\\n?$)');
    if (this.take(/\[/y)) return plain(this.characterClass());
    const reference = this.take(/\(\?P=(\w+)\)|\\(?![0-7]{3})([1-9]\d?)/y);
    if (reference) return this.backReference(reference[1] ? this.groupNumbers.get(reference[1]) : Number(reference[2]));
    if (this.take(/\(/y)) return this.group();
    const special = this.take(/\\([AZbBdswDSW])/y);
    if (special) return plain(this.specialEscape(special[1]));
    const code = this.character();
    return plain(`[${this.range(code, code)}]`);
  }

  private backReference(number: number | undefined): Piece {
    if (number === undefined || number > this.groupCount) this.fail('invalid group reference');
    return { source: `(?:\\${number})`, ways: 1, degree: 1 };
  }

  private specialEscape(letter: string): string {
    if (letter === 'A' || letter === 'Z') return letter === 'A' ? '^' : '$';
    const inside = shorthandClass('bB'.includes(letter) ? 'w' : letter, this.flags.includes('a'));
    const boundary = `(?<=[${inside}])(?![${inside}])|(?<![${inside}])(?=[${inside}])`;
    if ('bB'.includes(letter)) return `(?${letter === 'b' ? '=' : '!'}${boundary})`;
    return characterClass(inside, [], letter < 'a');
  }

  private group(): Piece {
    if (++this.depth > limits.nesting) this.fail('too many nested groups');
    const outerFlags = this.flags;
    const opening = this.groupOpening();
    const inner = this.alternatives();
    if (!this.take(/\)/y)) this.fail('missing ), unterminated subpattern');
    this.flags = outerFlags;
    this.depth--;
    return { ...inner, source: `(${opening}${inner.source})` };
  }

  private groupOpening(): string {
    const lookaround = this.take(/\?<?[=!]/y);
    if (lookaround) return lookaround[0];
    const scoped = this.take(/\?>|\?([aimsux]*)(?:-([imsx]+))?:/y);
    if (scoped) {
      this.flags = [...this.flags, ...(scoped[1] ?? '')].filter((flag) => !scoped[2]?.includes(flag)).join('');
      return '?:';
    }
    const name = this.take(/\?P<([\p{L}_][\p{L}\p{N}_]*)>/uy)?.[1];
    if (!name && this.take(/\?/y)) this.fail('unknown extension');
    if (name && this.groupNumbers.has(name)) this.fail(`redefinition of group name '${name}'`);
    this.groupCount++;
    if (name) this.groupNumbers.set(name, this.groupCount);
    return '';
  }

  private range(low: number, high: number): string {
    if (low > high) this.fail('bad character range');
    if (this.flags.includes('i') && !this.ignoresCase) return rangeInBothCases(low, high);
    return low === high ? literal(low) : `${literal(low)}-${literal(high)}`;
  }

  private characterClass(): string {
    const isNegated = this.take(/\^/y) !== null;
    const complements: string[] = [];
    let members = '';
    do {
      const shorthand = this.take(/\\([dsw])(-(?!\]))?/iy);
      if (shorthand?.[2]) this.fail('bad character range');
      if (!shorthand) {
        const low = this.character();
        members += this.range(low, this.take(/-(?!\])/y) ? this.character() : low);
      } else if (shorthand[1] < 'a') complements.push(shorthandClass(shorthand[1], this.flags.includes('a')));
      else members += shorthandClass(shorthand[1], this.flags.includes('a'));
    } while (!this.take(/\]/y));
    return characterClass(members, complements, isNegated);
  }

  private character(): number {
    const numeric = this.take(/\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([0-7]{1,3}))/y);
    if (numeric) return numeric[1] ? Number.parseInt(numeric[1].slice(1), 16) : Number.parseInt(numeric[2], 8);
    const [, escaped, bare] = this.take(/\\(.)|([^\\])/suy) ?? this.fail('unexpected end of pattern');
    if (bare || !/[a-z\d]/i.test(escaped)) return (bare ?? escaped).codePointAt(0) ?? 0;
    return CONTROL_ESCAPES.get(escaped) ?? this.fail(`bad escape \\${escaped}`);
  }
}

/** Python's pattern syntax in JavaScript's, for the `u` flag. `flags` holds the letters of Python's inline flags. */
export function translatePattern(pattern: string, flags: string): Translation {
  return new Translator(pattern, flags).translate();
}

import { limits } from '../../core/limits.ts';
import { LineIndex, type Span } from '../../core/lines.ts';
import type { Identifier, ParseError, Token } from '../ast.ts';
import { closesTag } from './lexer.ts';

const TOKEN_DESCRIPTIONS: Partial<Record<Token['type'], string>> = {
  tagEnd: 'the end of the tag',
  outputEnd: 'the end of the output',
  eof: 'the end of the template',
  string: 'a string',
};

interface FailureDetails {
  readonly kind?: ParseError['kind'];
  /** An offset on the line that Jinja blames, when that is not the current token's. */
  readonly blame?: number;
}

/** A cursor over tokens that collects errors instead of throwing, at most one for each tag. */
export class TokenStream {
  readonly errors: ParseError[] = [];
  current: Token;
  /** The end of the last token that was consumed. */
  previousEnd = 0;
  /** Whether the tag being read already has its error. */
  failed = false;
  protected position = 0;
  protected readonly tokens: readonly Token[];
  private depth = 0;
  private lines?: LineIndex;

  constructor(
    readonly text: string,
    tokens: readonly Token[],
  ) {
    const end: Token = { type: 'eof', value: '', start: text.length, end: text.length };
    this.tokens = [...tokens.filter((token) => token.type !== 'comment'), end];
    this.current = this.tokens[0];
  }

  peek(distance = 1): Token {
    return this.tokens[Math.max(Math.min(this.position + distance, this.tokens.length - 1), 0)];
  }

  next(): Token {
    const token = this.current;
    if (token.type === 'eof') return token;
    if (token.fault) this.fail(token.fault);
    this.previousEnd = token.end;
    this.current = this.tokens[++this.position];
    return token;
  }

  /** Whether the current token is this operator or word. */
  at(text: string): boolean {
    return this.current.value === text && (this.current.type === 'operator' || this.current.type === 'name');
  }

  /** Whether the next two tokens are these operators or words. */
  atPair(first: string, second: string): boolean {
    return this.at(first) && this.peek().value === second && this.peek().type !== 'string';
  }

  /** Whether a `name=` comes next. */
  atKeyword(): boolean {
    return this.current.type === 'name' && this.atPair(this.current.value, '=');
  }

  atTagEnd(): boolean {
    return closesTag(this.current) || this.current.type === 'eof';
  }

  skip(text: string): boolean {
    const found = this.at(text);
    if (found) this.next();
    return found;
  }

  expect(text: string): boolean {
    if (this.skip(text)) return true;
    this.failExpecting(`'${text}'`);
    return false;
  }

  /** A name, or an empty one at the place where it is lacking. */
  identifier(what: string): Identifier {
    if (this.current.type === 'name') {
      const { value, start, end } = this.next();
      return { text: value, start, end };
    }
    this.failExpecting(what);
    return { text: '', start: this.previousEnd, end: this.previousEnd };
  }

  failExpecting(what: string): void {
    const { type, value, fault } = this.current;
    if (fault && !this.atTagEnd()) this.fail(fault);
    else this.fail(`Expected ${what}, but found ${TOKEN_DESCRIPTIONS[type] ?? `'${value.slice(0, 40)}'`}.`);
  }

  fail(message: string, span?: Span, details: FailureDetails = {}): void {
    if (!this.failed) this.report(message, span, details);
    this.failed = true;
  }

  /** Runs one level deeper, or gives undefined past the limit on nesting. */
  nested<Result>(parse: () => Result): Result | undefined {
    if (this.depth >= limits.nesting) {
      this.fail(`This is nested more than ${limits.nesting} levels deep.`, undefined, { kind: 'too-deep' });
      return undefined;
    }
    this.depth++;
    const result = parse();
    this.depth--;
    return result;
  }

  protected report(message: string, span: Span | undefined, { kind = 'syntax', blame }: FailureDetails): void {
    const { current } = this;
    const previous = this.tokens[Math.max(this.position - 1, 0)];
    const { start, end } = span ?? (current.start === current.end ? previous : current);
    this.lines ??= new LineIndex(this.text);
    const { line } = this.lines.positionAt(blame ?? (current.type === 'eof' ? this.lastToken() : current).start);
    this.errors.push({ kind, message, start, end, line });
  }

  /** Jinja gives the end of the template the line of the last token, and makes none for `raw` and `endraw`. */
  private lastToken(): Token {
    const { tokens } = this;
    let index = Math.max(tokens.length - 2, 0);
    while (index > 2 && tokens[index - 2].type === 'tagStart' && /^(?:end)?raw$/.test(tokens[index - 1].value))
      index -= 3;
    return tokens[index];
  }
}

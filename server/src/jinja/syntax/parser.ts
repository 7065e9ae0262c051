import { limits } from '../../core/limits.ts';
import type { Body, Expression, ExtensionTag, Identifier, Statement, Tag, Token } from '../ast.ts';
import { isDeeperThan } from '../walk.ts';
import { parseExpression, parseTuple } from './expressions.ts';
import { type OpenBlock, OpenBlocks } from './open-blocks.ts';
import { statementParsers } from './statements.ts';
import type { TagDescription } from './tags.ts';
import { parseTarget } from './targets.ts';
import { TokenStream } from './token-stream.ts';

/** Chains such as `a + b + …` nest without brackets. They may go deeper than brackets, but not without end. */
const DEEPEST_CHAIN = 3 * limits.nesting;

/** What may divide the body of a tag that we do not know. */
const FOREIGN_MIDDLES = ['else', 'elif', 'plural', 'pluralize'];

export type TagParts = Partial<Pick<ExtensionTag, 'expressions' | 'bindings' | 'body' | 'data'>>;

export interface TagSyntax extends TagDescription {
  /** Starts after the keyword. The rest of the last tag is checked and consumed afterwards. */
  parse?(parser: Parser): TagParts;
}

/** The tags that are not built in. */
export interface TagLookup {
  find(name: string, text: string): TagSyntax | undefined;
  /** Words the error for a tag that `find` does not know. */
  explain(name: string): string;
}

/** A statement whose tags are being read. */
interface Pending {
  readonly tags: Tag[];
  open?: { readonly start: number; readonly keyword: Identifier };
  unclosed?: boolean;
}

/** Parses statements. Its public methods are what an extension's tag parses with. */
export class Parser extends TokenStream {
  private readonly blocks: OpenBlocks;

  private pending: Pending = { tags: [] };
  private abandoned = false;

  constructor(
    text: string,
    tokens: readonly Token[],
    private readonly lookup: TagLookup,
    recovering: boolean,
  ) {
    super(text, tokens);
    this.blocks = new OpenBlocks(text, this.tokens, recovering);
  }

  /** The keyword of the tag being read: after `body`, the middle or end tag that stopped it. Empty if that is missing. */
  get keyword(): string {
    return this.pending.open?.keyword.text ?? '';
  }

  expression(): Expression {
    return this.bounded(parseExpression);
  }

  /** An expression, or several as a tuple. */
  tuple(): Expression {
    return this.bounded(parseTuple);
  }

  target(withNamespaces = false): Expression {
    return this.bounded((stream) => parseTarget(stream, withNamespaces));
  }

  /** Parses with `parse`, and drops a result that is too deep for code that walks it. */
  bounded(parse: (stream: TokenStream) => Expression): Expression {
    const first = this.position;
    const node = parse(this);
    if (this.position - first < DEEPEST_CHAIN || !isDeeperThan(node, DEEPEST_CHAIN)) return node;
    const message = `This expression chains more than ${DEEPEST_CHAIN} operations.`;
    this.fail(message, this.tokens[first], { kind: 'too-deep', blame: node.start });
    return { type: 'Missing', start: node.start, end: node.end };
  }

  /** Skips whatever is left inside the tag. */
  skipArguments(): void {
    while (!this.atTagEnd()) this.next();
  }

  /** Ends the current tag, then reads statements up to and including the keyword of the `end` or a `middle` tag. */
  body(end: string, middle: readonly string[] = []): Body {
    const { pending } = this;
    if (pending.unclosed) return [];
    this.skip(':');
    this.finishTag();
    const block = { tag: pending.tags[0], end, accepts: [...middle, end], isFaulty: this.failed };
    this.blocks.stack.push(block);
    const body = this.nested(() => this.statements()) ?? this.abandon();
    this.pending = pending;
    this.closeBlock(block);
    this.blocks.stack.pop();
    return body;
  }

  /** Reads to the end of the text, or to a tag that concerns the innermost open block. */
  statements(): Statement[] {
    const body: Statement[] = [];
    while (this.current.type !== 'eof') {
      const { type, value, start, end } = this.current;
      this.failed = false;
      if (type === 'outputStart') body.push(this.output());
      else if (type !== 'tagStart') {
        this.next();
        if (type === 'data') body.push({ type: 'Text', value, start, end });
      } else if (this.judgeNextTag() === 'unrelated') this.statement(body);
      else break;
    }
    return body;
  }

  private abandon(): Body {
    this.abandoned = true;
    while (this.current.type !== 'eof') this.next();
    return [];
  }

  private judgeNextTag(): ReturnType<OpenBlocks['judge']> {
    const { type, value } = this.peek();
    if (type !== 'name') return 'unrelated';
    return this.blocks.judge(value, this.current.start, statementParsers.has(value));
  }

  private closeBlock({ tag, end, isFaulty }: OpenBlock): void {
    const verdict = this.current.type === 'eof' ? 'left-open' : this.judgeNextTag();
    const name = tag.keyword.text;
    if (verdict !== 'accepted') this.blocks.count(end, 1);
    if (verdict === 'left-open') {
      const isNews = !isFaulty && !this.abandoned && !this.blocks.mayBeMistyped(end);
      if (isNews) this.report(`This '${name}' is never closed with '${end}'.`, tag.keyword, {});
      this.blocks.excuse(end);
      this.pending.unclosed = true;
      this.failed = true;
      return;
    }
    const keyword = this.openTag();
    if (verdict === 'accepted') return;
    this.blocks.count(keyword.text, -1);
    this.fail(`Expected '${end}' to close '${name}', but found '${keyword.text}'.`, keyword);
  }

  private openTag(): Identifier {
    this.failed = false;
    const { start } = this.next();
    const keyword = this.identifier("a tag's name");
    this.pending.open = { start, keyword };
    return keyword;
  }

  private finishTag(): void {
    const { open, tags } = this.pending;
    if (!open) return;
    tags.push({ ...open, end: this.closeDelimiter('the end of the tag') });
    this.pending.open = undefined;
  }

  private closeDelimiter(expected: string): number {
    if (this.at('=')) this.fail("Unexpected '='. To compare, write '=='.");
    if (this.at(':') && this.peek(-2).value === '|') this.fail("A filter's arguments go in parentheses.");
    if (!this.atTagEnd() || this.current.type === 'eof') this.failExpecting(expected);
    this.skipArguments();
    return this.next().end;
  }

  private output(): Statement {
    const { start } = this.next();
    const value = this.tuple();
    return { type: 'Output', value, start, end: this.closeDelimiter('the end of the output') };
  }

  private statement(body: Statement[]): void {
    const pending: Pending = { tags: [] };
    this.pending = pending;
    const keyword = this.openTag();
    const fields = statementParsers.get(keyword.text)?.(this) ?? this.extensionTag(keyword.text);
    if (!fields) {
      this.unknownTag(keyword, body);
      return;
    }
    this.finishTag();
    const { tags, unclosed } = pending;
    const end = unclosed ? Math.max(this.current.start, this.previousEnd) : tags[tags.length - 1].end;
    body.push({ ...fields, tags, ...(unclosed && { unclosed }), start: tags[0].start, end } as Statement);
  }

  private extensionTag(name: string): Omit<ExtensionTag, 'tags' | 'start' | 'end'> | undefined {
    const syntax = name === '' ? undefined : this.lookup.find(name, this.text);
    return syntax && { type: 'ExtensionTag', name, expressions: [], bindings: [], body: [], ...syntax.parse?.(this) };
  }

  /** An unknown tag that has an end tag keeps its `else` and that end tag from disturbing the blocks around it. */
  private unknownTag(keyword: Identifier, body: Statement[]): void {
    const { pending } = this;
    const end = `end${keyword.text}`;
    if (this.blocks.isExplained(keyword.text)) this.failed = true;
    const { kind, message } = this.explain(keyword.text);
    this.fail(message, keyword, { kind, blame: keyword.start });
    if (kind === 'unknown-tag' && !this.blocks.holds(end)) this.blocks.noteUnknown(keyword.text);
    const parts: Body[] = [];
    do {
      this.skipArguments();
      if (keyword.text === '' || !this.blocks.holds(end)) break;
      parts.push(this.body(end, FOREIGN_MIDDLES));
    } while (FOREIGN_MIDDLES.includes(this.keyword));
    this.skipArguments();
    this.finishTag();
    pending.tags.forEach((tag, index) => {
      body.push({ type: 'UnknownTag', name: tag.keyword.text, tags: [tag], start: tag.start, end: tag.end });
      for (const statement of parts[index] ?? []) body.push(statement);
    });
  }

  private explain(name: string): { kind: 'syntax' | 'unknown-tag'; message: string } {
    const isStrayEnd = name.startsWith('end') && statementParsers.has(name.slice(3));
    if (!isStrayEnd && name !== 'else' && name !== 'elif')
      return { kind: 'unknown-tag', message: this.lookup.explain(name) };
    const inner = this.blocks.stack.at(-1);
    const hint = inner ? ` The open '${inner.tag.keyword.text}' needs '${inner.end}'.` : '';
    return { kind: 'syntax', message: `No open tag takes '${name}' here.${hint}` };
  }
}

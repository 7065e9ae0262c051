import type { Tag, Token } from '../ast.ts';
import { lastLineStart, skipSpacesBack } from './characters.ts';
import { closesTag } from './lexer.ts';

export interface OpenBlock {
  readonly tag: Tag;
  readonly end: string;
  /** The middle and end tags that it takes now. */
  readonly accepts: readonly string[];
  /** Its opening tag has an error already, so a missing end tag is no news. */
  readonly isFaulty: boolean;
}

/** What a tag means to the innermost open block. */
export type Verdict = 'accepted' | 'misspelt-end' | 'left-open' | 'unrelated';

const WIDEST_INDENT = 200;

/** `{% set a = 1 %}` has no end tag, so it is not counted as opening a block. */
function assignsInline(tokens: readonly Token[], keyword: number): boolean {
  if (tokens[keyword].value !== 'set') return false;
  for (let index = keyword; index < tokens.length && !closesTag(tokens[index]); index++) {
    const { type, value } = tokens[index];
    if (type === 'operator' && (value === '=' || value === '|')) return value === '=';
  }
  return false;
}

/** The blocks being parsed. Counts of the file's tags tell a missing end tag from a misspelt or a stray one. */
export class OpenBlocks {
  readonly stack: OpenBlock[] = [];
  /** How many tags have each keyword, corrected for the faults that have been reported. */
  private readonly counts = new Map<string, number>();

  /** End tags whose fault has been reported at their opening tag. */
  private readonly excused = new Set<string>();
  /** The first letters of the unknown keywords so far; empty for a tag that has none yet. */
  private readonly unknownInitials = new Set<string>();

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
    private readonly recovering: boolean,
  ) {
    if (!recovering) return;
    tokens.forEach((token, index) => {
      const isKeyword = token.type === 'name' && tokens[index - 1]?.type === 'tagStart';
      if (isKeyword && !assignsInline(tokens, index)) this.count(token.value, 1);
    });
  }

  /** Corrects the counts as if the file had held `change` more tags of this name. */
  count(keyword: string, change: number): void {
    this.counts.set(keyword, (this.counts.get(keyword) ?? 0) + change);
  }

  holds(keyword: string): boolean {
    return (this.counts.get(keyword) ?? 0) > 0;
  }

  excuse(end: string): void {
    this.excused.add(end);
  }

  noteUnknown(keyword: string): void {
    this.unknownInitials.add(keyword.slice(0, 1));
  }

  /** Whether an unknown tag, which has its own error, may have been meant as this one. */
  mayBeMistyped(keyword: string): boolean {
    return this.unknownInitials.has('') || this.unknownInitials.has(keyword[0]);
  }

  /** Whether an earlier error accounts for a middle or end tag that nothing takes. */
  isExplained(keyword: string): boolean {
    if (keyword === 'else' || keyword === 'elif') return this.mayBeMistyped('if') || this.mayBeMistyped('for');
    return this.excused.delete(keyword) || (/^end./.test(keyword) && this.mayBeMistyped(keyword.slice(3)));
  }

  judge(keyword: string, tagStart: number, isKnownTag: boolean): Verdict {
    const inner = this.stack.at(-1);
    if (!inner) return 'unrelated';
    const accepted = inner.accepts.includes(keyword);
    if (!this.recovering || (isKnownTag && !accepted)) return accepted ? 'accepted' : 'unrelated';
    const outer = this.stack.findLast((block) => block !== inner && block.accepts.includes(keyword));
    const lacksEnd = this.spareEnds(inner) < 0;
    if (accepted) return lacksEnd && outer && this.belongsTo(outer, inner, tagStart) ? 'left-open' : 'accepted';
    const isEnd = keyword.startsWith('end');
    const isSpare = !outer || this.spareEnds(outer) > 0;
    if (isEnd && isSpare) return lacksEnd ? 'misspelt-end' : 'unrelated';
    return outer && (isEnd || lacksEnd) ? 'left-open' : 'unrelated';
  }

  private spareEnds({ tag, end }: OpenBlock): number {
    return (this.counts.get(end) ?? 0) - (this.counts.get(tag.keyword.text) ?? 0);
  }

  /** Of two blocks that could take a tag, the indentation says which one the author meant. */
  private belongsTo(outer: OpenBlock, inner: OpenBlock, tagStart: number): boolean {
    const indent = this.indentAt(tagStart);
    const linesUp = indent >= 0 && indent === this.indentAt(outer.tag.start);
    return inner.isFaulty || (linesUp && indent !== this.indentAt(inner.tag.start));
  }

  private indentAt(offset: number): number {
    const blank = skipSpacesBack(this.text, offset, Math.max(offset - WIDEST_INDENT, 0));
    const lineStart = lastLineStart(this.text, blank, offset);
    if (lineStart >= 0) return offset - lineStart;
    return blank === 0 ? offset : -1;
  }
}

import { escapePattern, matchAt } from '../../core/patterns.ts';
import { SPACES } from '../../python/index.ts';
import type { SyntaxOptions } from './options.ts';

type OpenerKind = 'tag' | 'output' | 'comment' | 'lineStatement' | 'lineComment';

export interface Opener {
  readonly kind: OpenerKind;
  readonly start: number;
  readonly end: number;
  /** The white space control: `-`, `+` or nothing. */
  readonly sign: string;
}

/** Finds the delimiters of one set of options. */
export class Delimiters {
  readonly rawStart: RegExp;
  readonly rawEnd: RegExp;
  private readonly kinds: OpenerKind[];
  private readonly openers: RegExp;

  constructor(readonly options: SyntaxOptions) {
    const forms: [OpenerKind, string | undefined, string][] = [
      ['output', options.variableStart, ''],
      ['lineStatement', options.lineStatementPrefix, '(?<![^\\r\\n])[ \\t\\v]*'],
      ['lineComment', options.lineCommentPrefix, '(?<![^\\S\\r\\n])[^\\S\\r\\n]*'],
      ['comment', options.commentStart, ''],
      ['tag', options.blockStart, ''],
    ];
    // One delimiter may begin with another, so the longest is tried first.
    const used = forms
      .flatMap(([kind, text, lead]) => (text ? [{ kind, text, lead }] : []))
      .sort((left, right) => right.text.length - left.text.length);
    this.kinds = used.map(({ kind }) => kind);
    this.openers = new RegExp(used.map(({ text, lead }) => `${lead}${escapePattern(text)}([-+]?)`).join('|'), 'g');
    const [start, end, gap] = [escapePattern(options.blockStart), escapePattern(options.blockEnd), `[${SPACES}]*`];
    this.rawStart = new RegExp(`(${start}[-+]?)(${gap})raw${gap}(-?${end})`, 'y');
    this.rawEnd = new RegExp(`(${start}[-+]?)(${gap})endraw${gap}([-+]?${end})`, 'g');
  }

  nextOpener(text: string, from: number): Opener | undefined {
    const match = matchAt(this.openers, text, from);
    if (!match) return undefined;
    const index = this.kinds.findIndex((_, group) => match[group + 1] !== undefined);
    return { kind: this.kinds[index], start: match.index, end: this.openers.lastIndex, sign: match[index + 1] };
  }

  opensAt(text: string, offset: number): boolean {
    const { blockStart, variableStart, commentStart } = this.options;
    return [blockStart, variableStart, commentStart].some((opener) => text.startsWith(opener, offset));
  }

  /** The length of the delimiter that closes a tag or an output at this offset, or 0. */
  closerLength(kind: OpenerKind, text: string, offset: number): number {
    const closer = this.closerOf(kind);
    const signed = text[offset] === '-' || (text[offset] === '+' && kind !== 'output');
    if (signed && text.startsWith(closer, offset + 1)) return closer.length + 1;
    return text.startsWith(closer, offset) ? closer.length : 0;
  }

  closerOf(kind: OpenerKind): string {
    return kind === 'output' ? this.options.variableEnd : this.options.blockEnd;
  }
}

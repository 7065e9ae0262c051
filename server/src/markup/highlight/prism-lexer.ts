import type { Syntax } from 'refractor/core';
import { addToken, type Lexer, type Token } from './token.ts';

interface PrismToken {
  readonly type: string;
  readonly alias?: string | string[];
  readonly content: string | readonly (string | PrismToken)[];
}

type Grammar = Record<string, unknown>;

interface Prism {
  register(syntax: Syntax): void;
  readonly languages: Record<string, Grammar>;
  tokenize(code: string, grammar: Grammar): (string | PrismToken)[];
}

/** A class, or a function of the token's text that gives one. */
type KindRule = string | ((text: string) => string);

/** How one language's Prism tokens become Pygments' classes. */
export interface Profile {
  /** By Prism's token type, over the common table. `BARE` hands the text to the rules below, `INSIDE` to its parts. */
  readonly kinds?: Readonly<Record<string, KindRule>>;
  /** Words, separated by spaces, that have a class of their own wherever they stand outside strings and comments. */
  readonly words?: Readonly<Record<string, string>>;
  /** The class of a name, by the keyword before it. */
  readonly after?: Readonly<Record<string, string>>;
  /** The classes of names, white space and other text that Prism leaves unmarked. */
  readonly name?: string;
  readonly space?: string;
  readonly other?: string;
  /** Changes a copy of Prism's grammar where it cuts the text in other places than Pygments does. */
  readonly adjust?: (grammar: Grammar) => Grammar;
  /** Corrects classes that depend on neighbouring tokens. */
  readonly refine?: (tokens: readonly Token[]) => Token[];
}

export const BARE = '(bare)';
export const INSIDE = '(inside)';

export const byQuote = (text: string): string => (text.endsWith("'") ? 's1' : 's2');

function numberKind(text: string): string {
  if (/^0x/i.test(text)) return 'mh';
  return /[.e]/i.test(text) ? 'mf' : 'mi';
}

const COMMON_KINDS: Readonly<Record<string, KindRule>> = {
  comment: (text) => (text.startsWith('/*') ? 'cm' : 'c1'),
  string: 's',
  char: 'sc',
  regex: 'sr',
  symbol: 'ss',
  number: numberKind,
  boolean: 'kc',
  keyword: 'k',
  builtin: 'nb',
  operator: (text) => (text === ':' ? 'p' : 'o'),
  punctuation: 'p',
  variable: 'nv',
  constant: BARE,
  function: BARE,
  'class-name': BARE,
  'function-definition': 'nf',
  annotation: 'nd',
  decorator: 'nd',
  'attr-name': 'na',
  'attr-value': 's',
  key: 'na',
  value: 's',
  selector: 'nt',
  entity: 'ni',
  prolog: 'cp',
  doctype: 'cp',
  cdata: 'cp',
  macro: 'cp',
  shebang: 'ch',
  hashbang: 'ch',
  title: 'gh',
  bold: 'gs',
  italic: 'ge',
};

/** Inside these, only what a profile names is marked apart, such as an escape. */
const OPAQUE = /^[cgs]/;
const BARE_PIECES = /(\s+)|([\p{L}_$][\p{L}\p{N}_$]*)|[^\s\p{L}_$]+/gu;

class TokenMapper {
  private readonly ownKinds: ReadonlyMap<string, KindRule>;
  private readonly words = new Map<string, string>();
  private readonly after: ReadonlyMap<string, string>;
  private tokens: Token[] = [];
  private previous = '';

  constructor(private readonly profile: Profile) {
    this.ownKinds = new Map(Object.entries(profile.kinds ?? {}));
    this.after = new Map(Object.entries(profile.after ?? {}));
    for (const [kind, words] of Object.entries(profile.words ?? {})) {
      for (const word of words.split(' ')) this.words.set(word, kind);
    }
  }

  map(stream: PrismToken['content']): Token[] {
    this.tokens = [];
    this.previous = '';
    this.addStream(stream, undefined);
    return this.profile.refine?.(this.tokens) ?? this.tokens;
  }

  private addStream(stream: PrismToken['content'], outer: string | undefined): void {
    for (const part of typeof stream === 'string' ? [stream] : stream) {
      if (typeof part !== 'string') this.addMarked(part, outer);
      else if (outer === undefined) this.addBare(part);
      else this.add(outer, part);
    }
  }

  private addMarked(token: PrismToken, outer: string | undefined): void {
    const isOpaque = outer !== undefined && OPAQUE.test(outer);
    const rule = isOpaque ? this.ownKinds.get(`string ${token.type}`) : this.ruleFor(token);
    const kind = typeof rule === 'function' ? rule(tokenText(token.content)) : (rule ?? outer ?? BARE);
    const { content } = token;
    if (kind === BARE) this.addBare(tokenText(content));
    else if (kind === INSIDE) this.addStream(content, undefined);
    else if (typeof content !== 'string') this.addStream(content, kind);
    else this.add(OPAQUE.test(kind) ? kind : (this.words.get(content) ?? kind), content);
  }

  private ruleFor({ type, alias = [], content }: PrismToken): KindRule | undefined {
    const rule = this.ownKinds.get(type) ?? COMMON_KINDS[type];
    if (rule !== undefined) return rule;
    const aliased = (typeof alias === 'string' ? [alias] : alias).map(
      (name) => this.ownKinds.get(name) ?? COMMON_KINDS[name],
    );
    return aliased.find((found) => found !== undefined) ?? (typeof content === 'string' ? undefined : INSIDE);
  }

  private addBare(text: string): void {
    const { name = 'n', space = 'w', other = '' } = this.profile;
    if (text === ' ') return void this.tokens.push({ kind: space, text });
    BARE_PIECES.lastIndex = 0;
    for (let piece = BARE_PIECES.exec(text); piece; piece = BARE_PIECES.exec(text)) {
      if (piece[1]) this.tokens.push({ kind: space, text: piece[1] });
      else this.add(piece[2] ? (this.words.get(piece[2]) ?? this.after.get(this.previous) ?? name) : other, piece[0]);
    }
  }

  private add(kind: string, text: string): void {
    this.tokens.push({ kind, text });
    this.previous = text;
  }
}

function tokenText(content: PrismToken['content']): string {
  if (typeof content === 'string') return content;
  return content.map((part) => (typeof part === 'string' ? part : tokenText(part.content))).join('');
}

/** A lexer for one of refractor's languages: Prism's grammars, packaged without the global that Prism itself sets. */
export function prismLexer(syntax: Syntax, profile: Profile): Lexer {
  const prism: Prism = require('refractor/core').refractor;
  // CSS and JavaScript add themselves to HTML's grammar only if it is there before them.
  prism.register(require('refractor/markup').default);
  prism.register(syntax);
  const original = prism.languages[syntax.displayName];
  const grammar = profile.adjust?.({ ...original }) ?? original;
  const mapper = new TokenMapper(profile);
  return (code, tokens) => {
    for (const { kind, text } of mapper.map(prism.tokenize(code, grammar))) addToken(tokens, kind, text);
  };
}

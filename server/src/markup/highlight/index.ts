import { limits } from '../../core/limits.ts';
import { normalizeNewlines } from '../../core/lines.ts';
import { runWithin } from '../../core/timeout.ts';
import { countPieces } from '../pieces.ts';
import { type FormatOptions, formatTokens } from './formatter.ts';
import { guessLanguage } from './guess.ts';
import { lexerFor } from './languages.ts';
import type { Lexer, Token } from './token.ts';

export type { Token } from './token.ts';

export interface HighlightOptions extends FormatOptions {
  /** One of Pygments' aliases. Any other name gives plain text. */
  readonly language?: string;
  /** Whether to look at the code's first line when `language` is missing or unknown. */
  readonly guessLanguage?: boolean;
}

/** Up to this length even a quadratic pattern is quick, and a watchdog would cost more than the work. */
const UNWATCHED_LENGTH = 4000;
const CHARACTERS_PER_PIECE = 8;

function runLexer(lexer: Lexer, code: string): Token[] | undefined {
  if (code.length > limits.highlightLength) return undefined;
  countPieces(1 + code.length / CHARACTERS_PER_PIECE);
  const work = (): Token[] => {
    const tokens: Token[] = [];
    lexer(code, tokens);
    return tokens;
  };
  try {
    return code.length > UNWATCHED_LENGTH ? runWithin(limits.highlightMilliseconds, work)?.result : work();
  } catch {
    return undefined;
  }
}

/** The tokens of `code`, which together spell it exactly. An unknown language or too costly a block is one plain token. */
export function tokenize(code: string, language: string | undefined): Token[] {
  const lexer = lexerFor(language);
  return (lexer && runLexer(lexer, code)) ?? [{ kind: '', text: code }];
}

/** Pygments drops blank lines at both ends and finishes with one line end. */
function normalizeCode(code: string): string {
  const text = normalizeNewlines(code.replace(/^\uFEFF/, ''));
  let start = 0;
  let end = text.length;
  while (text[start] === '\n') start++;
  while (end > start && text[end - 1] === '\n') end--;
  return `${text.slice(start, end)}\n`;
}

/** What Pygments' HtmlFormatter writes, wrapper included. */
export function highlight(code: string, options: HighlightOptions): string {
  const text = normalizeCode(code);
  const mustGuess = options.guessLanguage && !lexerFor(options.language);
  return formatTokens(tokenize(text, mustGuess ? guessLanguage(text) : options.language), options);
}

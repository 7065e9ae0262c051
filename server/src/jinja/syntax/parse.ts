import { LineIndex } from '../../core/lines.ts';
import type { Template, Token } from '../ast.ts';
import type { Delimiters } from './delimiters.ts';
import { tokenize } from './lexer.ts';
import { Parser, type TagLookup } from './parser.ts';
import { TooManyTokens } from './token-limit.ts';

export interface Grammar {
  readonly delimiters: Delimiters;
  readonly tags: TagLookup;
  filterTokens(tokens: Token[]): Token[];
}

function parseOnce(text: string, grammar: Grammar, recovering: boolean): Template {
  const tokens = grammar.filterTokens(tokenize(text, grammar.delimiters, recovering));
  const parser = new Parser(text, tokens, grammar.tags, recovering);
  return { type: 'Template', body: parser.statements(), errors: parser.errors, tokens, start: 0, end: text.length };
}

/**
 * Reads exactly as Jinja does, so that no guess can harm a valid template. A text with a fault is read again with
 * recovery, which makes the better tree and messages; the first reading still says which line Jinja would blame.
 */
function parseWithRecovery(text: string, grammar: Grammar): Template {
  const exact = parseOnce(text, grammar, false);
  if (exact.errors.length === 0) return exact;
  const recovered = parseOnce(text, grammar, true);
  const [first = exact.errors[0], ...later] = recovered.errors;
  return { ...recovered, errors: [{ ...first, line: exact.errors[0].line }, ...later] };
}

/** Never throws: a text past the limit on tokens gives an empty tree with that one error. */
export function parseTemplate(text: string, grammar: Grammar): Template {
  try {
    return parseWithRecovery(text, grammar);
  } catch (error) {
    if (!(error instanceof TooManyTokens)) throw error;
    const { start, end } = error.last;
    const { line } = new LineIndex(text).positionAt(start);
    const errors = [{ kind: 'too-large', message: error.message, start, end, line }] as const;
    return { type: 'Template', body: [], errors, tokens: [], start: 0, end: text.length };
  }
}

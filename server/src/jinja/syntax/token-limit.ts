import { limits } from '../../core/limits.ts';
import type { Token } from '../ast.ts';

export class TooManyTokens extends Error {
  constructor(readonly last: Token) {
    super(`The template is longer than the limit of ${limits.templateTokens} tokens. Split it.`);
  }
}

/** A token and its node take far more memory than their text, so the limit on a file's size is not enough. */
export function pushToken(tokens: Token[], token: Token): void {
  if (tokens.push(token) > limits.templateTokens) throw new TooManyTokens(token);
}

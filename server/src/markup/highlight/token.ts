/** A stretch of code with Pygments' short class name, which is empty for plain text. */
export interface Token {
  readonly kind: string;
  text: string;
}

export type Lexer = (code: string, tokens: Token[]) => void;

/** Neighbours of one kind share a span in Pygments' output, so they are joined here. */
export function addToken(tokens: Token[], kind: string, text: string): void {
  if (text === '') return;
  const last = tokens[tokens.length - 1];
  if (last?.kind === kind) last.text += text;
  else tokens.push({ kind, text });
}

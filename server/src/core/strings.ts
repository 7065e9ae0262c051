/**
 * The same text, as one run of characters. V8 keeps what was concatenated or replaced as pieces, each of which takes
 * more memory than its characters, and joins them when the text is converted.
 */
export function flattened(text: string): string {
  Number(text);
  return text;
}

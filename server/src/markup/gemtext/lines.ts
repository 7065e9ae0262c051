export interface GemtextLine {
  /** `fence` is a line that opens or closes a `preformatted` block. */
  readonly kind: 'text' | 'link' | 'heading' | 'item' | 'quote' | 'fence' | 'preformatted';
  /** Without the line end. */
  readonly text: string;
  readonly start: number;
  /** After the line end. */
  readonly end: number;
}

const PREFIXES = [
  ['=>', 'link'],
  ['#', 'heading'],
  ['* ', 'item'],
  ['>', 'quote'],
] as const;

export function* gemtextLines(gemtext: string): Generator<GemtextLine> {
  let isPreformatted = false;
  for (const { 0: whole, 1: text, index: start } of gemtext.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole === '') return;
    let kind: GemtextLine['kind'] = 'preformatted';
    if (text.startsWith('```')) {
      kind = 'fence';
      isPreformatted = !isPreformatted;
    } else if (!isPreformatted) kind = PREFIXES.find(([prefix]) => text.startsWith(prefix))?.[1] ?? 'text';
    yield { kind, text, start, end: start + whole.length };
  }
}

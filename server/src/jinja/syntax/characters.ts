import { SPACES } from '../../python/index.ts';

const SPACE = new RegExp(`[${SPACES}]`);

function isSpaceAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === 32 || ((code < 32 || code > 127) && SPACE.test(text[offset]));
}

export function isLineEnd(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

export function skipSpaces(text: string, from: number): number {
  let offset = from;
  while (isSpaceAt(text, offset)) offset++;
  return offset;
}

/** Where the white space that ends at `from` begins, looking no further back than `floor`. */
export function skipSpacesBack(text: string, from: number, floor: number): number {
  let offset = from;
  while (offset > floor && isSpaceAt(text, offset - 1)) offset--;
  return offset;
}

/** The offset after the last line end in a stretch, or -1. */
export function lastLineStart(text: string, start: number, end: number): number {
  for (let offset = end; offset > start; offset--) if (isLineEnd(text[offset - 1])) return offset;
  return -1;
}

export function skipLineEnd(text: string, offset: number): number {
  return text.startsWith('\r\n', offset) ? offset + 2 : offset + Number(isLineEnd(text[offset]));
}

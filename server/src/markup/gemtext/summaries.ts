import { gemtextLines } from './lines.ts';

const WORD = /[\p{L}\p{N}_][\p{L}\p{N}_'-]*/gu;

/** Gemican's `striptags`: one line of text, without links, fences or line markers. */
export function stripGemtext(gemtext: string): string {
  return [...gemtextLines(gemtext)]
    .filter(({ kind, text }) => kind !== 'fence' && !text.startsWith('=>'))
    .map(({ text }) =>
      text
        .replace(/^[#>* ]+/, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .join(' ');
}

/** Cuts after `count` words, of which a link line is one, and closes a preformatted block. */
export function truncateGemtextWords(gemtext: string, count: number, endText: string): string {
  if (count <= 0) return '';
  let wordsLeft = count;
  for (const { kind, text, start, end } of gemtextLines(gemtext)) {
    if (kind === 'fence') continue;
    const wordEnds =
      kind === 'link' ? [end] : Array.from(text.matchAll(WORD), (word) => start + word.index + word[0].length);
    if (wordEnds.length >= wordsLeft) {
      const fence = kind === 'preformatted' ? '\r\n```\r\n' : '';
      return gemtext.slice(0, wordEnds[wordsLeft - 1]) + (endText && ` ${endText}`) + fence;
    }
    wordsLeft -= wordEnds.length;
  }
  return gemtext;
}

import { textRuns } from './text-runs.ts';

const WORD = '[\\p{L}\\p{N}_]';
const EDGE = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
/** A word with two capitals and no small letter, or initials with full stops. */
const CAPITALS = new RegExp(
  `(?<!${WORD})(?:((?=\\d*[A-Z]\\d*[A-Z])[\\dA-Z']+)${EDGE}|((?:[A-Z]+\\.\\s?){2,})(?:\\s|${EDGE}|$))`,
  'gu',
);

/** Typogrify tells these tags by their first letters, so <img> and <abbr> count too. */
const INLINE_TAGS = 'a|em|span|strong|i|b';
const TEXT_BLOCKS = 'p|h[1-6]|li|dt|dd';
const SPACE_BEFORE_LAST_WORD = new RegExp(
  `\\s(?<=(?:</?(?:${INLINE_TAGS})[^<>]*>|[^<>\\s])\\s)\\s*([^<>\\s]+\\s*(?:</(?:${INLINE_TAGS})>\\s*)*(?:</(?:${TEXT_BLOCKS})>|$))`,
  'g',
);
const STARTS_BLOCK = new RegExp(`^<(?:${TEXT_BLOCKS})`);
const STARTS_INLINE = new RegExp(`^<(?:${INLINE_TAGS})`);

export function wrapAmpersands(html: string): string {
  return html.replace(/<\/?\w[^<>]*>|(\s|&nbsp;)(?:&|&amp;|&#38;)(\s|&nbsp;)/g, (tag, before, after) =>
    before ? `${before}<span class="amp">&amp;</span>${after}` : tag,
  );
}

function wrapCapitalsIn(text: string): string {
  return text.replace(CAPITALS, (_, word, initials) => {
    const capitals: string = word ?? initials;
    return capitals.endsWith(' ')
      ? `<span class="caps">${capitals.slice(0, -1)}</span> `
      : `<span class="caps">${capitals}</span>`;
  });
}

export function wrapCapitals(html: string): string {
  let result = '';
  let isLiteral = false;
  for (const { text, tag } of textRuns(html)) {
    result += (isLiteral || !/[A-Z][A-Z\d.]/.test(text) ? text : wrapCapitalsIn(text)) + tag;
    isLiteral = /^<(?:kbd|script)/i.test(tag);
  }
  return result;
}

/** Marks the quote that opens a block, so that a theme can hang it in the margin. */
export function wrapInitialQuotes(html: string): string {
  let result = '';
  let isAtStart = true;
  for (const { text, tag } of textRuns(html)) {
    result += isAtStart
      ? text.replace(
          /^(\s*)(?:("|&ldquo;|&#8220;)|('|&lsquo;|&#8216;))/,
          (_, space, double, single) => `${space}<span class="${double ? 'dquo' : 'quo'}">${double ?? single}</span>`,
        )
      : text;
    result += tag;
    isAtStart = STARTS_BLOCK.test(tag) || (isAtStart && !text.trim() && STARTS_INLINE.test(tag));
  }
  return result;
}

/** Keeps the last word of each block from standing alone on a line. */
export function joinLastWords(html: string): string {
  return html.replace(SPACE_BEFORE_LAST_WORD, '&nbsp;$1');
}

import { nullTranslations, type Translations } from '../jinja/index.ts';

export const PSEUDO_LANGUAGE = 'pseudo';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MARKED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
/** Placeholders and date codes, `str.format` fields, tags and character references. */
const INTACT = /(%(?:%|(?:\([^()%]*\))?[-#0+]{0,5}\d{0,9}(?:\.\d+)?[a-zA-Z])|\{[^{}]*\}|<[a-zA-Z/!][^<>]*>|&#?\w+;)/;
/** German or Finnish is often this much longer than English. */
const GROWTH = 0.35;

function disguise(message: string): string {
  const text = message.trim();
  if (text === '') return message;
  const pieces = text.split(INTACT);
  const isWords = (index: number): boolean => index % 2 === 0;
  const marked = pieces.map((piece, index) =>
    isWords(index) ? piece.replace(/[a-z]/gi, (letter) => MARKED[PLAIN.indexOf(letter)]) : piece,
  );
  const length = pieces.filter((_, index) => isWords(index)).join('').length;
  // In words, so that the padding wraps as real text would.
  const padding = ''.padEnd(Math.ceil(length * GROWTH), '~~~~~~ ').trimEnd();
  return message.replace(text, () => `[${marked.join('')}${padding && ' '}${padding}]`);
}

/** Lengthens and marks every message, so that untranslated text and tight layouts stand out. */
export const pseudoTranslations: Translations = {
  gettext: disguise,
  ngettext: (singular, plural, count) => disguise(nullTranslations.ngettext(singular, plural, count)),
};

/** Where the library's tables and Python's differ, among characters that titles hold. */
const CORRECTIONS = new Map(
  [
    { '¼': ' 1/4', '½': ' 1/2', '¾': ' 3/4', '™': '(tm)', '№': 'No. ', '₴': 'UAH', '₹': 'Rs', '₽': 'R', '₿': 'BTC' },
    { Є: 'Ie', Ъ: "'", ъ: "'", 一: 'Yi ' },
    { し: 'shi', ち: 'chi', っ: 'tsu', つ: 'tsu', シ: 'shi', チ: 'chi', ッ: 'tsu', ツ: 'tsu' },
    { א: 'A', ח: 'H', ט: 'T', ך: 'KH', כ: 'KH', ץ: 'TS', צ: 'TS', ק: 'k', ש: 'SH' },
  ].flatMap((script): [string, string][] => Object.entries(script)),
);
/** Accented Latin letters and typographic marks need no tables. */
const LATIN = /[À-ſ]/;
const MARKS = new Map(Object.entries({ '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '--', '…': '...' }));

function fromTables(character: string): string {
  const unidecode: (text: string) => string = require('unidecode');
  const spelling = unidecode(character);
  if (spelling !== '' && !spelling.startsWith('[?]')) return spelling.replace(/\\([@${}\\])/g, '$1');
  // The tables predate mathematical letters and other variant forms of ASCII.
  const plain = character.normalize('NFKC');
  return /^[ -~]+$/.test(plain) ? plain : '';
}

function spell(character: string): string {
  const base = LATIN.test(character) ? character.normalize('NFD')[0] : character;
  return base < '\x80' ? base : (MARKS.get(character) ?? CORRECTIONS.get(character) ?? fromTables(character));
}

/** Spells text in ASCII, as Python's unidecode does. */
export function transliterate(text: string): string {
  return text.replace(/\P{ASCII}/gu, spell);
}

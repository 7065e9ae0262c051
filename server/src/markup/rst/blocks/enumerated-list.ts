import { element } from '../nodes.ts';
import { MARKERS } from './markers.ts';
import type { BlockParser } from './parser.ts';

const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const ROMAN = /^m{0,4}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/i;

function romanValue(text: string): number {
  if (!ROMAN.test(text)) return Number.NaN;
  const digits = [...text.toLowerCase()].map((digit) => ROMAN_DIGITS[digit]);
  return digits.reduce((sum, digit, index) => sum + (digit < digits[index + 1] ? -digit : digit), 0);
}

const letterValue = (text: string): number => Number.parseInt(text, 36) - 9;

interface Sequence {
  readonly name: string;
  readonly pattern: RegExp;
  value(text: string): number;
}

/** A single letter is a letter rather than a numeral, except for `i`. */
const SEQUENCES: readonly (Sequence & { readonly starts: RegExp })[] = [
  { name: 'arabic', pattern: /^\d+$/, starts: /^[\d#]/, value: Number },
  { name: 'loweralpha', pattern: /^[a-z]$/, starts: /^[a-hj-z]$/, value: letterValue },
  { name: 'upperalpha', pattern: /^[A-Z]$/, starts: /^[A-HJ-Z]$/, value: letterValue },
  { name: 'lowerroman', pattern: /^[ivxlcdm]+$/, starts: /^[a-z]/, value: romanValue },
  { name: 'upperroman', pattern: /^[IVXLCDM]+$/, starts: /^[A-Z]/, value: romanValue },
];

interface Enumerator {
  readonly width: number;
  /** The punctuation around the number. */
  readonly format: string;
  readonly sequence: Sequence;
  readonly ordinal: number;
  readonly isAuto: boolean;
}

function enumeratorOf(text: string, expected?: Sequence): Enumerator | undefined {
  const [marker, open = '', number, close] = MARKERS.enumerator.exec(text) ?? [];
  if (!marker) return undefined;
  const sequence = expected?.pattern.test(number) ? expected : SEQUENCES.find(({ starts }) => starts.test(number));
  const isAuto = number === '#';
  const ordinal = isAuto ? 1 : (sequence?.value(number) ?? Number.NaN);
  if (!sequence || Number.isNaN(ordinal)) return undefined;
  return { width: marker.length, format: open + close, sequence, ordinal, isAuto };
}

function follows(next: Enumerator, previous: Enumerator): boolean {
  if (next.format !== previous.format) return false;
  return (
    next.isAuto || (!previous.isAuto && next.sequence === previous.sequence && next.ordinal === previous.ordinal + 1)
  );
}

/** "A. Person wrote" is text when an unindented line, other than the next item, follows it. */
function itemAt(parser: BlockParser, expected?: Sequence): Enumerator | undefined {
  const enumerator = enumeratorOf(parser.peek(), expected);
  const below = parser.peek(1);
  if (!enumerator || !/^\S/.test(below)) return enumerator;
  const next = enumeratorOf(below, enumerator.sequence);
  return next && next.width < below.length && follows(next, enumerator) ? enumerator : undefined;
}

export function readEnumeratedList(parser: BlockParser): boolean {
  let item = itemAt(parser);
  if (!item) return false;
  const { sequence, ordinal } = item;
  const attributes = { class: sequence.name, start: ordinal === 1 ? undefined : String(ordinal) };
  const list = parser.add(element('enumerated-list', parser.number, [], { attributes }));
  while (item) {
    list.children.push(parser.block('list-item', parser.takeItem(item.width)));
    const next = itemAt(parser, sequence);
    item = next && follows(next, item) ? next : undefined;
  }
  parser.expectBlankLine('A numbered list');
  return true;
}

import { normalizeNewlines } from '../../core/lines.ts';
import { convertValue, formatValue, fromCodePoint, joinMapped, PyBytes, toFloat, toInt, type Value } from '../index.ts';
import { evaluateList } from './expressions.ts';
import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';
import { giveUp } from './unknown.ts';

const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|N\{|[\s\S])/g;
const SIMPLE_ESCAPES = new Map(
  Object.entries({
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    '\n': '',
    '\\': '\\',
    "'": "'",
    '"': '"',
  }),
);
const FIELD_SUFFIXES = ['FormatSelfDoc', 'FormatConversion', 'FormatSpec', '}'];

export function numberLiteral({ text }: Syntax): Value {
  if (/j$/i.test(text)) giveUp('complex numbers are not supported');
  return /^0x/i.test(text) || !/[.e]/i.test(text) ? toInt(text, 0) : toFloat(text);
}

function decodeEscapes(source: string, prefix: string): string {
  const text = normalizeNewlines(source);
  if (prefix.includes('r')) return text;
  return text.replace(ESCAPE, (whole, octal?: string, hex?: string) => {
    if (whole === '\\N{') giveUp('characters cannot be given by name');
    if (octal) return fromCodePoint(Number.parseInt(octal, 8));
    return hex ? fromCodePoint(Number.parseInt(hex.slice(1), 16)) : (SIMPLE_ESCAPES.get(whole[1]) ?? whole);
  });
}

/** The node's text between two offsets, with its replacement fields filled in. */
function interpolate(node: Syntax, from: number, to: number, scope: Scope, literal: (text: string) => string): string {
  let done = from;
  const filled = joinMapped(
    node.children.filter(({ kind }) => kind === 'FormatReplacement'),
    '',
    (field) => {
      const before = literal(node.text.slice(done, field.start - node.start));
      done = field.end - node.start;
      return before + replacement(field, scope);
    },
  );
  return filled + literal(node.text.slice(done, to));
}

function replacement(field: Syntax, scope: Scope): string {
  const [label, conversion, spec] = FIELD_SUFFIXES.map((kind) => field.children.find((child) => child.kind === kind));
  const value = evaluateList(
    field.children.slice(1).filter(({ kind }) => !FIELD_SUFFIXES.includes(kind)),
    scope,
  );
  const letter = conversion?.text[1] ?? (label && !spec ? 'r' : undefined);
  const labelText = label ? field.text.slice(1, ((conversion ?? spec)?.start ?? field.end - 1) - field.start) : '';
  const specText = spec ? interpolate(spec, 1, spec.text.length, scope, String) : '';
  return labelText + formatValue(letter ? convertValue(value, letter) : value, specText);
}

export function stringLiteral(node: Syntax, scope: Scope): Value {
  const [opening, letters, quote] = /^(\w*)('''|"""|'|")/.exec(node.text) ?? giveUp('this string cannot be read');
  const prefix = letters.toLowerCase();
  if (node.kind === 'FormatString') {
    const literal = (text: string): string => decodeEscapes(text.replace(/([{}])\1/g, '$1'), prefix);
    return interpolate(node, opening.length, -quote.length, scope, literal);
  }
  const text = decodeEscapes(node.text.slice(opening.length, -quote.length), prefix);
  return prefix.includes('b') ? new PyBytes(text) : text;
}

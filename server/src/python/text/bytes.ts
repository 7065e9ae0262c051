import { asIndex, expectString } from '../arguments.ts';
import { checkString } from '../budget.ts';
import { taggedHash } from '../collections/hashing.ts';
import { raise } from '../errors.ts';
import { MemberTable, TabledObject } from '../members.ts';
import { sliceString } from '../operations/access.ts';
import type { BinaryOperator, Value } from '../value.ts';
import { escapeCharacter, escapeNonAscii, quoteString, replaceEach } from './escapes.ts';

export class PyBytes extends TabledObject {
  readonly typeName = 'bytes';

  /** `latin1` holds one character for each byte. */
  constructor(readonly latin1: string) {
    super();
    checkString(latin1.length);
  }

  protected get table(): MemberTable<PyBytes> {
    return bytesMembers;
  }

  toBuffer(): Buffer {
    return Buffer.from(this.latin1, 'latin1');
  }

  override length(): number {
    return this.latin1.length;
  }

  override iterate(): Iterable<Value> {
    return this.toBuffer().values();
  }

  override getItem(key: Value): Value | undefined {
    const index = asIndex(key);
    return index === undefined ? undefined : this.latin1.at(index)?.charCodeAt(0);
  }

  override slice(start: Value, stop: Value, step: Value): Value {
    return new PyBytes(sliceString(this.latin1, start, stop, step));
  }

  override hashAs(): Value {
    return taggedHash('bytes', this.latin1);
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyBytes ? other.latin1 === this.latin1 : undefined;
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    return operator === '+' && other instanceof PyBytes ? new PyBytes(this.latin1 + other.latin1) : undefined;
  }

  override repr(): string {
    return `b${escapeNonAscii(quoteString(this.latin1))}`;
  }
}

const CODECS = [
  { names: /^(utf|u)8$/, encoding: 'utf8', outside: /\p{Cs}/gu },
  { names: /^(us)?ascii$/, encoding: 'latin1', outside: /\P{ASCII}/gu },
  { names: /^(latin1?|iso88591)$/, encoding: 'latin1', outside: /[\u{100}-\u{10ffff}]/gu },
] as const;

const ENCODING_HANDLERS = new Map<Value, (character: string) => string>([
  ['ignore', () => ''],
  ['replace', () => '?'],
  ['xmlcharrefreplace', (character) => `&#${character.codePointAt(0)};`],
  ['backslashreplace', (character) => escapeCharacter(character)],
]);

function codecNamed(name: Value): (typeof CODECS)[number] {
  const plain = expectString(name).toLowerCase().replace(/[-_ ]/g, '');
  return CODECS.find(({ names }) => names.test(plain)) ?? raise('LookupError', `unknown encoding: ${name}`);
}

export function encode(text: string, name: Value = 'utf-8', errors: Value = 'strict'): PyBytes {
  const { encoding, outside } = codecNamed(name);
  const refuse = (character: string): never =>
    raise('UnicodeEncodeError', `'${name}' codec can't encode character '${escapeCharacter(character)}'`);
  const encodable = replaceEach(text, outside, ENCODING_HANDLERS.get(errors) ?? refuse);
  return new PyBytes(Buffer.from(encodable, encoding).toString('latin1'));
}

function decode(bytes: PyBytes, name: Value = 'utf-8', errors: Value = 'strict'): string {
  const { encoding, outside } = codecNamed(name);
  const text = replaceEach(bytes.toBuffer().toString(encoding), outside, () => '\ufffd');
  if (errors === 'replace' || Buffer.from(text, encoding).equals(bytes.toBuffer())) return text;
  if (errors === 'ignore') return text.replaceAll('\ufffd', '');
  return raise('UnicodeDecodeError', `'${name}' codec can't decode these bytes`);
}

const bytesMembers = new MemberTable<PyBytes>('bytes', () => ({
  "decode(encoding='utf-8', errors='strict') -> str": ['As text.', decode],
  'hex() -> str': ['Two hexadecimal digits for each byte.', (self) => self.toBuffer().toString('hex')],
}));

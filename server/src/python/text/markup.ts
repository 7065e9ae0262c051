import { escapeHtml } from '../../core/html.ts';
import { asIndex, asString } from '../arguments.ts';
import { checkString } from '../budget.ts';
import { PyTuple } from '../collections/tuple.ts';
import { raise } from '../errors.ts';
import { formatFields, keywordLookup } from '../formatting/fields.ts';
import { percentFormat } from '../formatting/percent.ts';
import { formatValue } from '../formatting/spec.ts';
import { PyFunction } from '../functions.ts';
import { MemberTable, variadic } from '../members.ts';
import { call, getItem, requireItem, sliceString } from '../operations/access.ts';
import { compare } from '../operations/comparison.ts';
import { contains, iterate, length } from '../operations/iteration.ts';
import { repeatString } from '../operations/operators.ts';
import { joinMapped, repr, str } from '../operations/printing.ts';
import { type BinaryOperator, type Ordering, PyObject, type Value } from '../value.ts';
import { replaceEach } from './escapes.ts';
import { stripTags, unescapeHtml } from './html.ts';
import { stringMembers } from './methods.ts';

/** For the str methods that put an argument into the text: which one, since it has to be escaped. */
const INSERTED_ARGUMENT = new Map([
  ['replace', 1],
  ['center', 1],
  ['ljust', 1],
  ['rjust', 1],
]);

/** MarkupSafe's subclass of str: safe text, which escapes whatever is combined with it. */
export class Markup extends PyObject {
  readonly typeName = 'Markup';

  constructor(readonly text: string) {
    super();
  }

  override getAttribute(name: string): Value | undefined {
    const own = markupMembers.get(this, name);
    const inherited = own ? undefined : stringMembers.get(this.text, name);
    if (!inherited) return own;
    return new PyFunction(name, (args, keywords) => {
      const escaped = args.map((item, index) => (index === INSERTED_ARGUMENT.get(name) ? escapeValue(item) : item));
      return markSafe(call(inherited, escaped, keywords));
    });
  }

  override attributeNames(): string[] {
    return [...new Set([...stringMembers.members.keys(), ...markupMembers.members.keys()])];
  }

  override isTruthy(): boolean {
    return this.text !== '';
  }

  override str(): string {
    return this.text;
  }

  override html(): string {
    return this.text;
  }

  override repr(): string {
    return `Markup(${repr(this.text)})`;
  }

  override hashAs(): Value {
    return this.text;
  }

  override length(): number {
    return length(this.text);
  }

  override iterate(): Iterable<Value> {
    return this.text;
  }

  override contains(item: Value): boolean {
    return contains(this.text, item);
  }

  override getItem(key: Value): Value | undefined {
    const character = getItem(this.text, key);
    return character && markSafe(character);
  }

  override slice(start: Value, stop: Value, step: Value): Value {
    return new Markup(sliceString(this.text, start, stop, step));
  }

  override equals(other: Value): boolean | undefined {
    const text = asString(other);
    return text === undefined ? undefined : text === this.text;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    const text = asString(other);
    return text === undefined ? undefined : compare(operator, this.text, text);
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '*' && asIndex(other) !== undefined) return new Markup(repeatString(this.text, other));
    if (operator === '%' && !reflected) return new Markup(percentFormat(this.text, other, escapeText));
    if (operator !== '+' || (typeof other !== 'string' && htmlOf(other) === undefined)) return undefined;
    const { text } = escapeValue(other);
    checkString(text.length + this.text.length);
    return new Markup(reflected ? text + this.text : this.text + text);
  }
}

function markSafe(value: Value): Value {
  if (typeof value === 'string') return new Markup(value);
  if (value instanceof PyTuple) return new PyTuple(value.items.map(markSafe));
  return Array.isArray(value) ? value.map(markSafe) : value;
}

export function htmlOf(value: Value): string | undefined {
  return value instanceof PyObject ? value.html?.() : undefined;
}

function escapeText(text: string): string {
  return text.length < 65_536 ? escapeHtml(text) : replaceEach(text, /[\s\S]{1,8192}/g, escapeHtml);
}

export function escapeValue(value: Value): Markup {
  return value instanceof Markup ? value : new Markup(htmlOf(value) ?? escapeText(str(value)));
}

function formatEscaped(value: Value, spec: string): string {
  const html = htmlOf(value);
  if (html === undefined) return escapeText(formatValue(value, spec));
  return spec === '' ? html : raise('ValueError', 'Unsupported format specification for Markup.');
}

const markupMembers = new MemberTable<Markup>('Markup', () => ({
  'striptags() -> str': ['The text without tags, on one line.', (self) => stripTags(self.text)],
  'unescape() -> str': ['With character references turned into characters.', (self) => unescapeHtml(self.text)],
  'escape(value, /) -> str': ['The value, made safe.', (_, value) => escapeValue(value)],
  'join(items, /) -> str': [
    'The escaped items with this text between them.',
    (self, items) => new Markup(joinMapped(iterate(items), self.text, (item) => escapeValue(item).text)),
  ],
  'format(*args, **kwargs) -> str': [
    'With each {field} filled in and escaped.',
    variadic(
      (self, args, keywords) => new Markup(formatFields(self.text, args, keywordLookup(keywords), formatEscaped)),
    ),
  ],
  'format_map(mapping, /) -> str': [
    'With each {field} filled in from a dict and escaped.',
    (self, mapping) => new Markup(formatFields(self.text, [], (name) => requireItem(mapping, name), formatEscaped)),
  ],
}));

import { limits } from '../../core/limits.ts';
import { LineIndex } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { asString } from '../arguments.ts';
import { checkList, checkString } from '../budget.ts';
import { PyDict } from '../collections/dict.ts';
import { PyTuple } from '../collections/tuple.ts';
import { raise, typeError, valueError } from '../errors.ts';
import { isNumber } from '../numbers/conversion.ts';
import { MAX_DECIMAL_DIGITS } from '../numbers/digits.ts';
import { PyFloat } from '../numbers/float.ts';
import { normalizeInteger } from '../numbers/integer.ts';
import { sorted } from '../operations/comparison.ts';
import { toList } from '../operations/iteration.ts';
import { joinMapped, repr, typeName } from '../operations/printing.ts';
import { replaceEach } from '../text/escapes.ts';
import type { Value } from '../value.ts';

/** `JSON.parse` would turn 1.0 into 1, round big ints and move keys that look like numbers to the front. */
class JsonReader {
  private position = 0;
  private collections = 0;

  constructor(private readonly text: string) {}

  document(): Value {
    const value = this.value(0);
    return this.take(/$/y) === undefined ? this.fail('Extra data after the JSON value.') : value;
  }

  private fail(message: string): never {
    const { line, column } = new LineIndex(this.text).positionAt(this.position);
    throw new InputError(message, undefined, line, column);
  }

  private take(token: RegExp): string | undefined {
    while (' \t\r\n'.includes(this.text[this.position] ?? '.')) this.position++;
    token.lastIndex = this.position;
    const found = token.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private value(depth: number): Value {
    if (depth > limits.nesting) this.fail(`The JSON is nested deeper than the limit of ${limits.nesting}.`);
    if (this.take(/\[/y)) return this.items(/\]/y, () => this.value(depth + 1));
    if (this.take(/\{/y)) return new PyDict(this.items(/\}/y, () => this.entry(depth + 1)));
    const word = this.take(/true|false|null/y);
    return word ? JSON.parse(word) : (this.string() ?? this.number());
  }

  private items<Item>(end: RegExp, item: () => Item): Item[] {
    if (++this.collections > limits.jsonCollections) {
      this.fail(`The JSON has more than the limit of ${limits.jsonCollections} lists and objects.`);
    }
    if (this.take(end)) return [];
    const items = [item()];
    while (this.take(/,/y)) {
      if (items.length >= limits.listLength)
        this.fail(`A list is longer than the limit of ${limits.listLength} items.`);
      checkList(items.push(item()), 4);
    }
    return this.take(end) ? items : this.fail(`Expected ',' or '${end.source.slice(1)}'.`);
  }

  private entry(depth: number): [Value, Value] {
    const key = this.string() ?? this.fail('Expected a property name in double quotes.');
    return this.take(/:/y) ? [key, this.value(depth)] : this.fail("Expected ':'.");
  }

  private string(): string | undefined {
    if (this.take(/(?=")/y) === undefined) return undefined;
    let end = this.position + 1;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === '\\' ? 2 : 1;
    try {
      const text: string = JSON.parse(this.text.slice(this.position, end + 1));
      this.position = end + 1;
      return text;
    } catch {
      return this.fail('This string is not closed, or holds a line break or a bad escape.');
    }
  }

  private number(): Value {
    const numeral =
      this.take(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|-?Infinity|NaN/y) ?? this.fail('Expected a value.');
    if (/[^-\d]/.test(numeral)) return new PyFloat(Number(numeral));
    return numeral.length > MAX_DECIMAL_DIGITS
      ? this.fail('This number is too long.')
      : normalizeInteger(BigInt(numeral));
  }
}

/** Python's `json.loads`. Throws an `InputError` with a line but no file. */
export function parseJson(text: string): Value {
  return new JsonReader(text).document();
}

export interface JsonOptions {
  readonly indent?: number | string;
  readonly sortKeys?: boolean;
  /** Leaves characters beyond ASCII as they are. */
  readonly keepUnicode?: boolean;
  readonly separators?: readonly string[];
}

const JSON_WORDS = new Map(
  Object.entries({ None: 'null', True: 'true', False: 'false', nan: 'NaN', inf: 'Infinity', '-inf': '-Infinity' }),
);

function scalarText(value: Value): string | undefined {
  return value === null || isNumber(value) ? (JSON_WORDS.get(repr(value)) ?? repr(value)) : undefined;
}

/** Python's `json.dumps`. */
export function dumpJson(root: Value, options: JsonOptions = {}): string {
  if (typeof options.indent === 'number') checkString(options.indent);
  const indent = typeof options.indent === 'number' ? ' '.repeat(Math.max(options.indent, 0)) : options.indent;
  const [comma, colon] = options.separators ?? [indent === undefined ? ', ' : ',', ': '];
  const open = new Set<Value>();

  function quote(text: string): string {
    const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return options.keepUnicode ? JSON.stringify(text) : replaceEach(JSON.stringify(text), /[^ -~]/g, escapeUnit);
  }

  function container(value: Value, brackets: string, items: Value[], show: (item: Value) => string): string {
    if (open.has(value)) throw valueError('Circular reference detected');
    if (items.length === 0) return brackets;
    const lineStart = (): string => (indent === undefined ? '' : `\n${indent.repeat(open.size)}`);
    open.add(value);
    const inside = lineStart() + joinMapped(items, comma + lineStart(), show);
    open.delete(value);
    return brackets[0] + inside + lineStart() + brackets[1];
  }

  function dump(value: Value): string {
    const text = asString(value);
    if (text !== undefined) return quote(text);
    if (Array.isArray(value) || value instanceof PyTuple) return container(value, '[]', toList(value), dump);
    if (!(value instanceof PyDict)) {
      return scalarText(value) ?? raise('TypeError', `Object of type ${typeName(value)} is not JSON serializable`);
    }
    return container(value, '{}', options.sortKeys ? sorted(value.keys()) : toList(value), (key) => {
      const name = asString(key) ?? scalarText(key);
      if (name === undefined) throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
      return quote(name) + colon + dump(value.get(key) ?? null);
    });
  }

  return dump(root);
}

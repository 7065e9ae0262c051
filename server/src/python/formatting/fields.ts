import { checkString } from '../budget.ts';
import { raise, valueError } from '../errors.ts';
import { requireAttribute, requireItem } from '../operations/access.ts';
import { repr, str } from '../operations/printing.ts';
import { escapeNonAscii } from '../text/escapes.ts';
import type { Keywords, Value } from '../value.ts';
import { formatValue } from './spec.ts';

type Lookup = (name: string) => Value;

/** Applies `!s`, `!r` or `!a`. */
export function convertValue(value: Value, conversion: string): string {
  if (conversion === 's') return str(value);
  if (conversion === 'r') return repr(value);
  if (conversion === 'a') return escapeNonAscii(repr(value));
  throw valueError(`Unknown conversion specifier ${conversion}`);
}

/** Where the field that opens at `start` closes, and where its name ends. */
function measureField(template: string, start: number): { nameEnd: number; end: number } {
  let nameEnd: number | undefined;
  for (let index = start + 1, depth = 1; index < template.length; index++) {
    const character = template[index];
    if (nameEnd === undefined) {
      if (character === '{') throw valueError("unexpected '{' in field name");
      if (character === '[') index = template.indexOf(']', index);
      if (index < 0) break;
      if (':!}'.includes(character)) nameEnd = index;
    }
    if (character === '{') depth++;
    if (character === '}' && --depth === 0) return { nameEnd: nameEnd ?? index, end: index };
  }
  throw valueError(
    start === template.length - 1 ? "Single '{' encountered in format string" : "expected '}' before end of string",
  );
}

class FieldFormatter {
  private nextIndex = 0;
  private isNumberedByHand = false;

  constructor(
    private readonly args: readonly Value[],
    private readonly lookup: Lookup,
    private readonly format: typeof formatValue,
  ) {}

  expand(template: string, depth = 0): string {
    let result = '';
    let done = 0;
    for (let index = 0; index < template.length; index++) {
      const character = template[index];
      if (character !== '{' && character !== '}') continue;
      result += template.slice(done, index);
      if (template[index + 1] === character) result += template[index++];
      else if (character === '}') throw valueError("Single '}' encountered in format string");
      else {
        if (depth > 1) throw valueError('Max string recursion exceeded');
        const { nameEnd, end } = measureField(template, index);
        result += this.field(template.slice(index + 1, nameEnd), template.slice(nameEnd, end), depth);
        index = end;
      }
      checkString(result.length);
      done = index + 1;
    }
    return result + template.slice(done);
  }

  private field(name: string, suffix: string, depth: number): string {
    if (suffix === '') return this.format(this.resolve(name), '');
    const [, conversion, spec = ''] =
      /^(?:!(.))?(?::(.*))?$/s.exec(suffix) ?? raise('ValueError', "expected ':' after conversion specifier");
    const value = this.resolve(name);
    return this.format(conversion ? convertValue(value, conversion) : value, this.expand(spec, depth + 1));
  }

  private resolve(name: string): Value {
    const firstEnd = name.search(/[.[]/);
    if (firstEnd < 0) return this.argument(name);
    let value = this.argument(name.slice(0, firstEnd));
    for (const [, attribute, key] of name.slice(firstEnd).matchAll(/\.([^.[]+)|\[([^\]]+)\]|./gs)) {
      if (attribute) value = requireAttribute(value, attribute);
      else if (key) value = requireItem(value, /^\d+$/.test(key) ? Number(key) : key);
      else throw valueError('Empty attribute in format string');
    }
    return value;
  }

  private argument(name: string): Value {
    if (!/^\d*$/.test(name)) return this.lookup(name);
    const index = name === '' ? this.nextIndex++ : Number(name);
    this.isNumberedByHand ||= name !== '';
    if (this.isNumberedByHand && this.nextIndex > 0) {
      throw valueError('cannot switch between automatic field numbering and manual field specification');
    }
    if (index < this.args.length) return this.args[index];
    return raise('IndexError', `Replacement index ${index} out of range for positional args tuple`);
  }
}

/** `str.format`, with named fields looked up only when the template uses them. */
export function formatFields(template: string, args: readonly Value[], lookup: Lookup, format = formatValue): string {
  return new FieldFormatter(args, lookup, format).expand(template);
}

export function keywordLookup(keywords?: Keywords): Lookup {
  return (name) => {
    const value = keywords?.get(name);
    return value === undefined ? raise('KeyError', repr(name)) : value;
  };
}

export function strFormat(template: string, args: readonly Value[], keywords?: Keywords): string {
  return formatFields(template, args, keywordLookup(keywords));
}

import { touch } from './budget.ts';
import { typeError } from './errors.ts';
import { typeName } from './operations/printing.ts';
import { Markup } from './text/markup.ts';
import type { Value } from './value.ts';

/** The text of a str or a Markup. */
export function asString(value: Value | undefined): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof Markup ? value.text : undefined;
}

/** An int or a bool as a JavaScript number, which is exact wherever it can serve as a position or a count. */
export function asIndex(value: Value | undefined): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' || typeof value === 'bigint' ? Number(value) : undefined;
}

export function expectString(value: Value): string {
  const text = asString(value);
  if (text === undefined) throw typeError(`must be str, not ${typeName(value)}`);
  touch(text.length);
  return text;
}

export function expectIndex(value: Value): number {
  const index = asIndex(value);
  if (index === undefined) throw typeError(`'${typeName(value)}' object cannot be interpreted as an integer`);
  return index;
}

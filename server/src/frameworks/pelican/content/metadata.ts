import { limits } from '../../../core/limits.ts';
import type { Severity } from '../../../core/notice.ts';
import type { HeaderField } from '../../../markup/reader.ts';
import { PyDate, PyDateTime, parseDate, str, type Value } from '../../../python/index.ts';
import { ContentDate } from '../settings/dates.ts';
import { itemsOf } from '../settings/settings.ts';
import type { LabelKind, Labels } from './label.ts';

/** Stands for a field of FORMATTED_FIELDS, whose markup is rendered when a page asks for it. */
export const FORMATTED = Symbol('formatted');
export type Metadata = Map<string, Value | typeof FORMATTED>;

export interface FieldContext {
  readonly labels: Labels;
  report(severity: Severity, code: string, message: string): void;
}

/** `undefined` leaves the field as it was. */
type Conversion = (value: Value, context: FieldContext) => Value | undefined;

const SINGLE_VALUED = new Set(['title', 'save_as', 'url', 'lang', 'template']);

function trimmedText(value: Value): string | undefined {
  return (value === null ? '' : str(value).trim()) || undefined;
}

function oneLabel(kind: LabelKind): Conversion {
  return (value, { labels }) => {
    const name = trimmedText(value);
    return name && labels.named(kind, name);
  };
}

function manyLabels(kind: LabelKind): Conversion {
  return (value, { labels, report }) => {
    const text = trimmedText(value) ?? '';
    const items = itemsOf(value) ?? text.split(text.includes(';') ? ';' : ',', limits.labels + 1);
    if (items.length > limits.labels) {
      report('error', 'unreadable-content', `This list is longer than the limit of ${limits.labels} names.`);
      return undefined;
    }
    const names = new Set(items.map(trimmedText).filter((name) => name !== undefined));
    return names.size > 0 ? Array.from(names, (name) => labels.named(kind, name)) : undefined;
  };
}

/** Takes text, a date, or the tuple of numbers that DEFAULT_DATE allows. */
function toDate(value: Value, { report }: FieldContext): PyDateTime | undefined {
  if (value instanceof PyDateTime) return new ContentDate(value, value.zone);
  const numbers = value instanceof PyDate ? [value.year, value.month, value.day] : itemsOf(value)?.map(Number);
  if (numbers) {
    const [year, month, day, hour, minute, second] = numbers;
    return new ContentDate({ year, month, day, hour, minute, second });
  }
  const text = str(value).replaceAll('_', ' ');
  const parsed = parseDate(text);
  if (!parsed) {
    report(
      'warning',
      'invalid-date',
      `'${text}' is not a date, so Pelican skips this file. Write it as 2025-03-31 14:00.`,
    );
    return undefined;
  }
  const { date, ambiguous } = parsed;
  if (ambiguous) {
    const day = date.isoformat().slice(0, 10);
    report('info', 'ambiguous-date', `'${text}' can be read in two ways. Pelican reads it as ${day}.`);
  }
  if (/(UTC|GMT)[+-]0*:?0*[1-9]/.test(text)) {
    const message = `Pelican turns an offset after UTC or GMT round, and reads this as ${date.isoformat()}. Write the offset alone.`;
    report('warning', 'reversed-offset', message);
  }
  return new ContentDate(date, date.zone);
}

const CONVERSIONS = new Map<string, Conversion>([
  ['date', toDate],
  ['modified', toDate],
  ['category', oneLabel('Category')],
  ['author', oneLabel('Author')],
  ['authors', manyLabels('Author')],
  ['tags', manyLabels('Tag')],
  ['slug', trimmedText],
  ['status', trimmedText],
]);

/** Sets a field, as the object that Pelican makes of it. An empty list, label, slug or status is left out. */
export function setField(metadata: Metadata, name: string, value: Value, context: FieldContext): void {
  const convert = CONVERSIONS.get(name);
  const converted = convert ? convert(value, context) : value;
  if (converted !== undefined) metadata.set(name, converted);
}

/** A copy that does not keep the whole file alive, as a slice of its text would. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** A header field's value: several lines make a list, except where only one value can count. */
export function headerValue({ name, values, isList }: HeaderField, { report }: FieldContext): Value {
  const texts = values.map(detached);
  if (isList && (name === 'tags' || name === 'authors')) return texts;
  if (texts.length <= 1) return texts[0] ?? '';
  if (name === 'title') {
    report('warning', 'repeated-field', 'Pelican fails on a title of several lines. Write it on one.');
    return texts.join(' ');
  }
  if (!CONVERSIONS.has(name) && !SINGLE_VALUED.has(name)) return texts;
  report('warning', 'repeated-field', `${name} has several lines, and Pelican uses only the first.`);
  return texts[0];
}

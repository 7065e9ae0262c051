/** A number in a written date, or a month that was named. */
export interface DatePart {
  readonly value: number;
  readonly role?: 'year' | 'month';
}

export interface OrderedDate {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  /** Day and month could be exchanged. */
  readonly ambiguous: boolean;
}

/** One letter for each part. Like dateutil, this takes month first and year last unless a value rules that out. */
function numericOrder(parts: readonly DatePart[]): string {
  const [first, second] = parts.map(({ value }) => value);
  if (parts.length === 1) return first > 31 || parts[0].role ? 'y' : 'd';
  if (parts.length === 2 && first > 31) return 'ym';
  if (parts.length === 2) return second > 31 ? 'my' : 'md';
  if (first > 31 || parts[0].role) return 'ymd';
  return first > 12 ? 'dmy' : 'mdy';
}

function orderAroundMonth(parts: readonly DatePart[], monthIndex: number): string {
  const others = parts.filter((_, index) => index !== monthIndex);
  const yearIndex = others.findIndex(({ role }) => role === 'year');
  const isYearFirst =
    yearIndex < 0 ? others[0]?.value > 31 || (monthIndex === 2 && others[1].value <= 31) : yearIndex === 0;
  const order = isYearFirst ? 'yd' : 'dy';
  return `${order.slice(0, monthIndex)}m${order.slice(monthIndex)}`;
}

/** Two digits mean the year within fifty of this one. */
function fullYear({ value, role }: DatePart, thisYear: number): number {
  if (value >= 100 || role) return value;
  return thisYear - 50 + ((((value - (thisYear - 50)) % 100) + 100) % 100);
}

export function orderDateParts(parts: readonly DatePart[], thisYear: number): OrderedDate | undefined {
  const count = (wanted: string): number => parts.filter(({ role }) => role === wanted).length;
  if (parts.length > 3 || count('year') > 1 || count('month') > 1) return undefined;
  if (parts.length === 0) return { ambiguous: false };
  const monthIndex = parts.findIndex(({ role }) => role === 'month');
  const order = monthIndex < 0 ? numericOrder(parts) : orderAroundMonth(parts, monthIndex);
  const [year, month, day] = [...'ymd'].map((letter): DatePart | undefined => parts[order.indexOf(letter)]);
  const ambiguous = order.startsWith('md') && monthIndex < 0 && !!day && day.value <= 12 && day.value !== month?.value;
  return { year: year && fullYear(year, thisYear), month: month?.value, day: day?.value, ambiguous };
}

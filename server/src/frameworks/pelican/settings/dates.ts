import { type PyDate, PyDateTime, strftime } from '../../../python/index.ts';

const PORTABLE_CODES = 'aAbBcdfGHIjmMpSUuVwWxXyYzZ%';

/** Pelican knows only the codes that work on every system, and prints others such as `%e` and `%F` as they are. */
export function portableStrftime(date: PyDate | PyDateTime, format: string, locale?: string): string {
  return format.replace(/%(-?)(.)/g, (written, unpadded: string, code: string) => {
    if (!PORTABLE_CODES.includes(code)) return written;
    const text = strftime(date, `%${code}`, locale);
    return unpadded ? text.replace(/^0+/, '') || '0' : text;
  });
}

/** The class of the dates that Pelican reads from content. */
export class ContentDate extends PyDateTime {
  override readonly typeName = 'SafeDatetime';

  override strftime(format: string): string {
    return portableStrftime(this, format);
  }
}

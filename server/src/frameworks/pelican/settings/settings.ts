import type { Notice, Severity } from '../../../core/notice.ts';
import type { Options } from '../../../markup/reader.ts';
import { PyDict, PySet, PyTuple, str, toPlain, truthy, type Value } from '../../../python/index.ts';
import { type EvaluatedSettings, UnknownValue } from '../../../python/interpreter/index.ts';

/** The items of a list, tuple or set; `undefined` for any other value. */
export function itemsOf(value: Value | undefined): readonly Value[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof PyTuple) return value.items;
  return value instanceof PySet ? [...value.iterate()] : undefined;
}

/** The settings as templates see them, with typed readers that never fail on an odd value. */
export class Settings extends Map<string, Value> {
  definitions: EvaluatedSettings['definitions'] = new Map();
  readonly notices: Notice[] = [];
  /** The settings that could not be worked out, also where a default has since taken their place. */
  readonly unknown = new Map<string, UnknownValue>();
  private shown?: PyDict;

  /** The value, unless it is missing or could not be worked out. */
  known(name: string): Value | undefined {
    const value = this.get(name);
    return value instanceof UnknownValue ? undefined : value;
  }

  flag(name: string): boolean {
    return truthy(this.known(name) ?? false);
  }

  /** Empty for `None` and `False`, which switch a setting off. */
  text(name: string): string {
    const value = this.known(name) ?? '';
    return truthy(value) ? str(value) : '';
  }

  integer(name: string): number | undefined {
    const value = this.known(name);
    return typeof value === 'number' || typeof value === 'boolean' ? Number(value) : undefined;
  }

  list(name: string): readonly Value[] {
    return itemsOf(this.known(name)) ?? [];
  }

  texts(name: string): string[] {
    return this.list(name)
      .filter((item) => !(item instanceof UnknownValue))
      .map((item) => str(item));
  }

  dict(name: string): PyDict {
    const value = this.known(name);
    return value instanceof PyDict ? value : new PyDict();
  }

  /** A dict's entries, with keys as text. */
  named(name: string): [string, Value][] {
    return [...this.dict(name).entries()].map(([key, value]) => [str(key), value]);
  }

  /** What `article.settings` and its like give. Templates ask only once the settings are final. */
  asDict(): PyDict {
    this.shown ??= new PyDict(this);
    return this.shown;
  }

  options(name: string): Options {
    return toPlain(this.dict(name)) as Options;
  }

  /** A notice at the line that assigns the setting. */
  noticeAt(name: string, severity: Severity, code: string, message: string): Notice {
    const definition = this.definitions.get(name);
    return { code, severity, message, file: definition?.file, line: definition?.line };
  }

  report(name: string, severity: Severity, code: string, message: string): void {
    this.notices.push(this.noticeAt(name, severity, code, message));
  }
}

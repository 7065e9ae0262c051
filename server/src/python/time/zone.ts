import { MemberTable, TabledObject } from '../members.ts';
import { repr } from '../operations/printing.ts';
import type { Value } from '../value.ts';
import { DAY_MS, offsetText } from './calendar.ts';
import { PyTimeDelta } from './delta.ts';
import { byEachName } from './grouped-table.ts';

/** Instants are in milliseconds since the epoch, and offsets in seconds east of UTC. */
export abstract class PyTimeZone extends TabledObject {
  abstract offsetAt(instant: number): number;
  /** The abbreviation and the daylight saving that go with an offset around that instant. */
  abstract periodAt(instant: number, offset: number): { name: string | null; saving: number | null };

  protected get table(): MemberTable<PyTimeZone> {
    return zoneMembers;
  }

  /** A wall time that is skipped or repeated takes the offset from before the change, or with `fold` from after it. */
  offsetForWall(wall: number, fold: boolean): number {
    const before = this.offsetAt(wall - DAY_MS);
    const after = this.offsetAt(wall + DAY_MS);
    if (before === after) return before;
    const [first, second] = fold ? [after, before] : [before, after];
    const fits = (offset: number): boolean => this.offsetAt(wall - offset * 1000) === offset;
    return fits(first) || !fits(second) ? first : second;
  }
}

export class FixedZone extends PyTimeZone {
  readonly typeName = 'datetime.timezone';

  /** Without a name it is called after its offset; `null` leaves it nameless, as dateutil does. */
  constructor(
    private readonly offset: number,
    private readonly name: string | null = offset === 0 ? 'UTC' : `UTC${offsetText(offset, ':')}`,
  ) {
    super();
  }

  offsetAt(): number {
    return this.offset;
  }

  periodAt(): { name: string | null; saving: null } {
    return { name: this.name, saving: null };
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof FixedZone ? other.offset === this.offset : undefined;
  }

  override str(): string {
    return this.name ?? `tzoffset(None, ${this.offset})`;
  }

  override repr(): string {
    return this.offset === 0
      ? 'datetime.timezone.utc'
      : `datetime.timezone(${PyTimeDelta.ofSeconds(this.offset).repr()})`;
  }
}

export const UTC: PyTimeZone = new FixedZone(0);

type Period = readonly [offset: number, name: string, saving: number, sinceDay: number];
let recordedPeriods: Map<string, Period[]> | undefined;

/** No zone has changed its offset and changed it back within this time. */
const STRETCH_MS = 6 * DAY_MS;

class NamedZone extends PyTimeZone {
  readonly typeName = 'ZoneInfo';
  private readonly offsets = new Map<number, number>();

  /** UTC goes without a format, because the first use of Intl is slow. */
  constructor(
    readonly key: string,
    private readonly offsetFormat?: Intl.DateTimeFormat,
  ) {
    super();
  }

  offsetAt(instant: number): number {
    if (!this.offsetFormat) return 0;
    const stretch = Math.floor(instant / STRETCH_MS);
    const offset = this.offsetAtStretch(stretch);
    return offset === this.offsetAtStretch(stretch + 1) ? offset : this.askIntl(instant);
  }

  /** Intl's abbreviations depend on the language and are mostly `GMT+1`, so these come from the tz database. */
  periodAt(instant: number, offset: number): { name: string; saving: number } {
    recordedPeriods ??= byEachName<Period[]>(require('./zone-names.json'));
    const periods = recordedPeriods.get(this.key.toLowerCase());
    const period = periods?.findLast((row) => row[0] === offset && row[3] * DAY_MS <= Math.max(instant, 0));
    const numericName = offset % 60 ? 'LMT' : offsetText(offset, '').replace(/00$/, '');
    return { name: period?.[1] ?? numericName, saving: period?.[2] ?? 0 };
  }

  override str(): string {
    return this.key;
  }

  override repr(): string {
    return `zoneinfo.ZoneInfo(key=${repr(this.key)})`;
  }

  private offsetAtStretch(stretch: number): number {
    const offset = this.offsets.get(stretch) ?? this.askIntl(stretch * STRETCH_MS);
    this.offsets.set(stretch, offset);
    return offset;
  }

  private askIntl(instant: number): number {
    const match = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.offsetFormat?.format(instant) ?? '');
    const [, sign, hours = 0, minutes = 0, seconds = 0] = match ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === '+' ? size : 0 - size;
  }
}

const zoneMembers = new MemberTable<PyTimeZone>('timezone', () => ({
  'key -> str': ['The name of the zone.', (self) => self.str()],
}));

const namedZones = new Map<string, PyTimeZone>();

function offsetFormatFor(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
}

export function timeZoneNamed(name: string): PyTimeZone | undefined {
  if (!namedZones.has(name) && /^[a-z]/i.test(name)) {
    try {
      namedZones.set(name, new NamedZone(name, name === 'UTC' ? undefined : offsetFormatFor(name)));
    } catch {
      return undefined;
    }
  }
  return namedZones.get(name);
}

/** The zone of this machine, in which Python reads a datetime that has none. */
class LocalZone extends PyTimeZone {
  readonly typeName = 'datetime.timezone';

  offsetAt(instant: number): number {
    return 0 - Math.round(new Date(instant).getTimezoneOffset() * 60);
  }

  periodAt(instant: number, offset: number): { name: string | null; saving: number | null } {
    const zone = timeZoneNamed(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC') ?? UTC;
    return zone.periodAt(instant, offset);
  }
}

export const localZone: PyTimeZone = new LocalZone();

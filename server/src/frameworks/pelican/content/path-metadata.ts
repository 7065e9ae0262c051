import { PyDateTime, PyDict, str, type Value } from '../../../python/index.ts';
import { withoutEnding } from '../settings/address.ts';
import { SettingPattern } from '../settings/pattern.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { type FieldContext, type Metadata, setField } from './metadata.ts';

/** The metadata that a file has before its header is read: defaults, then what its path says. */
export class PathMetadata {
  private readonly defaults: ReadonlyMap<string, Value>;
  private readonly extra: Map<string, Value>;
  private readonly namePattern?: SettingPattern;
  private readonly pathPattern?: SettingPattern;

  constructor(private readonly setup: SiteSetup) {
    const { settings } = setup;
    const defaults = new Map(settings.named('DEFAULT_METADATA'));
    if (!defaults.has('category')) defaults.set('category', settings.text('DEFAULT_CATEGORY'));
    if (settings.flag('DEFAULT_DATE') && !this.usesFileTimes) defaults.set('date', settings.get('DEFAULT_DATE') ?? '');
    this.defaults = defaults;
    this.extra = new Map(settings.named('EXTRA_PATH_METADATA'));
    [this.namePattern, this.pathPattern] = ['FILENAME_METADATA', 'PATH_METADATA'].map((name) =>
      settings.flag(name) ? new SettingPattern(name, settings.text(name)) : undefined,
    );
  }

  get usesFileTimes(): boolean {
    return this.setup.settings.get('DEFAULT_DATE') === 'fs';
  }

  of(path: string, relativePath: string, context: FieldContext): Metadata {
    const metadata: Metadata = new Map();
    const set = (value: Value, name: string): void => setField(metadata, name, value, context);
    this.defaults.forEach(set);
    if (this.usesFileTimes) for (const [name, value] of this.fileTimes(path)) set(value, name);
    if (this.extra.size > 0) for (const [name, value] of this.extraFields(relativePath)) set(value, name);
    this.matchedFields(relativePath).forEach(set);
    return metadata;
  }

  private fileTimes(path: string): [string, Value][] {
    const time = PyDateTime.fromTimestamp(this.setup.options.host.files.stat(path)?.modified ?? 0);
    return [
      ['date', time],
      ['modified', time],
    ];
  }

  /** From the outermost folder down to the file itself, so that the closest entry wins. */
  private extraFields(relativePath: string): [string, Value][] {
    const folders = [...relativePath.matchAll(/\//g)].map(({ index }) => relativePath.slice(0, index));
    return ['', ...folders.flatMap((folder) => [folder, `${folder}/`]), relativePath].flatMap((key) => {
      const fields = this.extra.get(key);
      const entries = fields instanceof PyDict ? [...fields.entries()] : [];
      return entries.map(([name, value]): [string, Value] => [str(name), value]);
    });
  }

  /** The file's name wins over its path, and both win over its folder. */
  private matchedFields(relativePath: string): Map<string, string> {
    const segments = relativePath.split('/');
    const fields = new Map<string, string>();
    const add = (value: string | undefined, name: string): void => {
      if (value !== undefined && !fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), value);
    };
    this.namePattern?.match(withoutEnding(segments[segments.length - 1]))?.groups.forEach(add);
    this.pathPattern?.match(relativePath)?.groups.forEach(add);
    if (this.setup.settings.flag('USE_FOLDER_AS_CATEGORY')) add(segments.at(-2), 'category');
    return fields;
  }
}

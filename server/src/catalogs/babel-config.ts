import type { FileSystem } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import { type EnvironmentOptions, readEnvironmentOptions } from '../jinja/index.ts';
import { PyDict, type Value } from '../python/index.ts';

/** How the messages of some files are found. The first mapping that takes a file decides. */
export interface Mapping {
  /** `foreign` files, such as scripts, are for another of Babel's extractors. */
  readonly method: 'jinja' | 'ignore' | 'foreign';
  /** Takes a path from the theme's folder. */
  takes(path: string): boolean;
  readonly options: Partial<EnvironmentOptions>;
  readonly newstyle: boolean;
  /** Whether every `trans` block counts as `trimmed`. */
  readonly trimsAll?: boolean;
  readonly hasUnknownExtensions?: boolean;
}

interface Section {
  readonly title: string;
  readonly values: Map<string, string>;
}

const SYNTAX_OPTION = /^((block|variable|comment)_(start|end)_string|line_(statement|comment)_prefix)$/;
const SWITCHES = ['trim_blocks', 'lstrip_blocks', 'keep_trailing_newline'];

function sectionsOf(text: string, path: string): Section[] {
  const sections: Section[] = [];
  let name: string | undefined;
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const [line, values] = [raw.trim(), sections.at(-1)?.values];
    const separator = line.search(/[=:]/);
    if (line === '' || /^[#;]/.test(line)) continue;
    if (line.startsWith('[') && line.includes(']')) {
      sections.push({ title: line.slice(1, line.lastIndexOf(']')), values: new Map() });
      name = undefined;
    } else if (values && separator > 0 && !(name && /^\s/.test(raw) && values.get(name)?.endsWith(','))) {
      name = line.slice(0, separator).trim().toLowerCase();
      values.set(name, line.slice(separator + 1).trim());
    } else if (values && name && /^\s/.test(raw)) values.set(name, `${values.get(name)}${line}`);
    else
      throw new InputError('Expected a section such as [jinja2: templates/**.html], or name = value.', path, index + 1);
  }
  return sections;
}

/** In Babel, `**.html` reaches into every folder, and only `*` and `?` are special. */
function matcherOf(pattern: string): (path: string) => boolean {
  const picomatch: typeof import('picomatch') = require('picomatch');
  const glob = pattern.replace(/[()[\]{}!+@|]/g, '\\$&').replace(/\*\*(?!\/)/g, '**/*');
  return glob ? picomatch(glob, { dot: true }) : () => false;
}

function mappingOf({ title, values }: Section, extractors: ReadonlyMap<string, string>): Mapping {
  const colon = title.lastIndexOf(':');
  const name = title.slice(0, colon).trim();
  const isOn = (option: string): boolean => /^(1|on|yes|true)$/i.test(values.get(option) ?? '');
  const extensions = (values.get('extensions') ?? '').split(',').flatMap((extension) => extension.trim() || []);
  const { options, unknownExtensions } = readEnvironmentOptions(
    new PyDict([
      ...[...values].filter(([option]) => SYNTAX_OPTION.test(option)),
      ...SWITCHES.map((option): [Value, Value] => [option, isOn(option)]),
      ['extensions', extensions],
    ]),
  );
  const extractor = /jinja/.test(extractors.get(name) ?? name) ? 'jinja' : 'foreign';
  return {
    method: name === 'ignore' ? 'ignore' : extractor,
    takes: matcherOf(title.slice(colon + 1).trim()),
    options,
    newstyle: isOn('newstyle_gettext'),
    trimsAll: isOn('trimmed'),
    hasUnknownExtensions: unknownExtensions.length > 0,
  };
}

export function readBabelConfig(files: FileSystem, path: string): Mapping[] {
  const sections = sectionsOf(readText(files, path)?.text ?? '', path);
  const extractors = sections.find(({ title }) => title === 'extractors')?.values ?? new Map();
  const mappings = sections.filter(({ title }) => title.includes(':')).map((section) => mappingOf(section, extractors));
  if (mappings.some(({ method }) => method === 'jinja')) return mappings;
  throw new InputError('No section names any templates. Add one such as [jinja2: templates/**.html].', path, 1);
}

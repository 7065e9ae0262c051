import type { Options, OptionValue } from '../reader.ts';

const IN_EXTRA = ['abbr', 'attr_list', 'def_list', 'fenced_code', 'footnotes', 'md_in_html', 'tables'] as const;
const EXTENSIONS = [
  ...IN_EXTRA,
  ...(['admonition', 'codehilite', 'extra', 'legacy_attrs', 'legacy_em', 'meta'] as const),
  ...(['nl2br', 'sane_lists', 'smarty', 'toc', 'wikilinks'] as const),
];

export type ExtensionName = (typeof EXTENSIONS)[number];

const PYMDOWN_CODE: Options = { css_class: 'highlight', guess_lang: false };
/** These replace built-in extensions, so without something in their place a site's code and tables would fall apart. */
const STAND_INS = new Map<string, readonly (readonly [ExtensionName, Options?])[]>([
  ['pymdownx.highlight', [['codehilite', PYMDOWN_CODE]]],
  ['pymdownx.superfences', [['fenced_code'], ['codehilite', PYMDOWN_CODE]]],
  ['pymdownx.extra', [...IN_EXTRA.map((name) => [name] as const), ['codehilite', PYMDOWN_CODE]]],
]);

/** What the MARKDOWN setting selects. */
export interface Dialect {
  readonly extensions: ReadonlyMap<ExtensionName, Options>;
  readonly missingExtensions: readonly string[];
  readonly xhtml: boolean;
  readonly tabLength: number;
}

export function asOptions(value: OptionValue | undefined): Options {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Options) : {};
}

export function textOption(value: OptionValue | undefined, fallback: string): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : fallback;
}

/** Python-Markdown also takes words such as 'yes' and 'off'. Anything else is undefined. */
export function flagOption(value: OptionValue | undefined): boolean | undefined {
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  if (typeof value !== 'string') return undefined;
  if (/^(true|yes|y|on|1)$/i.test(value)) return true;
  return /^(false|no|n|off|0|none)$/i.test(value) ? false : undefined;
}

/** Takes `toc`, `markdown.extensions.toc` and `markdown.extensions.toc:TocExtension`. */
function builtInExtension(spelling: string): ExtensionName | undefined {
  const name = /^markdown\.extensions\.(\w+)(?:[:.]\w+)?$/.exec(spelling)?.[1] ?? spelling;
  return EXTENSIONS.find((known) => known === name);
}

/** As in Pelican, a key of `extension_configs` switches its extension on. */
export function readDialect(options: Options): Dialect {
  const configs = new Map(Object.entries(asOptions(options.extension_configs)));
  const listed = Array.isArray(options.extensions) ? options.extensions : [];
  const extensions = new Map<ExtensionName, Options>();
  const missingExtensions: string[] = [];
  const enable = (name: ExtensionName, config: OptionValue | undefined): void => {
    extensions.set(name, { ...extensions.get(name), ...asOptions(config) });
  };
  for (const entry of new Set([...listed, ...configs.keys()])) {
    const spelling = textOption(entry, 'an extension object');
    const name = builtInExtension(spelling);
    const config = configs.get(spelling);
    if (name) enable(name, config);
    else missingExtensions.push(spelling);
    if (name === 'extra') for (const part of IN_EXTRA) enable(part, asOptions(config)[part]);
  }
  for (const [name, config = {}] of missingExtensions.flatMap((missing) => STAND_INS.get(missing) ?? [])) {
    if (!extensions.has(name)) enable(name, config);
  }
  const tabLength = Math.trunc(Number(options.tab_length));
  return {
    extensions,
    missingExtensions,
    xhtml: !/^html/i.test(textOption(options.output_format, 'xhtml')),
    tabLength: tabLength >= 1 && tabLength <= 16 ? tabLength : 4,
  };
}

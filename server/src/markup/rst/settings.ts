import type { Options } from '../reader.ts';

export interface RstOptions {
  /** DOCUTILS_SETTINGS. */
  readonly docutils: Options;
  /** PYGMENTS_RST_OPTIONS. */
  readonly pygments: Options;
  readonly language: string;
}

/** The settings of docutils that change a body, with the values that Pelican starts from. */
const DEFAULTS = {
  attribution: 'dash',
  cloak_email_addresses: false,
  compact_field_lists: true,
  compact_lists: true,
  docinfo_xform: true,
  doctitle_xform: true,
  field_name_limit: 14,
  file_insertion_enabled: true,
  footnote_backlinks: true,
  footnote_references: 'brackets',
  halt_level: 2,
  id_prefix: '',
  initial_header_level: 2,
  language_code: 'en',
  math_output: 'HTML',
  option_limit: 14,
  pep_base_url: 'https://peps.python.org/',
  raw_enabled: true,
  report_level: 2,
  rfc_base_url: 'https://tools.ietf.org/html/',
  sectnum_xform: true,
  smart_quotes: false,
  strip_comments: false,
  syntax_highlight: 'short',
  tab_width: 8,
  table_style: '',
  toc_backlinks: 'entry',
};

export type Settings = Readonly<typeof DEFAULTS> & { readonly codeOptions: ReadonlyMap<string, string> };

const WIDEST_TAB = 32;

export function readSettings({ docutils, pygments, language }: RstOptions): Settings {
  const given = Object.entries({ ...DEFAULTS, language_code: language }).map(([name, fallback]) => {
    const value = docutils[name];
    if (value === undefined) return [name, fallback];
    if (typeof fallback === 'boolean') return [name, Boolean(value)];
    if (typeof fallback === 'string') return [name, value ? String(value) : ''];
    return [name, Number.isInteger(Number(value)) ? Number(value) : fallback];
  });
  const settings: typeof DEFAULTS = Object.fromEntries(given);
  const codeOptions = Object.entries(pygments).filter(([, value]) => value !== false && value !== null);
  return {
    ...settings,
    tab_width: Math.min(Math.max(settings.tab_width, 1), WIDEST_TAB),
    codeOptions: new Map(codeOptions.map(([name, value]) => [name, String(value)])),
  };
}

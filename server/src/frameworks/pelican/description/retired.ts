export interface Retired {
  /** The name that took its place and holds the same kind of value. */
  readonly replacement?: string;
  readonly advice?: string;
}

/** Variables and settings that older versions of Pelican gave to templates. */
export const retiredVariables: ReadonlyMap<string, Retired> = new Map([
  ['PAGES', { replacement: 'pages' }],
  ['FEED', { replacement: 'FEED_ATOM' }],
  ['TAG_FEED', { replacement: 'TAG_FEED_ATOM' }],
  ['CATEGORY_FEED', { replacement: 'CATEGORY_FEED_ATOM' }],
  ['TRANSLATION_FEED', { replacement: 'TRANSLATION_FEED_ATOM' }],
  ['CLEAN_URLS', { advice: 'Link with the `url` attribute, which follows the address settings.' }],
  ['JINJA_EXTENSIONS', { advice: "Read `JINJA_ENVIRONMENT['extensions']`." }],
  ['MD_EXTENSIONS', { advice: "Read `MARKDOWN['extension_configs']`." }],
  ['PAGINATED_DIRECT_TEMPLATES', { advice: 'Read the keys of `PAGINATED_TEMPLATES`.' }],
  ['FILES_TO_COPY', { advice: '`STATIC_PATHS` and `EXTRA_PATH_METADATA` do its job.' }],
  ['filenames', { advice: 'Read `generated_content` or `static_content`.' }],
]);

/** Attributes of articles and pages that Pelican still answers to, with a warning of its own. */
export const retiredAttributes: ReadonlyMap<string, string> = new Map([['filename', 'source_path']]);

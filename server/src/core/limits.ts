/** Bounds on users' input, far above what real sites need. docs/limits.md explains each. */
export const limits = {
  /** One template, content, settings, data or catalog file. */
  fileBytes: 8 * 1024 * 1024,
  /** The YAML library needs some hundred times a file's size in memory. */
  yamlLength: 1024 * 1024,
  /** Lists and objects in one JSON file. */
  jsonCollections: 750_000,
  /** Names, operators, delimiters and runs of text in one template. */
  templateTokens: 200_000,
  /** Elements and marks in one content file. A line or an HTML tag counts as a quarter. */
  markupPieces: 200_000,
  /** Links to the site's own files in one content file. */
  links: 10_000,
  /** Tags or authors of one content file, each of which gets a page. */
  labels: 1000,
  /** Folders searched below one template root. Templates beyond them still load by name. */
  templateFolders: 1000,
  /** Tags, brackets or markup elements inside each other. */
  nesting: 100,
  /** Macros, includes and functions that call each other. */
  recursion: 200,
  /** Loop turns and calls in one render or one settings file. */
  steps: 10_000_000,
  /** Processor time of one render or one settings file. */
  seconds: 4,
  /** Heap that one render or one settings file may add. */
  memoryBytes: 768 * 1024 * 1024,
  /** One use of a regular expression that a user wrote. */
  regexMilliseconds: 1500,
  stringLength: 32 * 1024 * 1024,
  listLength: 2_000_000,
  integerBits: 100_000,
  outputLength: 32 * 1024 * 1024,
  /** A longer block of code, or one that takes longer, is shown as plain text. */
  highlightLength: 256 * 1024,
  highlightMilliseconds: 1000,
  catalogEntries: 100_000,
  /** Python's gettext refuses a longer `Plural-Forms`. */
  pluralRuleLength: 1000,
  pluralForms: 20,
} as const;

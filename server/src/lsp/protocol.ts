// What Preen adds to the Language Server Protocol. A client needs none of it. The VS Code client imports this file,
// so it holds only names and types.
import type { Location, Position, Range } from 'vscode-languageserver';

export interface InitializationOptions {
  /** Lets settings files read environment variables. */
  readonly trusted?: boolean;
  /** The folder that holds the `templates/` of Pelican's `simple` theme. */
  readonly simpleTheme?: string;
  /** The client's command that opens the completion list, run after an item that leads to another choice. */
  readonly suggestCommand?: string;
}

export interface DocumentParams {
  readonly uri: string;
}

/** `DocumentParams` → `ProjectInfo | null` */
export const PROJECT_REQUEST = 'preen/project';

/** Places are file system paths with forward slashes. */
export interface ProjectInfo {
  readonly kind: 'site' | 'theme' | 'plain';
  readonly root: string;
  readonly theme?: string;
  readonly settingsFile?: string;
  readonly isTemplate: boolean;
  /** The framework's name, where its templates only look like Jinja and Preen leaves them alone. */
  readonly leftAloneAs?: string;
}

/** `TextDocumentPositionParams`, just after a typed `>` or `/` → a snippet that closes the HTML element, or null. */
export const CLOSE_TAG_REQUEST = 'preen/closeTag';

/** `DocumentParams` → `OverridableBlock[]` */
export const OVERRIDABLE_BLOCKS_REQUEST = 'preen/overridableBlocks';

export interface OverridableBlock {
  readonly name: string;
  /** The nearest parent that has the block. */
  readonly template: string;
}

/** Messages whose method starts with this pass between the client and the worker unchanged. */
export const PREVIEW_PREFIX = 'preen/preview/';

/** Each takes one `EditArguments` and returns a `WorkspaceEdit` for the client to apply, or fails with the reason. */
export const EDIT_COMMANDS = {
  overrideBlock: 'preen.server.overrideBlock',
  extractPartial: 'preen.server.extractPartial',
  extractMacro: 'preen.server.extractMacro',
} as const;

export interface EditArguments extends DocumentParams {
  /** What to extract. */
  readonly range?: Range;
  /** The block to override, or the name of the new partial or macro; a free name is chosen when it is absent. */
  readonly name?: string;
}

/** `preen i18n` on the saved files. Each takes one `CatalogArguments` and returns a `CatalogResult`. */
export const CATALOG_COMMANDS = {
  extract: 'preen.server.i18n.extract',
  init: 'preen.server.i18n.init',
  update: 'preen.server.i18n.update',
  compile: 'preen.server.i18n.compile',
} as const;

/** The URI is that of the theme or site, or of any of its files. */
export interface CatalogArguments extends DocumentParams {
  /** For `init`. */
  readonly language?: string;
}

export interface CatalogResult {
  readonly files: readonly { readonly uri: string; readonly isChanged: boolean; readonly summary: string }[];
  readonly warnings: readonly string[];
}

/** The command of a block's lens. It takes one `ShowLocationsArguments`. */
export const SHOW_LOCATIONS_COMMAND = 'preen.server.showLocations';

export interface ShowLocationsArguments extends DocumentParams {
  readonly position: Position;
  readonly locations: readonly Location[];
}

/** Stands for a code action in clients that take only commands. It has the client apply its one `WorkspaceEdit`. */
export const APPLY_EDIT_COMMAND = 'preen.server.applyEdit';

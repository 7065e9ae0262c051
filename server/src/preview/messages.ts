// What the server, the shell, the page's script and the editor tell each other. Browser code imports this file.
// An "address" is a URL relative to the site's root, such as `posts/a.html#top`; the home page's is empty.

/** Holds all that is ours, so that every other path is the site's. */
export const RESERVED_FOLDER = '__preen__';
/** The name of the shell's frame, by which a page knows that it has a shell. */
export const PAGE_FRAME_NAME = 'preen-page';
/** What a page may do when it must not share its origin with the editor. */
export const ISOLATED_PERMISSIONS = 'allow-scripts allow-forms allow-modals';
/** Numbers the elements of a source map's HTML. */
export const ELEMENT_NUMBER = 'data-preen-element';
/** The query that shows a gemtext page as its text. */
export const RAW_QUERY = 'preen-raw';
/** The query by which an open page asks for itself, wherever an edit to its title or to a setting has moved it. */
export const FOLLOW_QUERY = 'preen-follow';

/** Lines and columns start at 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface LabelledPlace extends Place {
  /** Short, such as `templates/base.html:12`. */
  readonly label: string;
}

/** Opens a place in VS Code from a browser. */
export function editorLink({ file, line, column }: Place): string {
  const path = file.split('/').map(encodeURIComponent).join('/').replace(/%3A/g, ':');
  return `vscode://file${path.startsWith('/') ? '' : '/'}${path}:${line}:${column}`;
}

export interface LiveEvent {
  /** `replaced`: the page on show may come from another site, theme or server, so no patch will do. */
  readonly type: 'changed' | 'replaced';
  /** The kinds of file that pages loaded and that are now different. */
  readonly assets: readonly AssetKind[];
}

export type AssetKind = 'style' | 'script' | 'media';

export const CHOICE_NAMES = ['content', 'theme', 'language'] as const;
export type ChoiceName = (typeof CHOICE_NAMES)[number];
/** An empty value is the project's own. */
export type Choices = Readonly<Record<ChoiceName, string>>;

export interface ChoiceOption {
  readonly value: string;
  readonly label: string;
  readonly group?: string;
}

export interface Overview {
  readonly name: string;
  readonly choices: Choices;
  readonly options: Readonly<Record<ChoiceName, readonly ChoiceOption[]>>;
}

export interface PageGroup {
  readonly label: string;
  /** How many pages match; `pages` may hold fewer. */
  readonly count: number;
  readonly pages: readonly { readonly address: string; readonly title: string; readonly path: string }[];
}

export interface Remark {
  readonly text: string;
  readonly places: readonly LabelledPlace[];
}

export interface Inspection {
  readonly title: string;
  readonly template: string;
  readonly isGemtext: boolean;
  readonly failed: boolean;
  readonly milliseconds: number;
  readonly templates: readonly Remark[];
  readonly blocks: readonly Remark[];
  readonly undefinedNames: readonly Remark[];
  readonly warnings: readonly string[];
  readonly standIns: readonly Remark[];
  readonly notices: readonly Remark[];
}

export interface VariableEntry {
  /** Also a step of the trail that asks for this entry's children. */
  readonly name: string;
  readonly type: string;
  readonly summary: string;
  readonly hasChildren: boolean;
}

export interface LineRange {
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

export interface ElementSource {
  readonly place?: LabelledPlace;
  /** The lines that wrote the element's start tag and its own text. */
  readonly lines: LineRange[];
}

/** Lines that print nothing themselves, but run others. */
export interface Delegation {
  readonly from: LineRange;
  readonly to: LineRange;
}

export interface SourceMap {
  /** The page, with each start tag's index into `elements` as an attribute. */
  readonly html: string;
  readonly elements: readonly ElementSource[];
  readonly delegations: readonly Delegation[];
}

/** In the page's viewport. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Cursor {
  readonly file: string;
  readonly line: number;
  /** Whether to scroll to what the line produced. Typing must never move the page. */
  readonly reveal?: boolean;
}

export type PageToShell =
  | { readonly type: 'arrived' | 'leaving' | 'moved'; readonly address: string }
  | { readonly type: 'scrolled'; readonly top: number }
  | { readonly type: 'outline'; readonly boxes: readonly Box[]; readonly label?: string }
  | { readonly type: 'stopInspecting' }
  | { readonly type: 'open'; readonly place: LabelledPlace }
  | { readonly type: 'external'; readonly url: string };

export type ShellToPage =
  | { readonly type: 'live'; readonly event: LiveEvent }
  | { readonly type: 'inspect'; readonly on: boolean }
  | { readonly type: 'scroll'; readonly top: number }
  | { readonly type: 'cursor'; readonly cursor?: Cursor };

/** What a panel keeps, so as to come back as it was. */
export interface ViewState {
  readonly address?: string;
  readonly pinned?: boolean;
  readonly width?: number;
  readonly inspector?: boolean;
  readonly choices?: Choices;
}

export type ShellToEditor =
  | { readonly type: 'ready' | 'disconnected' }
  | { readonly type: 'state'; readonly state: ViewState }
  | { readonly type: 'open'; readonly place: Place }
  | { readonly type: 'external'; readonly url: string }
  | { readonly type: 'browser'; readonly address: string };

export type EditorToShell =
  | { readonly type: 'start'; readonly state: ViewState; readonly file?: string }
  | { readonly type: 'colours'; readonly kind: string; readonly variables: readonly (readonly [string, string])[] }
  | { readonly type: 'follow'; readonly file: string }
  | { readonly type: 'cursor'; readonly cursor?: Cursor };

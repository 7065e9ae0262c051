import { basename, join, normalize, relative } from 'pathe';
import * as vscode from 'vscode';
import { diskFiles } from '../../server/src/core/disk.ts';
import { isFile } from '../../server/src/core/files.ts';
import type { ProjectInfo } from '../../server/src/lsp/protocol.ts';
import type { NewThemeParams } from '../../server/src/lsp/scaffold-protocol.ts';
import { pathOf } from '../../server/src/lsp/uri.ts';
import { THEME_KINDS, type ThemeKind } from '../../server/src/scaffold/kinds.ts';
import type { Answers } from './support.ts';

export interface ThemePlan extends NewThemeParams {
  readonly setTheme: boolean;
}

const TITLE = 'New Theme';

async function pick<Value>(
  placeHolder: string,
  items: (vscode.QuickPickItem & { value: Value })[],
): Promise<Value | undefined> {
  return (await vscode.window.showQuickPick(items, { title: TITLE, placeHolder, ignoreFocusOut: true }))?.value;
}

/** A site keeps its themes in themes/. A workspace that is itself a theme is no place for another. */
async function askForParent(site: ProjectInfo | undefined): Promise<string | undefined> {
  if (site) return join(site.root, 'themes');
  const [first, ...others] = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const root = first && pathOf(first.toString());
  if (root && others.length === 0 && !diskFiles.stat(join(root, 'templates'))) return root;
  const picked = await vscode.window.showOpenDialog({
    title: 'Folder to create the theme in',
    openLabel: 'Create Theme Here',
    defaultUri: first,
    canSelectFolders: true,
    canSelectFiles: false,
  });
  return picked?.[0] && pathOf(picked[0].toString());
}

function nameProblem(parent: string, name: string): string | undefined {
  if (/^\.*$|[/\\:*?"<>|\p{Cc}]/u.test(name)) return 'Type a folder name, without / \\ : * ? " < > or |.';
  const folder = join(parent, name);
  return isFile(diskFiles, folder) || diskFiles.list(folder).length > 0
    ? `${folder} already exists. Choose another name.`
    : undefined;
}

async function askForName(parent: string): Promise<string | undefined> {
  return vscode.window.showInputBox({
    title: TITLE,
    prompt: 'The name of the theme and its folder.',
    value: 'my-theme',
    ignoreFocusOut: true,
    validateInput: (text) => nameProblem(parent, text.trim()),
  });
}

function isKind(kind: string): kind is ThemeKind {
  return Object.hasOwn(THEME_KINDS, kind);
}

function askForKind(): Promise<string | undefined> {
  return pick(
    'Which kind of theme?',
    Object.entries(THEME_KINDS).map(([label, description]) => ({ label, description, value: label })),
  );
}

function askIfTranslatable(): Promise<boolean | undefined> {
  return pick('Will the theme be translated?', [
    { label: 'One language', description: 'Plain text in the templates', value: false },
    { label: 'Translatable', description: 'Marked strings, language buttons and a catalog', value: true },
  ]);
}

async function askToSetTheme({ root, settingsFile = '' }: ProjectInfo, folder: string): Promise<boolean | undefined> {
  return pick(`Use the new theme for ${basename(root)}?`, [
    { label: 'Set THEME', description: `to ${relative(root, folder)}, in ${basename(settingsFile)}`, value: true },
    { label: 'Leave the settings as they are', value: false },
  ]);
}

/** Asks what `given` leaves open. Resolves to nothing when the user cancels. */
export async function planTheme(given: Answers, site: ProjectInfo | undefined): Promise<ThemePlan | undefined> {
  const parent = given.parent === undefined ? await askForParent(site) : normalize(given.parent);
  if (parent === undefined) return undefined;
  const name = (given.name ?? (await askForName(parent)))?.trim();
  if (name === undefined) return undefined;
  const problem = nameProblem(parent, name);
  if (problem) throw new Error(problem);
  const kind = given.kind ?? (await askForKind());
  if (kind === undefined) return undefined;
  if (!isKind(kind)) throw new Error(`The kinds of theme are ${Object.keys(THEME_KINDS).join(', ')}.`);
  const translatable = given.translatable ?? (await askIfTranslatable());
  if (translatable === undefined) return undefined;
  const folder = join(parent, name);
  const fitsSite = site?.settingsFile && basename(site.settingsFile).startsWith('gemican') === (kind === 'gemini');
  const setTheme = site && fitsSite ? (given.setTheme ?? (await askToSetTheme(site, folder))) : false;
  return setTheme === undefined ? undefined : { folder, kind, translatable, setTheme };
}

// A theme's script can pose as the shell, so nothing that a webview sends or stores is taken on trust.
import { isAbsolute, normalize } from 'pathe';
import { type FileSystem, isFile, isInside, isReallyInside } from '../../server/src/core/files.ts';
import type { OpenPreviewParams } from '../../server/src/lsp/preview-protocol.ts';
import type { Place, ShellToEditor, ViewState } from '../../server/src/preview/messages.ts';

const LONGEST_TEXT = 4096;
const LINK_SCHEMES = new Set(['http:', 'https:', 'mailto:']);
const THIS_MACHINE = /^((.*\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[(::1?|::ffff:.*)\])$/;

export interface SavedPanel {
  readonly target: OpenPreviewParams;
  readonly view: ViewState;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value.length <= LONGEST_TEXT ? value : undefined;
}

function countOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= 1 && value < 2 ** 31 ? value : undefined;
}

function viewOf(value: unknown): ViewState {
  const { address, pinned, width, inspector, choices } = fieldsOf(value);
  const choice = (name: string): string => asText(fieldsOf(choices)[name]) ?? '';
  return {
    address: asText(address),
    pinned: pinned === true,
    width: countOf(width),
    inspector: inspector === true,
    choices: { content: choice('content'), theme: choice('theme'), language: choice('language') },
  };
}

function placeOf(value: unknown): Place | undefined {
  const fields = fieldsOf(value);
  const [file, line, column] = [asText(fields.file), countOf(fields.line), countOf(fields.column)];
  return file && line && column && isAbsolute(file) ? { file: normalize(file), line, column } : undefined;
}

/** A copy of the message with only what it may hold, or nothing when it is none of ours. */
export function readShellMessage(data: unknown): ShellToEditor | undefined {
  const { type, ...fields } = fieldsOf(data);
  const [place, url, address] = [placeOf(fields.place), asText(fields.url), asText(fields.address)];
  if (type === 'ready' || type === 'disconnected') return { type };
  if (type === 'state') return { type, state: viewOf(fields.state) };
  if (type === 'open' && place) return { type, place };
  if (type === 'external' && url) return { type, url };
  return type === 'browser' && address !== undefined ? { type, address } : undefined;
}

export function readSavedPanel(state: unknown): SavedPanel | undefined {
  const { target, view } = fieldsOf(state);
  const uri = asText(fieldsOf(target).uri);
  return uri ? { target: { uri, isJinja: fieldsOf(target).isJinja === true }, view: viewOf(view) } : undefined;
}

/**
 * `command:`, `vscode:` and `file:` links act on the editor. So can a web address on this machine or on the
 * editor's own host, and VS Code opens those without asking.
 */
export function isSafeLink(link: string, previewRoot: string): boolean {
  if (!URL.canParse(link)) return false;
  const { protocol, hostname } = new URL(link);
  return LINK_SCHEMES.has(protocol) && !THIS_MACHINE.test(hostname) && hostname !== new URL(previewRoot).hostname;
}

/** The spelling is checked first: on Windows, merely looking at `//host/share` connects to that host. */
export function isWorkspaceFile(files: FileSystem, roots: readonly string[], file: string): boolean {
  const holders = roots.filter((root) => isInside(root, file));
  return holders.length > 0 && isFile(files, file) && roots.some((root) => isReallyInside(files, root, file));
}

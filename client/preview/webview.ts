import { randomBytes } from 'node:crypto';
import { escapeHtml } from '../../server/src/core/html.ts';
import { RESERVED_FOLDER } from '../../server/src/preview/messages.ts';
import type { SavedPanel } from './guards.ts';

/**
 * Carries messages between the extension and the shell, and the editor's colours into the shell.
 * Whatever opens something must follow a click or a key press, which a script cannot fake.
 */
const RELAY = `
const editor = acquireVsCodeApi();
const frame = document.querySelector('iframe');
const shellOrigin = new URL(frame.src).origin;
const toShell = (message) => frame.contentWindow.postMessage(message, shellOrigin);
function sendColours() {
  const { style } = document.documentElement;
  const variables = [...style].map((name) => [name, style.getPropertyValue(name)]);
  toShell({ type: 'colours', kind: document.body.dataset.vscodeThemeKind, variables });
}
function fromShell(message) {
  if (message?.type === 'ready') sendColours();
  const isQuiet = ['ready', 'state', 'disconnected'].includes(message?.type);
  if (isQuiet || navigator.userActivation.isActive) editor.postMessage(message);
}
addEventListener('message', ({ source, origin, data }) => {
  if (source === frame.contentWindow) return origin === shellOrigin && fromShell(data);
  if (origin !== window.origin) return;
  if (data.type === 'save') editor.setState(data.saved);
  else toShell(data);
});
new MutationObserver(sendColours).observe(document.body, { attributes: true });
new MutationObserver(sendColours).observe(document.documentElement, { attributes: true });
editor.setState(JSON.parse(frame.dataset.saved));
`;

/** The panel's document: one frame, which may show nothing but the preview at `root`. */
export function webviewHtml(root: string, saved: SavedPanel): string {
  const nonce = randomBytes(16).toString('base64');
  const policy = `default-src 'none'; frame-src ${root}; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">
<style nonce="${nonce}">html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; padding: 0; border: 0; overflow: hidden; }</style>
</head>
<body>
<iframe title="Preview" sandbox="allow-scripts allow-same-origin allow-forms allow-modals"
  src="${escapeHtml(`${root}${RESERVED_FOLDER}/?editor`)}" data-saved="${escapeHtml(JSON.stringify(saved))}"></iframe>
<script nonce="${nonce}">${RELAY}</script>
</body>
</html>`;
}

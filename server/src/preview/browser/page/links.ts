import { addressOf, root, shell, tellShell } from './context.ts';
import { openPlace } from './inspect.ts';
import { withinRoot } from './prefix.ts';

function anchorOf(event: Event): HTMLAnchorElement | HTMLAreaElement | undefined {
  return event.composedPath().find((node) => node instanceof HTMLAnchorElement || node instanceof HTMLAreaElement);
}

/** Keeps the site in the shell's frame and all else out of it. `mustSteer` says that the browser would not. */
function go(event: Event, url: string, mustSteer: boolean): void {
  if (/^(javascript|blob|data):/.test(url)) return;
  const isInternal = url.startsWith(root);
  if (mustSteer || !isInternal) event.preventDefault();
  if (!isInternal) tellShell({ type: 'external', url });
  else tellShell({ type: 'leaving', address: addressOf(url) });
  if (isInternal && mustSteer) location.assign(url);
}

function click(event: MouseEvent): void {
  const anchor = anchorOf(event);
  if (!anchor?.hasAttribute('href') || event.defaultPrevented) return;
  const { preenPlace } = anchor.dataset;
  if (preenPlace) {
    event.preventDefault();
    openPlace(JSON.parse(preenPlace));
    return;
  }
  // `href="{{ SITEURL }}"` is how themes link to the home page, and SITEURL is often empty until a site is published.
  const url = anchor.getAttribute('href') === '' ? root : withinRoot(anchor.href);
  if (shell) go(event, url, url !== anchor.href || anchor.target !== '');
  else if (url !== anchor.href) {
    event.preventDefault();
    location.assign(url);
  }
}

function submit(event: SubmitEvent): void {
  const form = event.target;
  if (!shell || event.defaultPrevented || !(form instanceof HTMLFormElement) || form.method === 'dialog') return;
  const url = new URL(form.getAttribute('action') ?? '', document.baseURI);
  const fields = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  if (form.method === 'get') url.search = new URLSearchParams(fields).toString();
  go(event, withinRoot(url.href), true);
}

/** Listens last, so that a theme's own handlers, such as a lightbox's, come first. */
export function steerLinks(): void {
  addEventListener('click', click);
  addEventListener('submit', submit);
}

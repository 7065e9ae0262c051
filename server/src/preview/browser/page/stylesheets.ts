import { root } from './context.ts';

/** The links that a swap is still loading, with the one that each will replace. */
const replacing = new Map<Element, HTMLLinkElement>();
let swaps = 0;

export function isStylesheet(element: Element): element is HTMLLinkElement {
  return element instanceof HTMLLinkElement && element.relList.contains('stylesheet');
}

/** The old sheet stays until the new one has loaded, so that the page is never unstyled. */
export function swapStylesheet(link: HTMLLinkElement, href: string): void {
  const shown = replacing.get(link) ?? link;
  const fresh = link.cloneNode() as HTMLLinkElement;
  fresh.removeAttribute('integrity');
  fresh.setAttribute('href', href);
  const finish = (): void => {
    if (replacing.delete(fresh)) shown.remove();
  };
  fresh.addEventListener('load', finish);
  fresh.addEventListener('error', finish);
  link.after(fresh);
  if (replacing.delete(link)) link.remove();
  replacing.set(fresh, shown);
}

/** Loads all of the site's stylesheets again, since any of them may import the one that changed. */
export function refreshStylesheets(): void {
  const leaving = new Set(replacing.values());
  for (const link of [...document.querySelectorAll('link')].filter(isStylesheet)) {
    if (!link.href.startsWith(root) || link.disabled || leaving.has(link)) continue;
    const url = new URL(link.href);
    url.searchParams.set('preen-swap', `${++swaps}`);
    swapStylesheet(link, url.href);
  }
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent?.includes('@import')) style.replaceChildren(style.textContent);
  }
}

import { root } from './context.ts';

/** For each link that a swap will replace, the one that is loading. */
const successors = new Map<HTMLLinkElement, HTMLLinkElement>();
let swaps = 0;

export function isStylesheet(element: Element): element is HTMLLinkElement {
  return element instanceof HTMLLinkElement && element.relList.contains('stylesheet');
}

/** The old sheet stays until the new one has loaded, so that the page is never unstyled. */
export function swapStylesheet(link: HTMLLinkElement, href: string): void {
  const shown = [...successors].find(([, loading]) => loading === link)?.[0] ?? link;
  const fresh = link.cloneNode() as HTMLLinkElement;
  fresh.removeAttribute('integrity');
  fresh.setAttribute('href', href);
  const finish = (): void => {
    if (successors.get(shown) === fresh && successors.delete(shown)) shown.remove();
  };
  fresh.addEventListener('load', finish);
  fresh.addEventListener('error', finish);
  link.after(fresh);
  successors.get(shown)?.remove();
  successors.set(shown, fresh);
}

/** Loads all of the site's stylesheets again, since any of them may import the one that changed. */
export function refreshStylesheets(): void {
  for (const link of [...document.querySelectorAll('link')].filter(isStylesheet)) {
    if (!link.href.startsWith(root) || link.disabled || successors.has(link)) continue;
    const url = new URL(link.href);
    url.searchParams.set('preen-swap', `${++swaps}`);
    swapStylesheet(link, url.href);
  }
  for (const style of document.querySelectorAll('style')) {
    if (style.textContent?.includes('@import')) style.replaceChildren(style.textContent);
  }
}

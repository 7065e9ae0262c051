import { PAGE_FRAME_NAME, type PageToShell, RESERVED_FOLDER } from '../../messages.ts';

const script = document.currentScript as HTMLScriptElement;
// From here on, the DOM is the one that the built site has.
script.remove();

/** What the server said about the document as it was first loaded. */
export const loadedFacts: DOMStringMap = script.dataset;
/** The site's root, with its closing slash and any proxy's prefix. */
export const root = script.src.slice(0, script.src.lastIndexOf(`${RESERVED_FOLDER}/`));
/** Taken now, before a theme's script can replace either. */
export const shell = window.name === PAGE_FRAME_NAME && window.parent !== window ? window.parent : undefined;
export const nativeFetch = window.fetch.bind(window);

/** The page that this document shows. A theme's script may change `location` without changing that. */
export const page = { url: location.href };

export function addressOf(url: string): string {
  return url.slice(root.length);
}

export function tellShell(message: PageToShell): void {
  shell?.postMessage(message, new URL(root).origin);
}

export function whenParsed(): Promise<unknown> {
  if (document.readyState !== 'loading') return Promise.resolve();
  return new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
}

/** Parses a page as this browser did, which took what `noscript` holds for text. */
export function parsePage(html: string): Document {
  return new DOMParser().parseFromString(html.replace(/(<noscript\b[^>]*>).*?(?=<\/noscript>)/gis, '$1'), 'text/html');
}

import { root } from './context.ts';

const { origin } = new URL(root);
const URL_PROPERTIES = [
  [HTMLScriptElement, 'src'],
  [HTMLImageElement, 'src'],
  [HTMLLinkElement, 'href'],
] as const;

/** Puts a proxy's prefix into a URL of this origin that lacks it. */
export function withinRoot(url: string): string {
  const absolute = URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : '';
  return absolute.startsWith(`${origin}/`) && !absolute.startsWith(root)
    ? root + absolute.slice(origin.length + 1)
    : url;
}

/** The server has prefixed the URLs in the page's text. These are the ones that scripts put together. */
export function prefixScriptedRequests(): void {
  if (root === `${origin}/`) return;
  const { fetch } = window;
  window.fetch = (input, init) => fetch(input instanceof Request ? input : withinRoot(String(input)), init);
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (method: string, url: string | URL, ...rest: unknown[]): void {
    Reflect.apply(open, this, [method, withinRoot(String(url)), ...rest]);
  };
  for (const [{ prototype }, name] of URL_PROPERTIES) {
    const native = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...native,
      set(url: unknown): void {
        native?.set?.call(this, withinRoot(String(url)));
      },
    });
  }
}

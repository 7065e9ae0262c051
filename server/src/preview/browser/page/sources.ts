import { ELEMENT_NUMBER, type ElementSource, RESERVED_FOLDER, type SourceMap } from '../../messages.ts';
import { liveCounterparts } from './align.ts';
import { addressOf, nativeFetch, page, parsePage, root, whenParsed } from './context.ts';

export type ElementSources = Map<Element, ElementSource>;

/** The numbers go on a copy of the page, which is then matched against the live one; that is never marked. */
function sourcesIn({ html, elements }: SourceMap): ElementSources {
  const copy = parsePage(html);
  const numbered = new Map<Element, ElementSource>();
  for (const element of copy.querySelectorAll(`[${ELEMENT_NUMBER}]`)) {
    numbered.set(element, elements[Number(element.getAttribute(ELEMENT_NUMBER))]);
    element.removeAttribute(ELEMENT_NUMBER);
  }
  const sources: ElementSources = new Map();
  const visit = (served: Element, live: Element): void => {
    const source = numbered.get(served);
    if (source) sources.set(live, source);
    if (served.childElementCount === 0) return;
    for (const [child, counterpart] of liveCounterparts(served, live)) {
      if (child instanceof Element) visit(child, counterpart as Element);
    }
  };
  visit(copy.documentElement, document.documentElement);
  return sources;
}

/** Undefined while the page is broken or the server is away. */
export async function loadSources(): Promise<ElementSources | undefined> {
  try {
    const response = await nativeFetch(
      `${root}${RESERVED_FOLDER}/source-map?address=${encodeURIComponent(addressOf(page.url))}`,
    );
    const [map]: [SourceMap | null, unknown] = await Promise.all([response.json(), whenParsed()]);
    return map ? sourcesIn(map) : undefined;
  } catch {
    return undefined;
  }
}

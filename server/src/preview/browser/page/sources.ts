import {
  type Cursor,
  type Delegation,
  ELEMENT_NUMBER,
  type ElementSource,
  type LabelledPlace,
  type LineRange,
  RESERVED_FOLDER,
  type SourceMap,
} from '../../messages.ts';
import { liveCounterparts } from './align.ts';
import { addressOf, nativeFetch, page, parsePage, root, whenParsed } from './context.ts';

/** Knows which lines wrote which elements of the live page. */
export class PageSources {
  constructor(
    private readonly elements = new Map<Element, ElementSource>(),
    private readonly delegations: readonly Delegation[] = [],
  ) {}

  /** The closest element that a file wrote, as scripts add others. */
  writerOf(target: Element | null): [Element, LabelledPlace] | undefined {
    if (!target) return undefined;
    const place = this.elements.get(target)?.place;
    return place ? [target, place] : this.writerOf(target.parentElement);
  }

  /** The outermost of the visible elements that a line wrote, itself or through others. */
  producedBy({ file, line }: Cursor): Element[] {
    const ranges = new Set<LineRange>([{ file, first: line, last: line }]);
    for (const range of ranges) for (const { from, to } of this.delegations) if (overlap(from, range)) ranges.add(to);
    const wanted = [...ranges];
    const produced = new Set<Element>();
    for (const [element, { lines }] of this.elements) {
      const isPage = element === document.documentElement || element === document.body;
      if (!isPage && lines.some((own) => wanted.some((range) => overlap(own, range)))) produced.add(element);
    }
    const isInsideAnother = ({ parentElement }: Element): boolean =>
      parentElement !== null && (produced.has(parentElement) || isInsideAnother(parentElement));
    return [...produced].filter((element) => element.getClientRects().length > 0 && !isInsideAnother(element));
  }
}

function overlap(left: LineRange, right: LineRange): boolean {
  return left.file === right.file && left.first <= right.last && right.first <= left.last;
}

/** The numbers go on a copy of the page, which is then matched against the live one; that is never marked. */
function sourcesIn({ html, elements, delegations }: SourceMap): PageSources {
  const copy = parsePage(html);
  const numbered = new Map<Element, ElementSource>();
  for (const element of copy.querySelectorAll(`[${ELEMENT_NUMBER}]`)) {
    numbered.set(element, elements[Number(element.getAttribute(ELEMENT_NUMBER))]);
    element.removeAttribute(ELEMENT_NUMBER);
  }
  const sources = new Map<Element, ElementSource>();
  const visit = (served: Element, live: Element): void => {
    const source = numbered.get(served);
    if (source) sources.set(live, source);
    if (served.childElementCount === 0) return;
    for (const [child, counterpart] of liveCounterparts(served, live)) {
      if (child instanceof Element) visit(child, counterpart as Element);
    }
  };
  visit(copy.documentElement, document.documentElement);
  return new PageSources(sources, delegations);
}

/** Undefined while the page is broken or the server is away. */
export async function loadSources(): Promise<PageSources | undefined> {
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

import { type LiveEvent, RESERVED_FOLDER } from '../../messages.ts';
import { loadedFacts, nativeFetch, parsePage, shell, whenParsed } from './context.ts';
import { Overlay } from './overlay.ts';
import { patchElement } from './patch.ts';
import { refreshStylesheets } from './stylesheets.ts';

interface Served {
  readonly document: Document;
  readonly facts: DOMStringMap;
}

/** A theme's script may change the address later, without changing the page. */
const pageUrl = location.href;

async function fetchPage(): Promise<Served | undefined> {
  const response = await nativeFetch(pageUrl, { headers: { Accept: 'text/html' } });
  const document = parsePage(await response.text());
  const script = document.querySelector<HTMLScriptElement>(`script[src$="${RESERVED_FOLDER}/page.js"]`);
  script?.remove();
  // Without our script, this is a proxy's word that the server is away.
  return script ? { document, facts: script.dataset } : undefined;
}

/** What a patch cannot bring about: scripts that run, and the layout mode. */
function foundationOf({ document }: Served): string {
  const scripts = [...document.scripts].filter(({ type }) => !/^application\/ld\+json$/i.test(type));
  return document.compatMode + scripts.map(({ outerHTML }) => outerHTML).join('');
}

/** Keeps the document equal to what the server would send now. */
export class PageUpdates {
  private readonly errors = new Overlay();
  private readonly standIns = new Overlay();
  private shown?: Served;
  private isRunning = false;
  private isStale = false;
  private mustReload = false;

  constructor(private readonly onPatched: () => void) {}

  handle({ type, assets }: LiveEvent): void {
    if (assets.includes('style')) refreshStylesheets();
    this.mustReload ||= type === 'replaced' || assets.some((kind) => kind !== 'style');
    this.refresh();
  }

  /** One request at a time: edits that arrive meanwhile cost one more, however many they are. */
  async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isRunning) return;
    this.isRunning = true;
    while (this.isStale) {
      this.isStale = false;
      const [served] = await Promise.all([fetchPage().catch(() => undefined), whenParsed()]);
      if (served && !this.show(served)) location.reload();
    }
    this.isRunning = false;
  }

  /** Returns false when only a reload will do. */
  private show(served: Served): boolean {
    const { shown } = this;
    const { status, digest, standIns } = served.facts;
    if (status === '500' && loadedFacts.status !== '500') {
      this.errors.showError(served.document);
      return true;
    }
    this.errors.clear();
    if (this.mustReload || status !== loadedFacts.status) return false;
    if (standIns && !shell) this.standIns.showStandIns(standIns);
    else this.standIns.clear();
    if (digest !== (shown?.facts ?? loadedFacts).digest && !this.patch(served)) return false;
    this.shown = served;
    this.onPatched();
    return true;
  }

  private patch(served: Served): boolean {
    const { shown } = this;
    if (!shown || foundationOf(shown) !== foundationOf(served)) return false;
    return patchElement(shown.document.documentElement, served.document.documentElement, document.documentElement);
  }
}

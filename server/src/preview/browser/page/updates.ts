import { FOLLOW_QUERY, type LiveEvent, RESERVED_FOLDER } from '../../messages.ts';
import { addressOf, loadedFacts, nativeFetch, page, parsePage, shell, tellShell, whenParsed } from './context.ts';
import { Overlay } from './overlay.ts';
import { patchElement } from './patch.ts';
import { refreshStylesheets } from './stylesheets.ts';

interface Served {
  readonly document: Document;
  readonly facts: DOMStringMap;
}

function moveTo(path: string): void {
  const url = new URL(page.url);
  url.pathname = path;
  page.url = url.href;
  history.replaceState(history.state, '', page.url);
  tellShell({ type: 'moved', address: addressOf(page.url) });
}

async function fetchPage(): Promise<Served | undefined> {
  const url = new URL(page.url);
  url.searchParams.set(FOLLOW_QUERY, '');
  const response = await nativeFetch(url, { headers: { Accept: 'text/html' } });
  const document = parsePage(await response.text());
  const script = document.querySelector<HTMLScriptElement>(`script[src$="${RESERVED_FOLDER}/page.js"]`);
  // Without our script, this is a proxy's word that the server is away.
  if (!script) return undefined;
  script.remove();
  if (response.redirected) moveTo(new URL(response.url).pathname);
  return { document, facts: script.dataset };
}

/** What a patch cannot bring about: scripts that run, and the layout mode. */
function foundationOf({ document }: Served): string {
  const scripts = [...document.scripts].filter(({ type }) => !/^application\/ld\+json$/i.test(type));
  return document.compatMode + scripts.map(({ outerHTML }) => outerHTML).join('');
}

/** Keeps the document equal to what the server would send now. */
export class PageUpdates {
  private readonly errors = new Overlay();
  private readonly warnings = new Overlay();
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
    const { status, digest, warnings } = served.facts;
    if (status === '500' && loadedFacts.status !== '500') {
      this.errors.showError(served.document);
      return true;
    }
    this.errors.clear();
    if (this.mustReload || status !== loadedFacts.status) return false;
    if (warnings && !shell) this.warnings.showWarnings(warnings);
    else this.warnings.clear();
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

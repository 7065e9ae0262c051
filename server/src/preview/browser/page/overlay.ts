import { element } from '../dom.ts';

const STYLE = `
:host { all: initial; }
aside { position: fixed; z-index: 2147483647; inset: auto 12px 12px; display: flex; max-width: 60rem; max-height: 70vh;
  margin: auto; border-radius: 8px; overflow: hidden; box-shadow: 0 6px 32px #0007; direction: ltr; }
aside > :first-child { flex: 1; min-width: 0; margin: 0; overflow: auto; border-radius: 0; }
.warnings { padding: 10px 44px 10px 14px; background: #fff4ce; color: #4d3800; font: 13px/1.5 system-ui, sans-serif; white-space: pre-line; }
button { position: absolute; top: 8px; right: 8px; width: 28px; height: 28px; border: 0; border-radius: 4px;
  background: none; color: #888; font: 20px/1 system-ui, sans-serif; cursor: pointer; }
button:hover { background: #8883; }`;

/** A dismissible card over the page. It lives in a shadow tree outside the body, beyond the theme's styles. */
export class Overlay {
  private host?: HTMLElement;
  private dismissed?: string;

  /** Lays the `main` of one of our error pages over the last good page. */
  showError(errorPage: Document): void {
    const report = errorPage.querySelector('main');
    if (report) this.show(document.importNode(report, true), errorPage.querySelector('style')?.textContent ?? '');
  }

  showWarnings(messages: string): void {
    this.show(element('p', { class: 'warnings' }, messages), '');
  }

  /** The trouble is over, so it is news again if it comes back. */
  clear(): void {
    this.dismissed = undefined;
    this.hide();
  }

  private hide(): void {
    this.host?.remove();
    this.host = undefined;
  }

  /** Stays away while it would only repeat what was dismissed. */
  private show(content: Element, style: string): void {
    const summary = (content.querySelector('h1') ?? content).textContent ?? '';
    this.hide();
    if (summary === this.dismissed) return;
    this.dismissed = undefined;
    const dismiss = element('button', { 'aria-label': 'Dismiss', title: 'Dismiss' }, '×');
    dismiss.addEventListener('click', () => {
      this.dismissed = summary;
      this.hide();
    });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style + STYLE);
    this.host = document.createElement('preen-overlay');
    const shadow = this.host.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(element('aside', { role: 'alert' }, content, dismiss));
    document.documentElement.append(this.host);
  }
}

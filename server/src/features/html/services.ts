import type * as Css from 'vscode-css-languageservice';
import type * as Html from 'vscode-html-languageservice';

interface HtmlTools {
  readonly library: typeof Html;
  readonly service: Html.LanguageService;
}

let html: Promise<HtmlTools> | undefined;
let css: Promise<Css.LanguageService> | undefined;

// Each holds a megabyte or so of reference data, so it loads at first use.

export function htmlTools(): Promise<HtmlTools> {
  html ??= import('vscode-html-languageservice').then((library) => ({
    library,
    service: library.getLanguageService(),
  }));
  return html;
}

export function cssService(): Promise<Css.LanguageService> {
  css ??= import('vscode-css-languageservice').then((library) => library.getCSSLanguageService());
  return css;
}

import type * as Html from 'vscode-html-languageservice';
import { touches } from '../subject.ts';
import { blank } from './mask.ts';

/** What a style attribute's declarations are wrapped in. It takes the place of `style="`, which is longer. */
const RULE_START = 'a{';

/** The CSS around an offset as a style sheet of its own, with all else blanked; undefined outside CSS. */
export function styleSheetAt(
  library: typeof Html,
  scanner: Html.Scanner,
  html: string,
  offset: number,
): string | undefined {
  const { TokenType } = library;
  let attribute = '';
  let element = '';
  for (let type = scanner.scan(); type !== TokenType.EOS && scanner.getTokenOffset() <= offset; type = scanner.scan()) {
    const [start, end, text] = [scanner.getTokenOffset(), scanner.getTokenEnd(), scanner.getTokenText()];
    if (type === TokenType.StartTag) element = text.toLowerCase();
    if (type === TokenType.AttributeName) attribute = text.toLowerCase();
    if (!touches({ start, end }, offset)) continue;
    if (type === TokenType.Styles) return blank(html.slice(0, start)) + text;
    const isEmptyStyle = type === TokenType.StartTagClose && element === 'style' && html.startsWith('</', end);
    if (isEmptyStyle && offset === end) return blank(html.slice(0, end));
    if (type === TokenType.AttributeValue && attribute === 'style' && /^["']/.test(text) && offset > start) {
      const declarations = text.length > 1 && text.endsWith(text[0]) ? text.slice(1, -1) : text.slice(1);
      if (offset > start + 1 + declarations.length) return undefined;
      return `${blank(html.slice(0, start + 1 - RULE_START.length))}${RULE_START}${declarations}}`;
    }
  }
  return undefined;
}

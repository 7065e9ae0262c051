import type { Document } from '../document.ts';
import { quotesFor } from '../languages.ts';
import { type Element, type ElementType, holdsText, isElement, plainText, walk } from '../nodes.ts';

const VERBATIM: ReadonlySet<ElementType> = new Set([
  'literal',
  'literal-block',
  'doctest-block',
  'math',
  'math-block',
  'raw',
  'comment',
  'option-group',
  'problematic',
  'substitution',
]);
const DASHES_AND_DOTS: Readonly<Record<string, string>> = { '---': '—', '--': '–', '...': '…', '. . .': '…' };
const PLAIN_PUNCTUATION = /(?<!\0)(?:---?|\.\.\.|\. \. \.|["'])/g;

function curl(mark: string, before: string, after: string, quotes: readonly string[]): string {
  const isSingle = mark === "'";
  const isApostrophe = /[\p{L}\p{N}]/u.test(before) ? /^[\p{L}\p{N}]/u.test(after) : /^\d\ds/.test(after);
  if (isSingle && isApostrophe) return '’';
  const endsWord = /\S/.test(before) && /^\s/.test(after);
  const opens = !endsWord && /^[\s([{\-–—"']?$/.test(before) && before !== mark && !/^[.,;:!?)]+(?:\s|$)/.test(after);
  return quotes[(isSingle ? 2 : 0) + (opens ? 0 : 1)];
}

/** Returns the last character, which decides about a quote at the start of the next piece of text. */
function educate(parent: Element, first: string, quotes: readonly string[]): string {
  let previous = first;
  parent.children = parent.children.map((child) => {
    if (isElement(child)) {
      previous = VERBATIM.has(child.type) ? (plainText(child).at(-1) ?? previous) : educate(child, previous, quotes);
      return child;
    }
    const educated = child.replace(
      PLAIN_PUNCTUATION,
      (mark, at: number) =>
        DASHES_AND_DOTS[mark] ?? curl(mark, child[at - 1] ?? previous, child.slice(at + 1, at + 5), quotes),
    );
    previous = child.at(-1) ?? previous;
    return educated;
  });
  return previous;
}

export function applySmartQuotes({ root, settings }: Document): void {
  const quotes = quotesFor(settings.language_code);
  walk(root, (node) => {
    if (holdsText(node) && !VERBATIM.has(node.type)) educate(node, '', quotes);
    return !holdsText(node);
  });
}

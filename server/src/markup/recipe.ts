import { createGemtextMarkdownReader } from './gemtext/index.ts';
import { createMarkdown } from './markdown/index.ts';
import type { Options, Reader } from './reader.ts';
import { createRstReader } from './rst/index.ts';
import type { RstOptions } from './rst/settings.ts';

/** A reader as plain data, from which another thread can make the same one. */
export type ReaderRecipe =
  | { readonly kind: 'markdown' | 'gemtext-markdown'; readonly options: Options }
  | { readonly kind: 'rst'; readonly options: RstOptions };

export function readerFrom(recipe: ReaderRecipe): Reader {
  if (recipe.kind === 'rst') return createRstReader(recipe.options);
  return recipe.kind === 'markdown' ? createMarkdown(recipe.options).read : createGemtextMarkdownReader(recipe.options);
}

import { normalizeNewlines } from '../../core/lines.ts';
import { countLines } from '../pieces.ts';
import type { Options, Reader, RenderedBody } from '../reader.ts';
import { markdownToGemtext } from './from-markdown.ts';
import { readGemicanHeader } from './header.ts';

export { stripGemtext, truncateGemtextWords } from './summaries.ts';
export { gemtextToHtml } from './to-html.ts';

/** Gemican leaves a summary as it was written, also in a Markdown file. */
function gemicanReader(render: (body: string, firstLine: number) => RenderedBody): Reader {
  return (text) => {
    const { fields, problems, body, bodyLine } = readGemicanHeader(text);
    return {
      fields: fields.map((field) => ({ ...field, render: () => `${field.values.join('\n')}\n` })),
      problems,
      renderBody: () => render(body, bodyLine),
    };
  };
}

export const readGemtext = gemicanReader((body) => {
  countLines(body);
  return { content: normalizeNewlines(body), problems: [] };
});

/** `options` is Gemican's MARKDOWN setting. */
export function createGemtextMarkdownReader(options: Options): Reader {
  return gemicanReader((body, firstLine) => markdownToGemtext(body, options, firstLine));
}

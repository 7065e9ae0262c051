import type { Options, Reader } from '../reader.ts';
import { readDialect } from './dialect.ts';
import { readHeader } from './header.ts';
import { MarkdownParser } from './parser.ts';

export interface Markdown {
  /** Reads a content file. Pelican always adds the meta extension for that. */
  readonly read: Reader;
  /** As Python's `Markdown(**options).convert`, which drops a header only when meta is among the extensions. */
  convert(text: string): string;
  readonly missingExtensions: string[];
}

/** `options` is the MARKDOWN setting as plain data. */
export function createMarkdown(options: Options): Markdown {
  const dialect = readDialect(options);
  let parser: MarkdownParser | undefined;
  const render: MarkdownParser['render'] = (text, firstLine) => {
    parser ??= new MarkdownParser(dialect);
    return parser.render(text, firstLine);
  };
  return {
    missingExtensions: [...dialect.missingExtensions],
    convert: (text) => render(dialect.extensions.has('meta') ? readHeader(text).body : text).content,
    read(text) {
      const { fields, problems, body, bodyLine } = readHeader(text);
      return {
        fields: fields.map(({ name, values, isList, line }) => ({
          name,
          values,
          isList,
          line,
          render: () => render(values.join('\n')).content,
        })),
        problems,
        renderBody: () => render(body, bodyLine),
      };
    },
  };
}

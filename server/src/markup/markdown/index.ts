import type { Options, Reader } from '../reader.ts';
import { readDialect } from './dialect.ts';
import type { MarkdownExtension } from './extension.ts';
import * as builtIn from './extensions/index.ts';
import { readHeader } from './header.ts';
import { render } from './parser.ts';

export interface Markdown {
  /** Reads a content file. Pelican always adds the meta extension for that. */
  readonly read: Reader;
  /** As Python's `Markdown(**options).convert`, which drops a header only when meta is among the extensions. */
  convert(text: string): string;
  readonly missingExtensions: string[];
}

/** `options` is the MARKDOWN setting as plain data. */
export function createMarkdown(options: Options, known: MarkdownExtension[] = Object.values(builtIn)): Markdown {
  const dialect = readDialect(options, known);
  const withoutHeader = [...dialect.extensions.keys()].find((extension) => extension.withoutHeader)?.withoutHeader;
  return {
    missingExtensions: [...dialect.missing],
    convert: (text) => render(withoutHeader?.(text) ?? text, dialect).content,
    read(text) {
      const { fields, problems, body, bodyLine } = readHeader(text);
      return {
        fields: fields.map(({ name, values, isList, line }) => ({
          name,
          values,
          isList,
          line,
          render: () => render(values.join('\n'), dialect).content,
        })),
        problems,
        renderBody: () => render(body, dialect, bodyLine),
      };
    },
  };
}

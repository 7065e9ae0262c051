import type * as Yaml from 'yaml';
import { limits } from './limits.ts';
import { LineIndex } from './lines.ts';
import { InputError } from './notice.ts';

export const TOO_DEEP = `The data nests deeper than the limit of ${limits.nesting}.`;

function fail(message: string, text: string, offset: number): never {
  const { line, column } = new LineIndex(text).positionAt(offset);
  throw new InputError(message, undefined, line, column);
}

function* tokensOf(yaml: typeof Yaml, text: string): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    // Besides the collections, it holds the document and a scalar.
    if (parser.stack.length > limits.nesting + 3) fail(TOO_DEEP, text, parser.offset);
  }
  yield* parser.end();
}

/**
 * As the library's `parseDocument`, which runs out of stack or memory on deep brackets and on a million faults.
 * Throws an `InputError` with a line but no file.
 */
export function parseYamlDocument(
  text: string,
  options: Yaml.ParseOptions & Yaml.DocumentOptions & Yaml.SchemaOptions,
): Yaml.Document {
  const yaml: typeof Yaml = require('yaml');
  const { stackTraceLimit } = Error;
  // Each fault becomes an error object, whose stack would be most of its size.
  Error.stackTraceLimit = 0;
  try {
    const [document, second] = new yaml.Composer(options).compose(tokensOf(yaml, text), true, text.length);
    const [error] = document.errors;
    if (error) fail(`The YAML is not valid: ${error.message}.`, text, error.pos[0]);
    return second ? fail('The YAML holds more than one document.', text, second.range[0]) : document;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

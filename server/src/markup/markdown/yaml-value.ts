import { parseYamlDocument } from '../../core/yaml-document.ts';
import { countPieces, SMALL_PIECE } from '../pieces.ts';

/** A quoted text, a list in brackets, a block of text, or a list of dashes below the key. */
const YAML_SYNTAX = /^ *(?:["'[]|[|>][+-]?\n|\n+ *- )/;
/** Far above any real value. */
const LONGEST_VALUE = 20_000;

function parse(source: string): unknown {
  try {
    // The failsafe schema leaves dates and numbers as they were written.
    return parseYamlDocument(source, { schema: 'failsafe', logLevel: 'error' }).toJS().value;
  } catch {
    return undefined;
  }
}

/**
 * What the lines after `name:` mean in YAML, or undefined when they are plain text. Each value is read
 * alone, since headers mix YAML lists with titles such as `C: a tour`, which YAML refuses.
 */
export function readYamlValue(
  name: string,
  lines: readonly string[],
): { values: string[]; isList: boolean } | undefined {
  const source = lines.join('\n');
  const isFolded = lines.some((line, index) => index > 0 && /^ {1,3}\S/.test(line));
  if ((!isFolded && !YAML_SYNTAX.test(source)) || source.length > LONGEST_VALUE) return undefined;
  countPieces(source.length * SMALL_PIECE);
  const value = parse(`value: ${source}\n`);
  if (typeof value === 'string') return { values: value.trimEnd().split('\n'), isList: false };
  const isList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (!isList || name === 'title') return undefined;
  return { values: value.length > 0 ? value : [''], isList };
}

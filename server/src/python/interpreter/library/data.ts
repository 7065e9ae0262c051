import { createHash } from '../../../core/hash.ts';
import { InputError } from '../../../core/notice.ts';
import { parseYaml } from '../../data/yaml.ts';
import {
  call,
  dumpJson,
  expectString,
  PyBytes,
  parseJson,
  raise,
  requireAttribute,
  toList,
  truthy,
  type Value,
} from '../../index.ts';
import { ExceptionClass } from '../exceptions.ts';
import { type Definitions, defineObject } from './define.ts';

/** Takes text, bytes or an open file. */
function readSource(source: Value): string {
  if (source instanceof PyBytes) return source.toBuffer().toString();
  return typeof source === 'string' ? source : readSource(call(requireAttribute(source, 'read'), []));
}

function indentOf(indent: Value): number | string | undefined {
  if (indent === null) return undefined;
  return typeof indent === 'number' ? indent : expectString(indent);
}

function loadJson(source: Value): Value {
  const text = readSource(source);
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return raise('JSONDecodeError', `${error.message.slice(0, -1)}: line ${error.line} column ${error.column}`);
  }
}

export function jsonModule(): Definitions {
  return {
    JSONDecodeError: new ExceptionClass('JSONDecodeError'),
    'load(fp, object_pairs_hook=)': loadJson,
    'loads(s, object_pairs_hook=)': loadJson,
    'dumps(obj, indent=, sort_keys=, ensure_ascii=, separators=)': (
      value,
      indent = null,
      sortKeys = false,
      isAscii = true,
      separators = null,
    ) =>
      dumpJson(value, {
        indent: indentOf(indent),
        sortKeys: truthy(sortKeys),
        keepUnicode: !truthy(isAscii),
        separators: separators === null ? undefined : toList(separators).map(expectString),
      }),
  };
}

function loadYaml(source: Value): Value {
  const text = readSource(source);
  try {
    return parseYaml(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return raise('YAMLError', error.message);
  }
}

export function yamlModule(): Definitions {
  return {
    YAMLError: new ExceptionClass('YAMLError'),
    'safe_load(stream)': loadYaml,
    'full_load(stream)': loadYaml,
    'load(stream, Loader=)': loadYaml,
  };
}

export function hashlibModule(): Definitions {
  const digest = (algorithm: string) => (data: Value) => {
    if (!(data instanceof PyBytes)) raise('TypeError', 'Strings must be encoded before hashing');
    const hex = createHash(algorithm).update(data.toBuffer()).digest('hex');
    return defineObject('HASH', { 'hexdigest()': () => hex });
  };
  return Object.fromEntries(
    ['md5', 'sha1', 'sha256', 'sha512'].map((name) => [`${name}(data, usedforsecurity=)`, digest(name)]),
  );
}

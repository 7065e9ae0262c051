import type * as Yaml from 'yaml';
import { limits } from '../../core/limits.ts';
import { normalizeNewlines } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import { parseYamlDocument, TOO_DEEP } from '../../core/yaml-document.ts';
import { fromPlain, PyDate, PyDict, PyFloat, parseDate, toInt, type Value } from '../index.ts';

/** YAML 1.1 as PyYAML reads it, in which single letters such as `y` and `n` are text, not truth values. */
function withoutLetterBooleans(tags: Yaml.Tags): Yaml.Tags {
  return tags.map((tag) =>
    typeof tag === 'object' && tag.tag.endsWith(':bool') && 'test' in tag && tag.test
      ? { ...tag, test: new RegExp(`(?=..)${tag.test.source}`) }
      : tag,
  );
}

/** Scalars become Python's values while their spelling is still known: `1.0` is a float, a bare day is a date. */
function scalarValue({ value, source = '' }: Yaml.Scalar): unknown {
  if (typeof value === 'bigint') return toInt(value.toString());
  if (typeof value === 'number') return new PyFloat(value);
  if (!(value instanceof Date)) return value;
  const moment = parseDate(source)?.date;
  if (!moment) return source;
  return source.includes(':') ? moment : new PyDate(moment.year, moment.month, moment.day);
}

function toValue(data: unknown, depth: number): Value {
  if (depth > limits.nesting) throw new InputError(TOO_DEEP);
  if (data instanceof Map)
    return new PyDict([...data].map(([key, item]) => [toValue(key, depth + 1), toValue(item, depth + 1)]));
  if (Array.isArray(data) || data instanceof Set) return [...data].map((item) => toValue(item, depth + 1));
  return data instanceof Uint8Array ? Buffer.from(data).toString() : fromPlain(data);
}

export function parseYaml(text: string): Value {
  if (text.length > limits.yamlLength) {
    throw new InputError(`The YAML is larger than the limit of ${limits.yamlLength / 2 ** 20} MB. JSON may be larger.`);
  }
  const yaml: typeof Yaml = require('yaml');
  const document = parseYamlDocument(normalizeNewlines(text, '\n'), {
    version: '1.1',
    intAsBigInt: true,
    uniqueKeys: false,
    customTags: withoutLetterBooleans,
  });
  yaml.visit(document, {
    Scalar(_key, scalar) {
      scalar.value = scalarValue(scalar);
    },
  });
  try {
    return toValue(document.toJS({ mapAsMap: true, maxAliasCount: 10_000 }), 0);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`The YAML cannot be read: ${(cause as Error).message}.`);
  }
}

import {
  asString,
  call,
  isCallable,
  isIterable,
  type PyDict,
  PyObject,
  repr,
  str,
  toList,
  truthy,
  type Value,
} from '../python/index.ts';
import type { EnvironmentOptions } from './environment.ts';
import type { Extension } from './extension.ts';
import { extensionNamed } from './extensions/known.ts';
import type { UndefinedKind } from './runtime/undefined.ts';
import { defaultSyntax } from './syntax/options.ts';

type Options = { -readonly [Name in keyof EnvironmentOptions]?: EnvironmentOptions[Name] };
/** Gives nothing for a value that it cannot use. */
type Reader = (value: Value) => Options | undefined;

interface ReadOptions {
  readonly options: Options;
  readonly unknownExtensions: string[];
  readonly problems: string[];
}

const UNDEFINED_KINDS = new Map<string, UndefinedKind>([
  ['Undefined', 'default'],
  ['StrictUndefined', 'strict'],
  ['ChainableUndefined', 'chainable'],
  ['DebugUndefined', 'debug'],
]);
const REMOVED_EXTENSIONS = /^jinja2\.ext[.:](?:with_|autoescape|WithExtension|AutoEscapeExtension)$/;
const WITHOUT_EFFECT_HERE = ['optimized', 'cache_size', 'auto_reload', 'bytecode_cache', 'enable_async'];

/** A class is given by its dotted name, or as an import that could not be run but knows what it named. */
function dottedName(value: Value): string | undefined {
  const imported = value instanceof PyObject && 'qualifiedName' in value ? value.qualifiedName : undefined;
  return typeof imported === 'string' ? imported : asString(value);
}

function delimiter(name: keyof Options): Reader {
  return (value) => (asString(value) ? { [name]: str(value) } : undefined);
}

function prefix(name: keyof Options): Reader {
  return (value) => (value === null ? {} : delimiter(name)(value));
}

function flag(name: keyof Options): Reader {
  return (value) => (value instanceof PyObject ? undefined : { [name]: truthy(value) });
}

function isKnownFunction(value: Value): boolean {
  return isCallable(value) && !(value instanceof PyObject && 'reason' in value);
}

function readUndefined(value: Value): Options | undefined {
  const kind = UNDEFINED_KINDS.get(dottedName(value)?.split('.').at(-1) ?? '');
  return kind && { undefined: kind };
}

const READERS = new Map<string, Reader>(
  Object.entries<Reader>({
    block_start_string: delimiter('blockStart'),
    block_end_string: delimiter('blockEnd'),
    variable_start_string: delimiter('variableStart'),
    variable_end_string: delimiter('variableEnd'),
    comment_start_string: delimiter('commentStart'),
    comment_end_string: delimiter('commentEnd'),
    line_statement_prefix: prefix('lineStatementPrefix'),
    line_comment_prefix: prefix('lineCommentPrefix'),
    trim_blocks: flag('trimBlocks'),
    lstrip_blocks: flag('lstripBlocks'),
    keep_trailing_newline: flag('keepTrailingNewline'),
    newline_sequence: (value) =>
      /^(?:\r\n?|\n)$/.test(asString(value) ?? '') ? { newlineSequence: str(value) } : undefined,
    undefined: readUndefined,
    finalize: (value) => {
      if (value === null) return {};
      return isKnownFunction(value) ? { finalize: value } : undefined;
    },
    autoescape: (value) =>
      isKnownFunction(value)
        ? { autoescape: (name) => truthy(call(value, [name ?? null])) }
        : flag('autoescape')(value),
  }),
);

function readExtensions(list: Value, { unknownExtensions, problems }: ReadOptions): Extension[] {
  if (!isIterable(list) || asString(list) !== undefined) {
    problems.push("The option 'extensions' must be a list.");
    return [];
  }
  return toList(list).flatMap((entry) => {
    const name = dottedName(entry) ?? repr(entry);
    const extension = extensionNamed(name);
    if (REMOVED_EXTENSIONS.test(name))
      problems.push(`Jinja 3.1 fails on ${name}, whose tag is now built in. Remove it from the list.`);
    else if (!extension) unknownExtensions.push(name);
    return extension ?? [];
  });
}

/** Reads the keyword arguments of Python's `Environment`. What cannot be used is named in `problems` and left out. */
export function readEnvironmentOptions(python: PyDict): ReadOptions {
  const result: ReadOptions = { options: {}, unknownExtensions: [], problems: [] };
  const { options, problems } = result;
  for (const [key, value] of python.entries()) {
    const name = str(key);
    const reader = READERS.get(name);
    const read = name === 'extensions' ? { extensions: readExtensions(value, result) } : reader?.(value);
    if (read) Object.assign(options, read);
    else if (reader) problems.push(`The value of the option '${name}' cannot be used.`);
    else if (!WITHOUT_EFFECT_HERE.includes(name)) problems.push(`The option ${repr(key)} is not supported.`);
  }
  const { blockStart, variableStart, commentStart } = { ...defaultSyntax, ...options };
  if (new Set([blockStart, variableStart, commentStart]).size < 3) {
    problems.push('Blocks, variables and comments must start with different strings.');
    Object.assign(options, { blockStart: undefined, variableStart: undefined, commentStart: undefined });
  }
  return result;
}

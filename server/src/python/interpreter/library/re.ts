import {
  call,
  checkList,
  compileRegex,
  expectIndex,
  expectString,
  isCallable,
  length,
  MemberTable,
  PyDict,
  PyGenerator,
  PyTuple,
  type Regex,
  type RegexMatch,
  raise,
  repr,
  TabledObject,
  toList,
  type Value,
} from '../../index.ts';
import { ExceptionClass } from '../exceptions.ts';
import type { Definitions } from './define.ts';

const FLAGS = [
  { names: ['I', 'IGNORECASE'], bit: 2, letter: 'i' },
  { names: ['M', 'MULTILINE'], bit: 8, letter: 'm' },
  { names: ['S', 'DOTALL'], bit: 16, letter: 's' },
  { names: ['U', 'UNICODE'], bit: 32, letter: 'u' },
  { names: ['X', 'VERBOSE'], bit: 64, letter: 'x' },
  { names: ['A', 'ASCII'], bit: 256, letter: 'a' },
];

class Match extends TabledObject {
  readonly typeName = 're.Match';

  constructor(
    readonly found: RegexMatch,
    readonly text: string,
  ) {
    super();
  }

  protected get table(): MemberTable<Match> {
    return matchMembers;
  }

  override getItem(group: Value): Value {
    const { captures, groups } = this.found;
    const exists = typeof group === 'string' ? groups.has(group) : expectIndex(group) in captures;
    if (!exists) raise('IndexError', 'no such group');
    return (typeof group === 'string' ? groups.get(group) : captures[expectIndex(group)]) ?? null;
  }

  span(): [number, number] {
    return [length(this.text.slice(0, this.found.start)), length(this.text.slice(0, this.found.end))];
  }
}

function group(match: Match, given: Value): Value {
  const groups = toList(given).map((name) => match.getItem(name));
  if (groups.length > 1) return new PyTuple(groups);
  return groups.length === 1 ? groups[0] : match.getItem(0);
}

const matchMembers = new MemberTable<Match>('re.Match', () => ({
  'group(*groups) -> str': ['The text of groups.', group],
  'groups(default=None) -> tuple': [
    'All groups.',
    ({ found }, fallback = null) => new PyTuple(found.captures.slice(1).map((text) => text ?? fallback)),
  ],
  'groupdict() -> dict': [
    'The named groups.',
    ({ found }) => new PyDict(Array.from(found.groups, ([name, text]) => [name, text ?? null])),
  ],
  'start() -> int': ['Where it starts.', (self) => self.span()[0]],
  'end() -> int': ['Where it ends.', (self) => self.span()[1]],
  'span() -> tuple': ['Where it starts and ends.', (self) => new PyTuple(self.span())],
}));

/** A compiled pattern. Its text holds its flags, so that it can stand wherever a setting takes a pattern. */
class Pattern extends TabledObject {
  readonly typeName = 're.Pattern';
  readonly regex: Regex;

  constructor(
    readonly source: string,
    private readonly flags: string,
  ) {
    super();
    this.regex = compileRegex(source, flags);
  }

  protected get table(): MemberTable<Pattern> {
    return patternMembers;
  }

  override str(): string {
    return this.flags ? `(?${this.flags})${this.source}` : this.source;
  }

  override repr(): string {
    return `re.compile(${repr(this.str())})`;
  }
}

function compile(pattern: Value, flags: Value = 0): Pattern {
  if (pattern instanceof Pattern) return pattern;
  return new Pattern(
    expectString(pattern),
    FLAGS.map(({ bit, letter }) => (expectIndex(flags) & bit ? letter : '')).join(''),
  );
}

function finding(method: 'match' | 'fullMatch' | 'search'): (pattern: Pattern, text: Value) => Value {
  return ({ regex }, text) => {
    const found = regex[method](expectString(text));
    return found ? new Match(found, expectString(text)) : null;
  };
}

function findEach({ regex }: Pattern, text: Value): Value {
  return new PyGenerator(regex.findAll(expectString(text)).map((found) => new Match(found, expectString(text))));
}

function findAll({ regex }: Pattern, text: Value): Value {
  return regex.findAll(expectString(text)).map(({ captures }) => {
    const texts = captures.map((capture) => capture ?? '');
    return texts.length > 2 ? new PyTuple(texts.slice(1)) : texts[texts.length - 1];
  });
}

function substitute({ regex }: Pattern, replacement: Value, given: Value, most: Value = 0): Value {
  const text = expectString(given);
  const compute = (found: RegexMatch): string => expectString(call(replacement, [new Match(found, text)]));
  return regex.sub(isCallable(replacement) ? compute : expectString(replacement), text, expectIndex(most));
}

function split({ regex }: Pattern, given: Value, most: Value = 0): Value {
  const text = expectString(given);
  const parts: Value[] = [];
  let done = 0;
  for (const { start, end, captures } of regex.findAll(text, expectIndex(most))) {
    checkList(
      parts.push(text.slice(done, start), ...captures.slice(1).map((capture) => capture ?? null)),
      captures.length,
    );
    done = end;
  }
  return [...parts, text.slice(done)];
}

const patternMembers = new MemberTable<Pattern>('re.Pattern', () => ({
  'pattern -> str': ['Its text.', (self) => self.source],
  'match(string) -> match': ['A match at the start.', finding('match')],
  'fullmatch(string) -> match': ['A match of the whole text.', finding('fullMatch')],
  'search(string) -> match': ['The first match.', finding('search')],
  'finditer(string) -> generator': ['All matches.', findEach],
  'findall(string) -> list': ['The text of all matches.', findAll],
  'sub(repl, string, count=0) -> str': ['With matches replaced.', substitute],
  'split(string, maxsplit=0) -> list': ['The parts between matches.', split],
}));

export function reModule(): Definitions {
  return {
    ...Object.fromEntries(FLAGS.flatMap(({ names, bit }) => names.map((name) => [name, bit]))),
    error: new ExceptionClass('re.error'),
    'compile(pattern, flags=)': compile,
    'match(pattern, string, flags=)': (pattern, text, flags) => finding('match')(compile(pattern, flags), text),
    'fullmatch(pattern, string, flags=)': (pattern, text, flags) => finding('fullMatch')(compile(pattern, flags), text),
    'search(pattern, string, flags=)': (pattern, text, flags) => finding('search')(compile(pattern, flags), text),
    'finditer(pattern, string, flags=)': (pattern, text, flags) => findEach(compile(pattern, flags), text),
    'findall(pattern, string, flags=)': (pattern, text, flags) => findAll(compile(pattern, flags), text),
    'sub(pattern, repl, string, count=, flags=)': (pattern, replacement, text, most, flags) =>
      substitute(compile(pattern, flags), replacement, text, most),
    'split(pattern, string, maxsplit=, flags=)': (pattern, text, most, flags) =>
      split(compile(pattern, flags), text, most),
    'escape(pattern)': (text) => expectString(text).replace(/[()[\]{}?*+\-|^$\\.&~# \t-\r]/g, '\\$&'),
  };
}

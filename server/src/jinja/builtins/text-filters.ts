import {
  asString,
  binary,
  checkString,
  compare,
  escapeValue,
  expectIndex,
  joinMapped,
  type Keywords,
  length,
  Markup,
  PyDict,
  PyError,
  PyTuple,
  replace,
  replaceEach,
  requireItem,
  SPACES,
  slice,
  spend,
  str,
  strip,
  toList,
  truthy,
  type Value,
} from '../../python/index.ts';
import type { Context } from '../runtime/context.ts';
import { argumentError, type CallableTable, callMethod, softString, withAnyArguments } from './callable.ts';
import { hasHtml } from './html-filters.ts';
import { prettyPrint } from './pretty-print.ts';
import { wrapLine } from './word-wrap.ts';

const TITLE_WORD = `[^-${SPACES}({\\[<]+`;

function title(value: Value): Value {
  return replaceEach(str(value), new RegExp(TITLE_WORD, 'g'), (word) => {
    const [first] = word;
    return first.toUpperCase() + word.slice(first.length).toLowerCase();
  });
}

function format(_context: Context, value: Value, args: Value[], keywords: Keywords): Value {
  if (args.length > 0 && keywords.size > 0)
    throw argumentError('format takes positional or named arguments, not both.');
  return binary('%', softString(value), keywords.size > 0 ? new PyDict(keywords) : new PyTuple(args));
}

function indent(value: Value, width: Value = 4, first: Value = false, blank: Value = false): Value {
  const margin = asString(width) ?? str(binary('*', ' ', width));
  const lines = toList(callMethod(Array.isArray(value) ? value : binary('+', value, '\n'), 'splitlines')).map(str);
  const isIndented = (line: string, index: number): boolean =>
    index === 0 ? truthy(first) : line !== '' || truthy(blank);
  const text = joinMapped(lines.entries(), '\n', ([index, line]) => (isIndented(line, index) ? margin + line : line));
  return value instanceof Markup ? new Markup(text) : text;
}

function replaceText(this: Context, value: Value, old: Value, replacement: Value, count: Value = null): Value {
  const most = count === null ? -1 : count;
  if (!this.autoescape) return replace(str(value), str(old), str(replacement), expectIndex(most));
  const text = hasHtml(old) || (hasHtml(replacement) && !hasHtml(value)) ? escapeValue(value) : softString(value);
  return callMethod(text, 'replace', softString(old), softString(replacement), most);
}

function truncate(
  value: Value,
  size: Value = 255,
  killwords: Value = false,
  end: Value = '...',
  leeway: Value = null,
): Value {
  const slack = leeway === null ? 5 : leeway;
  if (!compare('>=', size, length(end))) {
    throw new PyError('AssertionError', `expected length >= ${length(end)}, got ${str(size)}`);
  }
  if (!compare('>=', slack, 0)) throw new PyError('AssertionError', `expected leeway >= 0, got ${str(slack)}`);
  if (compare('<=', length(value), binary('+', size, slack))) return value;
  const kept = slice(value, null, binary('-', size, length(end)), null);
  if (truthy(killwords)) return binary('+', kept, end);
  if (typeof kept !== 'string') return binary('+', requireItem(callMethod(kept, 'rsplit', ' ', 1), 0), end);
  return binary('+', kept.includes(' ') ? kept.slice(0, kept.lastIndexOf(' ')) : kept, end);
}

function wordWrap(
  this: Context,
  value: Value,
  width: Value = 79,
  breakWords: Value = true,
  separator: Value = null,
  atHyphens: Value = true,
): Value {
  const joiner = separator === null ? this.environment.options.newlineSequence : separator;
  const wrap = (line: Value): Value =>
    callMethod(joiner, 'join', wrapLine(str(line), width, truthy(breakWords), atHyphens));
  return callMethod(joiner, 'join', toList(callMethod(value, 'splitlines')).map(wrap));
}

function countWords(value: Value): Value {
  let count = 0;
  for (const _word of str(value).matchAll(/[\p{L}\p{N}_]+/gu)) if (++count % 16 === 0) spend(1);
  return count;
}

function changingCase(method: string, change: (text: string) => string): (value: Value) => Value {
  return (value) => {
    if (typeof value !== 'string') return callMethod(softString(value), method);
    checkString(value.length);
    return change(value);
  };
}

export const textFilters: CallableTable = {
  'capitalize()': [
    'The first character in upper case and the rest in lower.',
    (value) => callMethod(softString(value), 'capitalize'),
  ],
  'center(width=80)': [
    'Centres the text in a field of this width.',
    (value, width = 80) => callMethod(softString(value), 'center', width),
  ],
  'format(*args, **kwargs)': [
    'Fills the `%s` or `%(name)s` places of a printf-style pattern.',
    withAnyArguments(format),
  ],
  'indent(width=4, first=False, blank=False)': ['Indents each line but the first and the blank ones.', indent],
  'lower()': ['The text in lower case.', changingCase('lower', (text) => text.toLowerCase())],
  'pprint()': ['The value as Python writes it, laid out over lines; for debugging.', prettyPrint],
  'replace(old, new, count=None)': ['Replaces each occurrence of a text, or the first `count`.', replaceText],
  'string()': ['The value as a string.', softString],
  'title()': ['Each word with a capital first letter.', title],
  'trim(chars=None)': [
    'Removes white space, or these characters, from both ends.',
    (value, characters = null) =>
      typeof value === 'string' && characters === null
        ? strip(value)
        : callMethod(softString(value), 'strip', characters),
  ],
  "truncate(length=255, killwords=False, end='...', leeway=None)": [
    'Shortens a long text at a word, and marks the cut.',
    truncate,
  ],
  'upper()': ['The text in upper case.', changingCase('upper', (text) => text.toUpperCase())],
  'wordcount()': ['The number of words.', countWords],
  'wordwrap(width=79, break_long_words=True, wrapstring=None, break_on_hyphens=True)': [
    'Breaks the text into lines of at most this width.',
    wordWrap,
  ],
};

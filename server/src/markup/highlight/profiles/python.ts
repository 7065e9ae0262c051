import { BARE, byQuote, INSIDE, type Profile } from '../prism-lexer.ts';
import type { Token } from '../token.ts';

const BUILTINS =
  'abs all any bin bool breakpoint bytearray bytes callable chr classmethod compile complex delattr dict dir divmod ' +
  'enumerate eval filter float format frozenset getattr globals hasattr hash hex id input int isinstance issubclass ' +
  'iter len list locals map max memoryview min next object oct open ord pow print property range repr reversed round ' +
  'set setattr slice sorted staticmethod str sum super tuple type vars zip';
const EXCEPTIONS =
  'ArithmeticError AssertionError AttributeError BaseException ConnectionError DeprecationWarning EOFError Exception ' +
  'FileExistsError FileNotFoundError GeneratorExit IOError ImportError IndexError KeyError KeyboardInterrupt ' +
  'LookupError MemoryError ModuleNotFoundError NameError NotImplementedError OSError OverflowError PermissionError ' +
  'RecursionError RuntimeError StopAsyncIteration StopIteration SyntaxError SystemExit TimeoutError TypeError ' +
  'UnicodeDecodeError UnicodeEncodeError UnicodeError UserWarning ValueError Warning ZeroDivisionError';
const STRING_PARTS =
  /(\\(?:x\w\w|u\w{4}|\d{1,3}|[\n\\abfnrtv"'])|\{\{|\}\})|(%(?:\(\w+\))?[-#0 +]?\d*(?:\.\d+)?[a-gorsux%]|\{[\w.]*(?:![sra])?(?::[^\s{}]*)?\})/g;

/** A string's prefix, escapes and placeholders have classes of their own. */
function addString(result: Token[], { kind, text }: Token): void {
  const prefix = /^[a-z]{1,2}(?=["'])/i.exec(text)?.[0] ?? '';
  let done = prefix.length;
  result.push({ kind: 'sa', text: prefix });
  if (kind !== 'sd' && /[\\%{]/.test(text)) {
    for (const part of text.matchAll(STRING_PARTS)) {
      if (part[1] && (/r/i.test(prefix) || part[1][0] !== '\\')) continue;
      result.push({ kind, text: text.slice(done, part.index) }, { kind: part[1] ? 'se' : 'si', text: part[0] });
      done = part.index + part[0].length;
    }
  }
  result.push({ kind, text: text.slice(done) });
}

function refine(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let startsLine = true;
  let isInModulePath = false;
  let previous = '';
  let quoteKind = 's2';
  for (const { kind, text } of tokens) {
    if (kind === 's1' || kind === 's2') {
      addString(result, { kind: startsLine && /^[rub]*(?:"""|''')/i.test(text) ? 'sd' : kind, text });
    } else if (kind === 's') {
      // The pieces of an f-string take their class from its opening quote.
      if (/^(?:fr?|rf)["']/i.test(text)) quoteKind = /^\w+'/.test(text) ? 's1' : 's2';
      addString(result, { kind: quoteKind, text });
    } else if (isInModulePath && /^[\w.]/.test(text) && !/^(?:import|as)$/.test(text))
      result.push({ kind: 'nn', text });
    else if (text === 'from' && !startsLine) result.push({ kind: 'k', text });
    else if (previous === '.' && /^(?:nb|ne|bp)$/.test(kind)) result.push({ kind: 'n', text });
    else if (kind[0] === 'n' && /^__\w+__$/.test(text))
      result.push({ kind: /^__(?:name|file|doc|class|dict)__$/.test(text) ? 'vm' : 'fm', text });
    else result.push({ kind: previous === 'def' && kind === 'nb' ? 'nf' : kind, text });
    if (kind === '') {
      startsLine ||= text.includes('\n');
      isInModulePath &&= !startsLine;
      continue;
    }
    if (kind === 'kn') isInModulePath = startsLine;
    startsLine = false;
    previous = text;
  }
  return result;
}

export const python: Profile = {
  space: '',
  kinds: {
    string: byQuote,
    'triple-quoted-string': byQuote,
    'string-interpolation': 's',
    'string interpolation': INSIDE,
    'format-spec': 'si',
    'conversion-option': 'si',
    comment: (text) => (text.startsWith('#!') ? 'ch' : 'c1'),
    builtin: BARE,
    punctuation: (text) => (text === '.' ? 'o' : 'p'),
    operator: 'o',
  },
  words: {
    nb: BUILTINS,
    ne: EXCEPTIONS,
    bp: 'self cls NotImplemented Ellipsis',
    kn: 'import from',
    ow: 'and or not in is',
  },
  after: { def: 'nf', class: 'nc' },
  // Names are told apart by the tables above, so Prism need not search for them.
  adjust: ({ builtin, function: _, 'class-name': __, ...grammar }) => ({ ...grammar, decorator: /@[\w.]+/ }),
  refine,
};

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
const MAGIC_VARIABLES = new Set(['__name__', '__file__', '__doc__', '__class__', '__dict__', '__slots__']);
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

/** Corrects the classes that depend on where a token stands. */
class Refiner {
  readonly result: Token[] = [];
  private startsLine = true;
  private isInModulePath = false;
  private previous = '';
  /** The pieces of an f-string take their class from its opening quote. */
  private formatStringKind = 's2';

  add({ kind, text }: Token): void {
    if (kind === 's' && /^(?:fr?|rf)["']/i.test(text)) this.formatStringKind = /^\w+'/.test(text) ? 's1' : 's2';
    if (kind === 's') addString(this.result, { kind: this.formatStringKind, text });
    else if (kind === 's1' || kind === 's2') this.addPlainString(kind, text);
    else this.result.push({ kind: this.kindInPlace(kind, text), text });
    if (kind === '') {
      this.startsLine ||= text.includes('\n');
      this.isInModulePath &&= !this.startsLine;
      return;
    }
    if (kind === 'kn') this.isInModulePath = this.startsLine;
    this.startsLine = false;
    this.previous = text;
  }

  private addPlainString(kind: string, text: string): void {
    const isDocstring = this.startsLine && /^[rub]*(?:"""|''')/i.test(text);
    const indent = isDocstring ? this.result.pop() : undefined;
    if (indent) {
      const lineStart = indent.text.lastIndexOf('\n') + 1;
      this.result.push(
        { kind: '', text: indent.text.slice(0, lineStart) },
        { kind: 'w', text: indent.text.slice(lineStart) },
      );
    }
    addString(this.result, { kind: isDocstring ? 'sd' : kind, text });
  }

  private kindInPlace(kind: string, text: string): string {
    if (this.isInModulePath && /^[\w.]/.test(text) && text !== 'import' && text !== 'as') return 'nn';
    if (text === 'from' && !this.startsLine) return 'k';
    if (this.previous === '.' && (kind === 'nb' || kind === 'ne' || kind === 'bp')) return 'n';
    if (kind[0] === 'n' && text.startsWith('__') && text.endsWith('__')) return MAGIC_VARIABLES.has(text) ? 'vm' : 'fm';
    return this.previous === 'def' && kind === 'nb' ? 'nf' : kind;
  }
}

function refine(tokens: readonly Token[]): Token[] {
  const refiner = new Refiner();
  for (const token of tokens) refiner.add(token);
  return refiner.result;
}

interface Nested {
  readonly inside: Record<string, unknown>;
}

/** Prism takes the braces around an f-string's expression for ordinary punctuation. */
function withMarkedBraces(formatString: Nested): Nested {
  const expression = formatString.inside.interpolation as Nested;
  const interpolation = { ...expression, inside: { ...expression.inside, brace: /^\{|\}$/ } };
  return { ...formatString, inside: { ...formatString.inside, interpolation } };
}

export const python: Profile = {
  space: '',
  kinds: {
    string: byQuote,
    'triple-quoted-string': byQuote,
    'string-interpolation': 's',
    'string interpolation': INSIDE,
    'format-spec': 'si',
    brace: 'si',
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
  adjust: ({ builtin, function: _, 'class-name': __, ...grammar }) => ({
    ...grammar,
    decorator: /@[\w.]+/,
    'string-interpolation': withMarkedBraces(grammar['string-interpolation'] as Nested),
  }),
  refine,
};

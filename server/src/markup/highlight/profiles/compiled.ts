import { BARE, byQuote, type Profile } from '../prism-lexer.ts';
import type { Token } from '../token.ts';

const NUMBER_TYPES = 'void char short int long float double bool';

/** A name between a type and `(` is being defined; an included file's name has a class of its own. */
function markDefinitions(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index) => {
    const included = token.kind === 'cp' && /^\s*(?:<.*>|".*")$/.test(token.text);
    if (included) return { kind: 'cpf', text: token.text };
    const followsType = tokens[index - 1]?.text === ' ' && /^(?:kt|n)$/.test(tokens[index - 2]?.kind);
    return token.kind === 'n' && followsType && tokens[index + 1]?.text === '('
      ? { kind: 'nf', text: token.text }
      : token;
  });
}

export const c: Profile = {
  kinds: { boolean: 'nb', operator: 'o' },
  words: {
    kt: `${NUMBER_TYPES} signed unsigned size_t ssize_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t FILE`,
    nb: 'NULL true false',
  },
  after: { class: 'nc', struct: 'nc', namespace: 'nn' },
  refine: markDefinitions,
};

export const java: Profile = {
  kinds: { module: 'nn', 'string-literal': 's' },
  adjust: (grammar) => ({ module: /(?<=^(?:import|package) )(?!static )[\w.*]+/m, ...grammar }),
  words: {
    kt: `${NUMBER_TYPES} boolean byte string`,
    kd: 'public private protected static final abstract class interface enum extends implements throws var val fun func let',
    kn: 'import package',
    kc: 'null',
  },
  after: { class: 'nc', interface: 'nc', fun: 'nf', func: 'nf', def: 'nf', '.': 'na' },
  refine: markDefinitions,
};

export const go: Profile = {
  name: 'nx',
  kinds: { builtin: 'kt' },
  words: {
    kd: 'var func struct map chan type interface const',
    kn: 'import package',
    nb: 'make len cap new append copy delete panic close',
    p: '=',
  },
};

export const rust: Profile = {
  kinds: {
    comment: (text) => (text.startsWith('///') ? 'sd' : 'c1'),
    macro: 'fm',
    attribute: 'cp',
    namespace: BARE,
    'type-definition': 'nc',
    'lifetime-annotation': 'na',
  },
  words: {
    kt: 'u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char str',
    kd: 'let',
    bp: 'self Self',
    nb: 'Option Some None Result Ok Err String Vec Box',
  },
};

export const haskell: Profile = {
  kinds: {
    comment: (text) => (text.startsWith('{-') ? 'cm' : 'c1'),
    constant: 'kt',
    keyword: 'kr',
    builtin: BARE,
    hvariable: BARE,
  },
  words: { ow: '= :: -> <- =>' },
  refine: (tokens) =>
    tokens.map((token, index) =>
      token.kind === 'n' && (tokens[index - 1]?.text ?? '\n').endsWith('\n') ? { kind: 'nf', text: token.text } : token,
    ),
};

/** Languages in which a capital marks a type or module. */
export const capitalisedTypes: Profile = {
  kinds: { builtin: 'nc' },
  after: { def: 'nf' },
  refine: (tokens) =>
    tokens.map((token) => (token.kind === 'n' && /^[A-Z]/.test(token.text) ? { kind: 'nc', text: token.text } : token)),
};

export const groovy: Profile = {
  kinds: { string: byQuote, 'interpolation-string': 's2', punctuation: 'o' },
  after: { '.': 'na', class: 'nc' },
};

import { BARE, type Profile } from '../prism-lexer.ts';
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
  kinds: { namespace: 'nn', import: 'nn' },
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
  kinds: { macro: 'fm', attribute: 'cp', namespace: BARE, 'type-definition': 'nc', 'lifetime-annotation': 'na' },
  words: {
    kt: 'u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char str',
    kd: 'let',
    bp: 'self Self',
    nb: 'Option Some None Result Ok Err String Vec Box',
  },
};

export const haskell: Profile = {
  kinds: { constant: 'kt', keyword: 'kr', builtin: BARE, hvariable: BARE },
  words: { ow: '= :: -> <- =>' },
};

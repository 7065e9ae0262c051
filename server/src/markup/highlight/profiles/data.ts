import { BARE, INSIDE, type Profile } from '../prism-lexer.ts';
import type { Token } from '../token.ts';

export const json: Profile = {
  name: 'err',
  other: 'err',
  kinds: { property: 'nt', string: 's2', null: 'kc', operator: 'p' },
};

const PLAIN_SCALAR = 'l l-Scalar l-Scalar-Plain';

/** `|` or `>`, and the lines below that are indented at least as far as the first. */
const BLOCK_SCALAR = { pattern: /([|>][-+]?)\n( +)\S.*(?:\n+\2.*)*/, lookbehind: true };

/** A plain scalar runs over the spaces between its words. */
function joinScalars(tokens: readonly Token[]): Token[] {
  return tokens.map((token, index) => {
    const isWithin = tokens[index - 1]?.kind === PLAIN_SCALAR && tokens[index + 1]?.kind === PLAIN_SCALAR;
    return isWithin && !token.text.includes('\n') ? { kind: PLAIN_SCALAR, text: token.text } : token;
  });
}

export const yaml: Profile = {
  name: PLAIN_SCALAR,
  other: PLAIN_SCALAR,
  kinds: {
    key: 'nt',
    scalar: 'no',
    number: BARE,
    boolean: BARE,
    null: BARE,
    datetime: BARE,
    important: 'nl',
    tag: 'kt',
    punctuation: (text) => {
      if (text === ':') return 'p';
      return text === '---' ? 'nn' : 'p p-Indicator';
    },
  },
  adjust: (grammar) => ({ ...grammar, scalar: BLOCK_SCALAR }),
  refine: joinScalars,
};

export const toml: Profile = {
  kinds: { table: 'k', key: 'n', date: 'ld' },
  words: { o: '=' },
  adjust: (grammar) => ({ ...grammar, table: /^[ \t]*\[\[?[\w."' -]+\]\]?/m }),
};

export const ini: Profile = {
  name: 'na',
  other: 'na',
  kinds: { section: 'k', 'section-name': 'k', punctuation: (text) => (/[=:]/.test(text) ? 'o' : 'k') },
};

export const sql: Profile = {
  kinds: {
    string: (text) => (text.startsWith('"') ? 'ss' : 's1'),
    function: 'k',
    boolean: 'k',
    identifier: BARE,
    variable: BARE,
    operator: (text) => (/^\w/.test(text) ? 'k' : 'o'),
  },
  words: {
    nb: 'INT INTEGER BIGINT SMALLINT TEXT VARCHAR CHAR DATE BOOLEAN SERIAL NUMERIC int integer bigint text varchar char date boolean serial numeric',
  },
};

/** A directive inside braces has another class than one at the top. */
function markNestedDirectives(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.map((token) => {
    if (token.kind === 'p') depth += Number(token.text === '{') - Number(token.text === '}');
    return token.kind === 'k' && depth > 0 ? { kind: 'kn', text: token.text } : token;
  });
}

export const nginx: Profile = { name: 's', other: 's', kinds: { directive: INSIDE }, refine: markNestedDirectives };

export const apache: Profile = {
  name: '',
  kinds: { comment: 'c', command: 'nb', section: 'nt', path: 'sx', string: 's2', number: 'm' },
  words: { k: 'on off On Off all All none None' },
  adjust: ({ comment, string }) => ({
    comment,
    section: /<\/?\w+|>$/m,
    command: { pattern: /(^[ \t]*)[a-z]\w*/im, lookbehind: true },
    string,
    path: /(?<= )\/\S*/,
    number: /(?<= )\d[\d.]*/,
  }),
};

export const terraform: Profile = { kinds: { keyword: 'kr', type: 'nc', property: 'na', string: 's2' } };

import { BARE, byQuote, INSIDE, type Profile } from '../prism-lexer.ts';
import type { Token } from '../token.ts';

export const json: Profile = {
  name: 'err',
  other: 'err',
  kinds: { property: 'nt', string: 's2', null: 'kc', operator: 'p' },
};

const PLAIN_SCALAR = 'l l-Scalar l-Scalar-Plain';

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
    punctuation: (text) => (text === ':' ? 'p' : text === '---' ? 'nn' : 'p p-Indicator'),
  },
  refine: joinScalars,
};

export const toml: Profile = { kinds: { table: 'k', key: 'n', string: byQuote, date: 'ld' }, words: { o: '=' } };

export const ini: Profile = {
  name: 'na',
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

export const nginx: Profile = { name: 's', other: 's', kinds: { directive: INSIDE } };

export const apache: Profile = {
  name: '',
  kinds: { comment: 'c', 'directive-inline': 'nb', 'directive-block': 'nt', string: 's2' },
};

export const terraform: Profile = { kinds: { keyword: 'kr', type: 'nc', property: 'na', string: 's2' } };

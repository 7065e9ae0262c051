import { BARE, byQuote, INSIDE, type Profile } from '../prism-lexer.ts';
import type { Token } from '../token.ts';

export const javascript: Profile = {
  name: 'nx',
  kinds: {
    string: byQuote,
    'string-property': byQuote,
    'template-string': 'sb',
    'string interpolation': INSIDE,
    'interpolation-punctuation': 'si',
    'literal-property': BARE,
    'function-variable': BARE,
    parameter: INSIDE,
    number: 'mf',
    builtin: 'kt',
    operator: 'o',
  },
  words: {
    kd: 'var let const function class',
    kc: 'null undefined NaN Infinity',
    ow: 'new typeof instanceof in void delete',
    nb: 'Array Boolean Date Error Function JSON Map Math Number Object Promise RegExp Set String Symbol document window parseInt parseFloat',
    p: '=>',
  },
};

const STYLE_KINDS: Profile['kinds'] = {
  comment: (text) => (text.startsWith('//') ? 'c1' : 'c'),
  string: byQuote,
  'string string': byQuote,
  property: 'k',
  atrule: INSIDE,
  rule: 'k',
  url: 'sx',
  function: 'nb',
  important: 'cp',
  selector: 'selector',
};

const SELECTOR_KINDS: Readonly<Record<string, string>> = { '.': 'nc', '#': 'nn', ':': 'nd' };

function splitSelector(text: string): Token[] {
  return [...text.matchAll(/([.#:]?)([\w-]+)|(\s+)|./gs)].flatMap(([whole, mark, name, space]) => {
    if (name === undefined) return [{ kind: space ? 'w' : 'o', text: whole }];
    return [
      { kind: 'p', text: mark },
      { kind: SELECTOR_KINDS[mark] ?? 'nt', text: name },
    ];
  });
}

const splitSelectors = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => (token.kind === 'selector' ? splitSelector(token.text) : token));

export const css: Profile = {
  name: 'kc',
  other: 'kc',
  kinds: { ...STYLE_KINDS, color: 'mh', unit: 'kt' },
  adjust: (grammar) => ({
    ...grammar,
    color: /#[\da-f]{3,8}\b/i,
    unit: /(?<=\d)(?:[a-z]+|%)/,
    number: /-?(?:\d+(?:\.\d+)?|\.\d+)/,
  }),
  refine: splitSelectors,
};

const markupComment = (text: string): string => (text.startsWith('//') ? 'c1' : 'cm');

/** Prism gives a tag and its name the same type. */
const tagKind = (text: string): string => (text.endsWith('>') ? INSIDE : 'nt');

export const html: Profile = {
  name: '',
  space: '',
  kinds: {
    ...STYLE_KINDS,
    comment: markupComment,
    tag: tagKind,
    function: BARE,
    'special-attr': INSIDE,
    'language-javascript': INSIDE,
    'language-css': INSIDE,
    'literal-property': 'nx',
    'function-variable': 'nx',
    'string punctuation': (text) => {
      if (text === '=') return 'o';
      return /["']/.test(text) ? 's' : 'cp';
    },
  },
  words: { kd: 'var let const function' },
  refine: splitSelectors,
};

export const xml: Profile = {
  name: '',
  kinds: { comment: markupComment, tag: tagKind, punctuation: 'nt' },
  adjust: ({ script, style, ...grammar }) => grammar,
};

const JINJA_TAG = /\{\{[\s\S]*?\}\}|\{%[\s\S]*?%\}|\{#[\s\S]*?#\}/;
const JINJA_PARTS = {
  note: /^\{#[\s\S]*/,
  command: { pattern: /(^\{%-?\s*)\w+/, lookbehind: true, alias: 'keyword' },
  delimiter: /^\{[{%]-?|-?[}%]\}$/,
  string: /"[^"]*"|'[^']*'/,
  keyword: /\b(?:in|is|if|else|and|or|not|as|with)\b/,
  'function-definition': /(?<=\|\s?)\w+/,
  variable: /[a-z_][\w.]*/i,
  number: /\d+/,
  operator: /[^\s\w]+/,
};
const jinja = { pattern: JINJA_TAG, greedy: true, inside: JINJA_PARTS };
const JINJA_KINDS: Profile['kinds'] = { jinja: INSIDE, note: 'c', delimiter: 'cp', string: byQuote, number: 'm' };

export const template: Profile = { name: 'x', other: 'x', space: '', kinds: JINJA_KINDS, adjust: () => ({ jinja }) };

export const htmlTemplate: Profile = {
  ...html,
  kinds: { ...html.kinds, ...JINJA_KINDS },
  adjust: (grammar) => ({ jinja, ...grammar }),
};

export const prose: Profile = {
  name: '',
  space: '',
  kinds: {
    title: (text) => (/^##|-$/.test(text) ? 'gu' : 'gh'),
    'code-snippet': 'sb',
    code: 'sb',
    url: 'na',
    link: 's',
    directive: 'ow',
    field: 'nc',
    list: 'k',
    'list-bullet': 'm',
    comment: 'cp',
  },
};

export const latex: Profile = {
  name: '',
  space: '',
  kinds: { comment: 'c', function: 'k', keyword: BARE, headline: BARE, punctuation: 'nb' },
};

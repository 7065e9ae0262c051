import { BARE, byQuote, INSIDE, type Profile } from '../prism-lexer.ts';

export const bash: Profile = {
  name: '',
  kinds: {
    string: (text) => (/["']$/.test(text) ? byQuote(text) : 's'),
    'string environment': 'nv',
    environment: 'nv',
    'string variable': (text) => {
      if (text.startsWith('$(')) return INSIDE;
      return text.startsWith('${') ? 'si' : 'nv';
    },
    variable: (text) => {
      if (text.startsWith('$(') && text.length > 2) return INSIDE;
      if (/^\$\(|^\)/.test(text)) return 'k';
      return text.startsWith('${') ? 'si' : 'nv';
    },
    'assign-left': 'nv',
    'function-name': '',
    command: 'nb',
    number: 'm',
    escape: 'se',
    operator: 'o',
  },
  // Pygments marks a shell's own words only, where Prism also marks well-known programs and options.
  adjust: ({ shebang, comment, string, variable, keyword }) => ({
    shebang,
    comment,
    string,
    variable,
    escape: /\\[\s\S]/,
    'assign-left': /(?<![\w-])\w+(?=\+?=)/,
    keyword,
    command:
      /\b(?:alias|bg|bind|builtin|caller|cd|command|declare|dirs|disown|echo|enable|eval|exec|exit|export|false|fg|getopts|hash|help|history|jobs|kill|let|local|logout|popd|printf|pushd|pwd|read|readonly|set|shift|shopt|source|test|time|trap|true|type|typeset|ulimit|umask|unalias|unset|wait)(?=[\s)`])/,
    operator: /&&|\|\||\+?=|[[\]{}()]/,
    punctuation: /[;&|]/,
    number: /(?<![^\s=])\d+(?!\S)/,
  }),
};

export const commands: Profile = {
  name: '',
  kinds: { comment: 'c', string: byQuote, instruction: INSIDE, command: INSIDE, operator: '' },
};

export const powershell: Profile = {
  space: '',
  kinds: { comment: 'c', string: byQuote, function: 'nb', namespace: 'no' },
};

export const ruby: Profile = {
  kinds: {
    string: byQuote,
    'class-name': 'no',
    constant: 'no',
    builtin: 'no',
    variable: (text) => (text[0] === '$' ? 'vg' : 'vi'),
    'string-literal': 's2',
  },
  words: { nb: 'puts print require self p', kp: 'nil true false', o: '. :: [ ]' },
  after: { def: 'nf' },
};

export const php: Profile = {
  name: 'nx',
  space: '',
  kinds: { string: byQuote, delimiter: 'cp', property: 'na', 'class-name-definition': 'nc' },
};

export const lua: Profile = {
  space: '',
  kinds: { string: byQuote },
  words: {
    kr: 'function end if then else elseif for while do return in repeat until',
    kd: 'local',
    kc: 'nil true false',
    ow: 'and or not',
    nb: 'require print pairs ipairs type tostring tonumber error assert pcall setmetatable',
  },
  after: { function: 'nf' },
};

export const r: Profile = {
  kinds: { number: 'm' },
  adjust: (grammar) => ({ ...grammar, 'function-definition': /[\w.]+(?=\()/ }),
};

export const lisp: Profile = { name: 'nv', other: 'nv', kinds: { function: 'nf', car: 'nv', operator: 'nb' } };

export const make: Profile = { name: '', kinds: { comment: 'c', target: 'nf', string: byQuote } };

export const cmake: Profile = {
  name: 's',
  other: 's',
  kinds: { comment: 'c', string: 's2', keyword: 'nb', function: 'nb', property: BARE, variable: BARE },
};

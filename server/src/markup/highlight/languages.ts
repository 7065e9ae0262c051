import type { Syntax } from 'refractor/core';
import { diffLexer, plainLexer, pythonSessionLexer, shellSessionLexer, tracebackLexer } from './line-lexers.ts';
import { type Profile, prismLexer } from './prism-lexer.ts';
import * as compiled from './profiles/compiled.ts';
import * as data from './profiles/data.ts';
import { python } from './profiles/python.ts';
import * as scripts from './profiles/scripts.ts';
import * as web from './profiles/web.ts';
import type { Lexer } from './token.ts';

function prism(module: { default: Syntax }, profile: Profile = {}): Lexer {
  return prismLexer(module.default, profile);
}

function embedded(language: string): Lexer {
  return lexerFor(language) ?? plainLexer;
}

/** HTML's grammar, and any built on it, holds those of styles and scripts once they are registered. */
function htmlLexer(module: { default: Syntax }, profile: Profile): Lexer {
  embedded('css');
  embedded('javascript');
  return prism(module, profile);
}

const SHELL_PROMPT = /^(?:\(\S+\) ?)?(?:\[\S+[@:][^\]]+\]|\w+[@:]\S+?(?: \S+?)?|sh\S*?)?\s*[$#%]\s?/;

/** Pygments' aliases, and how to load the lexer. Each `require` is spelt out for the bundler. */
const LANGUAGES: Readonly<Record<string, () => Lexer>> = {
  text: () => plainLexer,
  'diff udiff': () => diffLexer,
  'console shell-session': () => shellSessionLexer(SHELL_PROMPT, embedded('bash')),
  doscon: () => shellSessionLexer(/^[^>\n]*>/, embedded('batch')),
  'pwsh-session ps1con': () => shellSessionLexer(/^PS[^>\n]*> ?/, embedded('powershell')),
  'pycon python-console': () => pythonSessionLexer(embedded('python')),
  'pytb py3tb': () => tracebackLexer(embedded('python')),
  'python py python3 py3 python2 py2 sage cython pyx pyrex numpy ipython ipython3': () =>
    prism(require('refractor/python'), python),
  'bash sh ksh zsh shell': () => prism(require('refractor/bash'), scripts.bash),
  'batch bat dosbatch winbatch': () => prism(require('refractor/batch'), scripts.commands),
  'powershell pwsh posh ps1 psm1': () => prism(require('refractor/powershell'), scripts.powershell),
  'ruby rb duby': () => prism(require('refractor/ruby'), scripts.ruby),
  'perl pl': () => prism(require('refractor/perl')),
  'php php3 php4 php5 html+php': () => prism(require('refractor/php'), scripts.php),
  lua: () => prism(require('refractor/lua'), scripts.lua),
  'splus s r': () => prism(require('refractor/r'), scripts.r),
  'julia jl': () => prism(require('refractor/julia')),
  'matlab octave': () => prism(require('refractor/matlab')),
  'elixir ex exs': () => prism(require('refractor/elixir')),
  erlang: () => prism(require('refractor/erlang')),
  'clojure clj': () => prism(require('refractor/clojure'), scripts.lisp),
  'common-lisp cl lisp emacs-lisp elisp emacs': () => prism(require('refractor/lisp'), scripts.lisp),
  'scheme scm racket rkt': () => prism(require('refractor/scheme'), scripts.lisp),
  vim: () => prism(require('refractor/vim'), scripts.commands),
  'awk gawk mawk nawk': () => prism(require('refractor/awk')),
  'make makefile mf bsdmake': () => prism(require('refractor/makefile'), scripts.make),
  cmake: () => prism(require('refractor/cmake'), scripts.cmake),
  'docker dockerfile': () => prism(require('refractor/docker'), scripts.commands),
  'sql mysql postgresql postgres plpgsql tsql t-sql': () => prism(require('refractor/sql'), data.sql),
  'json json-object jsonld json-ld': () => prism(require('refractor/json'), data.json),
  yaml: () => prism(require('refractor/yaml'), data.yaml),
  toml: () => prism(require('refractor/toml'), data.toml),
  'ini cfg dosini systemd': () => prism(require('refractor/ini'), data.ini),
  'properties jproperties': () => prism(require('refractor/properties'), data.ini),
  nginx: () => prism(require('refractor/nginx'), data.nginx),
  'apacheconf aconf apache': () => prism(require('refractor/apacheconf'), data.apache),
  'terraform tf hcl': () => prism(require('refractor/hcl'), data.terraform),
  'nixos nix': () => prism(require('refractor/nix')),
  'protobuf proto': () => prism(require('refractor/protobuf')),
  graphql: () => prism(require('refractor/graphql')),
  html: () => htmlLexer(require('refractor/markup'), web.html),
  'xml xslt': () => prism(require('refractor/markup'), web.xml),
  'html+django html+jinja htmldjango': () => htmlLexer(require('refractor/markup'), web.htmlTemplate),
  'django jinja': () => prism(require('refractor/markup'), web.template),
  css: () => prism(require('refractor/css'), web.css),
  'scss less': () => prism(require('refractor/scss'), web.css),
  'javascript js': () => prism(require('refractor/javascript'), web.javascript),
  'typescript ts': () => prism(require('refractor/typescript'), web.javascript),
  'jsx react tsx': () => htmlLexer(require('refractor/tsx'), web.javascript),
  'coffeescript coffee-script coffee': () => prism(require('refractor/coffeescript'), web.javascript),
  'markdown md': () => htmlLexer(require('refractor/markdown'), web.prose),
  'restructuredtext rst rest': () => prism(require('refractor/rest'), web.prose),
  'tex latex': () => prism(require('refractor/latex'), web.latex),
  c: () => prism(require('refractor/c'), compiled.c),
  'cpp c++ arduino cuda cu': () => prism(require('refractor/cpp'), compiled.c),
  'objective-c objectivec obj-c objc': () => prism(require('refractor/objectivec'), compiled.c),
  'csharp c# cs': () => prism(require('refractor/csharp'), compiled.java),
  java: () => prism(require('refractor/java'), compiled.java),
  kotlin: () => prism(require('refractor/kotlin'), compiled.java),
  scala: () => prism(require('refractor/scala'), compiled.capitalisedTypes),
  groovy: () => prism(require('refractor/groovy'), compiled.groovy),
  dart: () => prism(require('refractor/dart'), compiled.java),
  swift: () => prism(require('refractor/swift'), compiled.java),
  'go golang': () => prism(require('refractor/go'), compiled.go),
  'rust rs': () => prism(require('refractor/rust'), compiled.rust),
  zig: () => prism(require('refractor/zig')),
  'haskell hs': () => prism(require('refractor/haskell'), compiled.haskell),
  ocaml: () => prism(require('refractor/ocaml'), compiled.capitalisedTypes),
  'fortran f90': () => prism(require('refractor/fortran')),
  'nasm asm gas': () => prism(require('refractor/nasm')),
};

const loaders = new Map(
  Object.entries(LANGUAGES).flatMap(([aliases, load]) => aliases.split(' ').map((alias) => [alias, load] as const)),
);
const loaded = new Map<() => Lexer, Lexer>();

export function lexerFor(language: string | undefined): Lexer | undefined {
  const load = language === undefined ? undefined : loaders.get(language.toLowerCase());
  if (load && !loaded.has(load)) loaded.set(load, load());
  return load && loaded.get(load);
}

/** One name for each language. */
export function languageNames(): string[] {
  return Object.keys(LANGUAGES).map((aliases) => aliases.split(' ')[0]);
}

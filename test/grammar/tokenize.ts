// Colours text as VS Code does: with its tokenizer, its HTML, CSS and JavaScript grammars, and the manifest's own.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'pathe';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { packageRoot } from '../../server/src/core/assets.ts';

const require = createRequire(import.meta.url);
const read = (path: string) => JSON.parse(readFileSync(join(packageRoot, path), 'utf8'));
const contributed: { language: string; scopeName: string; path: string }[] = read('package.json').contributes.grammars;
const grammars = [
  ...contributed.map(({ path }) => read(path)),
  ...['html', 'html-derivative', 'css', 'javascript', 'json'].map((name) =>
    read(`node_modules/tm-grammars/grammars/${name}.json`),
  ),
];

await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => grammars.find(({ scopeName }) => scopeName === scope),
});

/** The scopes of each character, outermost first. */
export async function scopesOf(language: string, text: string) {
  const grammar = await registry.loadGrammar(contributed.find((entry) => entry.language === language)!.scopeName);
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar!.tokenizeLine(line, state);
    state = ruleStack;
    return [...`${line}\n`.split('').keys()].map(
      (index) => (tokens.find(({ endIndex }) => index < endIndex) ?? tokens.at(-1)!).scopes,
    );
  });
}

/** The innermost scope of each stretch marked «so», or several joined by + when it has no single one. */
export async function markedScopes(language: string, marked: string) {
  const plain = (text: string) => text.replace(/[«»]/g, '');
  const scopes = await scopesOf(language, plain(marked));
  return [...marked.matchAll(/«(.*?)»/gs)].map(({ 1: text, index }) => {
    const start = plain(marked.slice(0, index)).length;
    return [...new Set(scopes.slice(start, start + text.length).map((stack) => stack.at(-1)))].join('+');
  });
}

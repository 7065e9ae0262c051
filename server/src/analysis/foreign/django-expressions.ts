import type { Token } from '../../jinja/index.ts';
import type { RuleContext } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { dottedPath } from '../templates/syntax.ts';
import { type FilterUse, filterUses, type Rewrite, spanning } from './rewrites.ts';

const VARIABLES = new Map([
  ['forloop.counter', 'loop.index'],
  ['forloop.counter0', 'loop.index0'],
  ['forloop.revcounter', 'loop.revindex'],
  ['forloop.revcounter0', 'loop.revindex0'],
  ['forloop.first', 'loop.first'],
  ['forloop.last', 'loop.last'],
  ['block.super', 'super()'],
]);

const DATE_CODES = new Map(
  'Y:%Y y:%y m:%m n:%-m d:%d j:%-d F:%B M:%b l:%A D:%a H:%H G:%-H h:%I g:%-I i:%M s:%S A:%p O:%z T:%Z'
    .split(' ')
    .map((pair) => [pair[0], pair.slice(2)]),
);

function dateFilter(format: string): string | undefined {
  const isKnown =
    /^["']/.test(format) && [...format].every((letter) => DATE_CODES.has(letter) || !/[a-z%\\]/i.test(letter));
  return isKnown ? `strftime(${format.replace(/[a-z]/gi, (letter) => DATE_CODES.get(letter) ?? '')})` : undefined;
}

/** Django's filters that Jinja has under another name, or with other arguments. */
const FILTERS = new Map<string, (argument: string) => string | undefined>([
  ['date', dateFilter],
  ['default', (fallback) => `default(${fallback}, true)`],
  ['cut', (part) => `replace(${part}, '')`],
  ['truncatechars', (length) => `truncate(${length}, true, '…', 0)`],
]);

/** Django's argument is one literal or dotted name, so what follows it belongs to the tag again. */
function argumentOf([colon, ...tokens]: readonly Token[]): Token[] {
  if (colon?.type !== 'operator' || colon.value !== ':' || tokens.length === 0) return [];
  let length = tokens[0].value === '-' && tokens[0].type === 'operator' ? 2 : 1;
  while (tokens[length]?.value === '.' && tokens[length + 1]) length += 2;
  return tokens.slice(0, length);
}

function translateFilter({ name, rest }: FilterUse, { document, project, sourceText }: RuleContext): Rewrite[] {
  const tokens = argumentOf(rest);
  const last = tokens.at(-1);
  // A colon after a filter is valid in a dict or a slice, so only one that the parser stopped at counts.
  const isRefused =
    last &&
    document.tree.errors.some(
      ({ start }) => start <= last.end && !sourceText({ start, end: name.start }).match(/[%}]\}/),
    );
  if (!last || !isRefused) return [];
  const argument = sourceText(spanning(tokens[0], last));
  const isOwn = project.isSuppliedByUser('filter', name.value);
  const text = (isOwn ? undefined : FILTERS.get(name.value)?.(argument)) ?? `${name.value}(${argument})`;
  return [{ ...spanning(name, last), text, isRefused: true }];
}

export function djangoExpressions(context: RuleContext): Rewrite[] {
  const { document } = context;
  const variables = nodesOf(document, 'Attribute').flatMap((node): Rewrite[] => {
    const { object, start, end } = node;
    const text = object.type === 'Name' ? VARIABLES.get(dottedPath(node) ?? '') : undefined;
    return text && object.type === 'Name' && !context.facts.variableOf(object) ? [{ start, end, text }] : [];
  });
  const uses = document.tree.errors.length > 0 ? filterUses(document).slice(0, 2000) : [];
  return [...variables, ...uses.flatMap((use) => translateFilter(use, context))];
}

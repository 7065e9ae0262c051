import type { TextEdit } from '../../core/edits.ts';
import { applyEdits, disjointEdits } from '../../core/edits.ts';
import type { Span } from '../../core/lines.ts';
import { overlaps } from '../../core/lines.ts';
import type { CompileError, ParseError, Token } from '../../jinja/index.ts';
import type { TemplateDocument } from '../model.ts';
import { compileErrorsOf } from '../names/needs.ts';
import type { RuleContext } from '../rule.ts';

/** A piece of another template language, with the Jinja that says the same. */
export interface Rewrite extends TextEdit {
  /** Set on the opening, middle and end tags of a statement, which are rewritten together. */
  readonly pair?: { readonly name: string; readonly role: 'open' | 'middle' | 'close' };
  /** Set where Jinja refuses it, although the parser stopped before it. */
  readonly isRefused?: boolean;
  /** Whether the two may differ in some case. */
  readonly isApproximate?: boolean;
}

/** The vaguer diagnostics that foreign syntax causes. */
export const SYMPTOMS = [
  'syntax-error',
  'unknown-tag',
  'unknown-filter',
  'site-requirement',
  'undefined-variable',
  'unknown-attribute',
  'output-outside-block',
  'render-error',
];

function grouped(rewrites: readonly Rewrite[]): Rewrite[][] {
  const groups: Rewrite[][] = [];
  const open: Rewrite[][] = [];
  for (const rewrite of rewrites.toSorted((left, right) => left.start - right.start)) {
    const { pair } = rewrite;
    const group = pair && pair.role !== 'open' && open.at(-1)?.[0].pair?.name === pair.name ? open.at(-1) : undefined;
    if (group) group.push(rewrite);
    else groups.push([rewrite]);
    if (pair?.role === 'open') open.push(groups[groups.length - 1]);
    if (group && pair?.role === 'close') open.pop();
  }
  return groups;
}

/** A file that is rewritten in part works in neither language. */
function finishesFile(rewrites: readonly Rewrite[], { document, project }: RuleContext, leftover?: RegExp): boolean {
  const { environment } = project;
  const text = applyEdits(document.text, disjointEdits(rewrites.map((rewrite) => [rewrite])));
  const tree = environment.parse(text);
  const isUsersTag = ({ kind, start, end }: ParseError): boolean =>
    kind === 'unknown-tag' && project.isSuppliedByUser('tag', text.slice(start, end));
  const isUsersCallable = ({ kind, name = '' }: CompileError): boolean =>
    kind !== 'assertion' && project.isSuppliedByUser(kind === 'unknown-test' ? 'test' : 'filter', name);
  return (
    tree.errors.every(isUsersTag) && environment.compileErrors(tree).every(isUsersCallable) && !leftover?.test(text)
  );
}

/** `leftover` finds what remains of the language where Jinja compiles the rewritten text all the same. */
export function reportRewrites(
  language: string,
  rewrites: readonly Rewrite[],
  context: RuleContext,
  leftover?: RegExp,
): void {
  if (rewrites.length === 0) return;
  const { document, snapshot, report } = context;
  const refused = [...document.tree.errors, ...compileErrorsOf(snapshot, document).filter(({ deferred }) => !deferred)];
  const isComplete = finishesFile(rewrites, context, leftover);
  for (const group of grouped(rewrites).slice(0, 200)) {
    const [first] = group;
    const edits = group.map(({ start, end, text }) => ({ start, end, text }));
    const isWhole = !first.pair || (first.pair.role === 'open' && group.at(-1)?.pair?.role === 'close');
    const safe = isComplete && isWhole && !group.some(({ isApproximate }) => isApproximate);
    const advice = first.text === '' ? 'Jinja has no need of it.' : `Jinja writes \`${first.text}\`.`;
    report(
      { start: first.start, end: first.start + context.sourceText(first).trimEnd().length },
      `This is ${language} syntax. ${advice}`,
      {
        fix: { title: 'Rewrite as Jinja', edits, safe },
        severity: first.isRefused || refused.some((error) => overlaps(error, first)) ? 'error' : 'warning',
      },
    );
  }
}

/** One use of a filter, as the tokens show it even where the parser gave up. */
export interface FilterUse {
  readonly name: Token;
  /** The tokens after the name, up to the next filter or the end of the tag. */
  readonly rest: readonly Token[];
}

export function filterUses({ tree: { tokens } }: TemplateDocument): FilterUse[] {
  const isBar = ({ type, value }: Token): boolean => type === 'operator' && value === '|';
  const endsUse = (token: Token): boolean =>
    isBar(token) || !['name', 'string', 'integer', 'float', 'operator'].includes(token.type);
  return tokens.flatMap((token, index) => {
    if (!isBar(token) || tokens[index + 1]?.type !== 'name') return [];
    let end = index + 2;
    while (end < tokens.length && !endsUse(tokens[end])) end++;
    return [{ name: tokens[index + 1], rest: tokens.slice(index + 2, end) }];
  });
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

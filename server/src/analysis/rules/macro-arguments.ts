import { remember } from '../../core/maps.ts';
import { countOf, inWords } from '../../core/wording.ts';
import type { Call, Macro, Name } from '../../jinja/index.ts';
import { present } from '../../types/index.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule, type RuleContext } from '../rule.ts';
import { namesIn } from '../templates/syntax.ts';

const namesRead = new WeakMap<Macro, Map<string, Name[]>>();

function readsOf(macro: Macro, name: string): Name[] {
  const reads = remember(namesRead, macro, () => {
    const byName = new Map<string, Name[]>();
    for (const node of namesIn(macro)) remember(byName, node.name, (): Name[] => []).push(node);
    return byName;
  });
  return reads.get(name) ?? [];
}

function checkGiven({ args }: Call, macro: Macro, { report }: RuleContext): void {
  const names = macro.parameters.map(({ name }) => name.text);
  const extra = args.positional.slice(names.length);
  if (extra.length > 0 && readsOf(macro, 'varargs').length === 0) {
    const span = { start: extra[0].start, end: extra[extra.length - 1].end };
    report(span, `'${macro.name.text}' takes ${countOf(names.length, 'argument')}, not ${args.positional.length}.`);
  }
  if (readsOf(macro, 'kwargs').length > 0) return;
  for (const { name } of args.keywords) {
    const position = names.indexOf(name.text);
    const { question, fix } = didYouMean(name, closest(name.text, names));
    if (position < 0 && name.text !== 'caller')
      report(name, `'${macro.name.text}' has no parameter '${name.text}'.${question}`, { fix });
    else if (position >= 0 && position < args.positional.length)
      report(name, `'${name.text}' is already given by position.`);
  }
}

/** A parameter without a default may still be left out where the macro tests for it. */
function checkMissing({ args, callee }: Call, macro: Macro, { facts, report }: RuleContext): void {
  const given = args.keywords.map(({ name }) => name.text);
  const isKnown = (name: string): boolean => macro.parameters.some((parameter) => parameter.name.text === name);
  if (args.star || args.doubleStar || !given.every(isKnown)) return;
  const isNeeded = (name: string): boolean =>
    readsOf(macro, name).some((read) => facts.about(read).unguarded.has(read));
  const missing = macro.parameters
    .slice(args.positional.length)
    .filter(({ name, default: fallback }) => !fallback && !given.includes(name.text) && isNeeded(name.text));
  if (missing.length > 0)
    report(callee, `'${macro.name.text}' also needs ${inWords(missing.map(({ name }) => `'${name.text}'`))}.`);
}

export const macroArguments = defineRule({
  code: 'macro-arguments',
  severity: 'warning',
  summary: 'A macro is called with too many, unknown or missing arguments.',
  example: '{% macro link(item) %}…{% endmacro %}\n{{ link(page, "nav") }}',
  explains: ['render-error'],
  visit: (context) => ({
    Call(node, ancestors) {
      const type = present(context.typeOf(node.callee));
      const macro = type.kind === 'macro' ? type.source?.node : undefined;
      if (!macro) return;
      checkGiven(node, macro, context);
      checkMissing(node, macro, context);
      const parent = ancestors.at(-1);
      const takesBody = ['caller', 'kwargs'].some((name) => readsOf(macro, name).length > 0);
      if (parent?.type === 'CallBlock' && parent.call === node && !takesBody) {
        context.report(node.callee, `'${macro.name.text}' never calls caller(), so it cannot take this block.`);
      }
    },
  }),
});

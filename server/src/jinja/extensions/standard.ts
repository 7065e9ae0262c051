import { PyDict, type Value } from '../../python/index.ts';
import type { AnyNode, ExtensionTag } from '../ast.ts';
import { prettyPrint } from '../builtins/pretty-print.ts';
import { assertion, type CompileError } from '../compiler/checks.ts';
import type { Extension, TagDefinition } from '../extension.ts';
import type { Context } from '../runtime/context.ts';

export const doExtension: Extension = {
  names: ['jinja2.ext.do', 'jinja2.ext.ExprStmtExtension'],
  tags: [
    {
      name: 'do',
      help: 'Evaluates an expression and prints nothing.',
      printsNothing: true,
      parse: (parser) => ({ expressions: [parser.tuple()] }),
      compile: (node, compiler) => compiler.expression(node.expressions[0]),
    },
  ],
};

function checkInsideLoop(node: ExtensionTag, ancestors: readonly AnyNode[]): CompileError[] {
  const owner = ancestors.findLast((ancestor) => {
    if (ancestor.type !== 'For') return ['Macro', 'CallBlock', 'Block'].includes(ancestor.type);
    const isInElse = ancestor.otherwise.length > 0 && node.start >= ancestor.otherwise[0].start;
    return !isInElse || ancestor.recursive;
  });
  const isInside = owner?.type === 'For' && node.start < (owner.otherwise[0]?.start ?? owner.end);
  return isInside ? [] : [assertion(node.tags[0].keyword, `'${node.name}' is outside a loop.`, 'SyntaxError')];
}

function loopControl(name: 'break' | 'continue', help: string): TagDefinition {
  return {
    name,
    help,
    printsNothing: true,
    check: checkInsideLoop,
    compile: () => (frame) => {
      frame.jump = name;
    },
  };
}

export const loopControlsExtension: Extension = {
  names: ['jinja2.ext.loopcontrols', 'jinja2.ext.LoopControlExtension'],
  tags: [loopControl('break', 'Leaves the loop.'), loopControl('continue', "Goes on to the loop's next item.")],
};

function describe(context: Context): string {
  const { filters, tests } = context.environment;
  const variables = [...context.names()].map((name): [Value, Value] => [name, context.resolve(name) ?? null]);
  return prettyPrint(
    new PyDict([
      ['context', new PyDict(variables)],
      ['filters', [...filters.keys()].sort()],
      ['tests', [...tests.keys()].sort()],
    ]),
  );
}

export const debugExtension: Extension = {
  names: ['jinja2.ext.debug', 'jinja2.ext.DebugExtension'],
  tags: [
    {
      name: 'debug',
      help: 'Prints the variables, filters and tests that the template has.',
      compile: (node, compiler) => compiler.output(node, (frame) => describe(frame.context)),
    },
  ],
};

import { binary, PyDict, str, type Value } from '../../python/index.ts';
import type { ExtensionTag } from '../ast.ts';
import { assertion, type CompileError, repeats } from '../compiler/checks.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { Extension } from '../extension.ts';
import type { Execute } from '../runtime/context.ts';
import { GettextAlias, isNewStyle } from './gettext.ts';
import { parseTrans, type TransData, transMessage } from './trans-syntax.ts';

function checkTrans(node: ExtensionTag): CompileError[] {
  const names = (node.data as TransData).variables.map(({ name }) => name);
  return repeats(names).map((name) => assertion(name, `The variable '${name.text}' is declared twice.`));
}

function compileTrans(node: ExtensionTag, compiler: Compiler): Execute {
  const { context, plural, counter = '', variables } = node.data as TransData;
  const name = `${plural === undefined ? '' : 'n'}${context === undefined ? '' : 'p'}gettext`;
  const translate = compiler.expression({ ...node.tags[0].keyword, type: 'Name', name });
  const values = variables.map((variable) => ({
    name: variable.name.text,
    evaluate: compiler.expression(variable.value),
  }));
  const [oldTexts, newTexts] = [false, true].map((newstyle) => {
    const message = transMessage(node, newstyle);
    return [context, message?.singular, message?.plural].filter((text) => text !== undefined);
  });
  return compiler.output(node, (frame) => {
    const newstyle = isNewStyle(compiler.environment);
    const given = new Map(values.map(({ name, evaluate }) => [name, evaluate(frame)]));
    const args: Value[] = [
      ...(newstyle ? newTexts : oldTexts),
      ...(plural === undefined ? [] : [given.get(counter) ?? null]),
    ];
    const result = frame.context.call(translate(frame), args, newstyle ? given : undefined);
    if (newstyle) return result;
    const message = frame.context.asRendered(str(result));
    return given.size > 0 ? binary('%', message, new PyDict(given)) : message;
  });
}

export const i18nExtension: Extension = {
  names: ['jinja2.ext.i18n', 'jinja2.ext.InternationalizationExtension'],
  setUp: (environment) => environment.globals.set('_', new GettextAlias()),
  tags: [
    {
      name: 'trans',
      middle: ['pluralize'],
      end: 'endtrans',
      help: 'Marks its text for translation; `pluralize` starts the plural form.',
      parse: parseTrans,
      check: checkTrans,
      compile: compileTrans,
    },
  ],
};

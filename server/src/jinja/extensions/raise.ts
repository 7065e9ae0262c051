import { defineFunction, str, type Value } from '../../python/index.ts';
import type { Extension } from '../extension.ts';
import { runtimeError } from '../runtime/errors.ts';

function raise(message: Value): never {
  throw runtimeError(str(message));
}

export const raiseExtension: Extension = {
  names: ['jinja2_apci.RaiseExtension', 'jinja2_apci.error.RaiseExtension'],
  setUp: (environment) => environment.globals.set('raise', defineFunction('raise', 'message', raise)),
  tags: [
    {
      name: 'raise',
      help: 'Stops the render with this message as its error.',
      printsNothing: true,
      parse: (parser) => ({ expressions: [parser.expression()] }),
      compile(node, compiler) {
        const message = compiler.expression(node.expressions[0]);
        return (frame) => raise(message(frame));
      },
    },
  ],
};

import { asString, iterate, spend } from '../../python/index.ts';
import type { ExtensionTag } from '../ast.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { Extension } from '../extension.ts';
import type { Execute } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';

function compileOrder(node: ExtensionTag, compiler: Compiler): Execute {
  const order = compiler.expression(node.expressions[0]);
  const blocks = new Map(
    node.body.flatMap((child) => (child.type === 'Block' ? [[child.name.text, compiler.body([child])]] : [])),
  );
  return (frame) => {
    const names = order(frame);
    for (const name of names === null || names instanceof Undefined ? blocks.keys() : iterate(names)) {
      spend(1);
      blocks.get(asString(name) ?? '')?.(frame);
    }
  };
}

export const orderBlocksExtension: Extension = {
  names: ['jinja2_orderblocks.OrderBlocks'],
  tags: [
    {
      name: 'orderblocks',
      end: 'endorderblocks',
      help: 'Shows the blocks directly inside it in the order that a list of names gives, and nothing else.',
      parse: (parser) => ({ expressions: [parser.expression()], body: parser.body('endorderblocks') }),
      compile: compileOrder,
    },
  ],
};

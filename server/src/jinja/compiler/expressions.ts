import {
  checkString,
  escapeValue,
  Markup,
  PyDict,
  PyTuple,
  slice,
  str,
  truthy,
  type Value,
} from '../../python/index.ts';
import type * as Ast from '../ast.ts';
import { readAttribute, readItem } from '../runtime/access.ts';
import type { Evaluate, Frame } from '../runtime/context.ts';
import { Undefined } from '../runtime/undefined.ts';
import { compileCall, compileFilter, compileList, compileTest } from './calls.ts';
import type { Compiler } from './compiler.ts';
import { compileBinary, compileCompare, compileLogical, compileUnary } from './operators.ts';
import { isConstant } from './usage.ts';

export function compileName(compiler: Compiler, name: string): Evaluate {
  const { environment } = compiler;
  const { scope } = compiler.here;
  const own = scope.slotInFrame(name);
  if (own !== undefined) {
    return (frame) => {
      const value = frame.slots[own];
      return value === undefined ? environment.undefined(name) : value;
    };
  }
  const read = scope.reader(name);
  if (read) {
    return (frame) => {
      const value = read(frame);
      return value === undefined ? environment.undefined(name) : value;
    };
  }
  const slot = scope.layout.cacheSlot(name);
  return (frame) => {
    let value = frame.slots[slot];
    if (value !== undefined) return value;
    value = frame.context.resolve(name);
    if (value === undefined) value = environment.undefined(name);
    frame.slots[slot] = value;
    return value;
  };
}

function compileAttribute(compiler: Compiler, node: Ast.Attribute): Evaluate {
  const { environment } = compiler;
  const owner = compiler.expression(node.object);
  const name = node.name.text;
  const place = compiler.errorPlace(node);
  // The commonest operation, so it spares the call that `located` adds.
  return (frame) => {
    try {
      return readAttribute(environment, owner(frame), name);
    } catch (error) {
      throw frame.render.locate(error, place);
    }
  };
}

function compileSubscript(compiler: Compiler, node: Ast.Subscript): Evaluate {
  const owner = compiler.expression(node.object);
  const key = compiler.expression(node.key);
  if (node.key.type !== 'Slice') {
    return compiler.located(node, (frame) => readItem(compiler.environment, owner(frame), key(frame)));
  }
  return compiler.located(node, (frame) => {
    const value = owner(frame);
    const [from, to, step] = (key(frame) as PyTuple).items;
    return value instanceof Undefined ? value.getItem(null) : slice(value, from, to, step);
  });
}

function compileTuple(compiler: Compiler, items: readonly (Ast.Expression | undefined)[]): Evaluate {
  const values = compileList(compiler, items);
  return (frame) => new PyTuple(values(frame));
}

function compileDict(compiler: Compiler, node: Ast.Dict): Evaluate {
  const entries = node.entries.map(({ key, value }) => [compiler.expression(key), compiler.expression(value)]);
  return compiler.located(node, (frame) => new PyDict(entries.map(([key, value]) => [key(frame), value(frame)])));
}

function joinTexts(values: readonly Value[], toText: (value: Value) => string): string {
  let text = '';
  for (const value of values) text += toText(value);
  checkString(text.length);
  return text;
}

function compileConcat(compiler: Compiler, node: Ast.Concat): Evaluate {
  const items = compileList(compiler, node.items);
  // Jinja loses the mark of safety when it joins constants, and under an `autoescape` tag that is not constant.
  const keepsMarkup = compiler.here.autoescape && !compiler.here.isEscapingDynamic && !isConstant(node);
  return compiler.located(node, (frame) => {
    const values = items(frame);
    if (!keepsMarkup || !values.some((value) => value instanceof Markup)) return joinTexts(values, str);
    return new Markup(joinTexts(values, (value) => escapeValue(value instanceof Markup ? value : str(value)).text));
  });
}

function compileConditional(compiler: Compiler, node: Ast.Conditional): Evaluate {
  const [test, consequent] = [compiler.expression(node.test), compiler.expression(node.consequent)];
  // This undefined value is never strict, so that `{{ a if b }}` works under every setting.
  const nothing = new Undefined(undefined, undefined, "the inline 'if' was false and has no 'else'");
  const alternate = node.alternate ? compiler.expression(node.alternate) : (): Value => nothing;
  return (frame: Frame) => (truthy(test(frame)) ? consequent(frame) : alternate(frame));
}

const COMPILERS: { [Node in Ast.Expression as Node['type']]: (compiler: Compiler, node: Node) => Evaluate } = {
  Missing: () => () => null,
  Literal:
    (_, { value }) =>
    () =>
      value,
  Name: (compiler, { name }) => compileName(compiler, name),
  List: (compiler, { items }) => compileList(compiler, items),
  Tuple: (compiler, { items }) => compileTuple(compiler, items),
  Slice: (compiler, { from, to, step }) => compileTuple(compiler, [from, to, step]),
  Dict: compileDict,
  Attribute: compileAttribute,
  Subscript: compileSubscript,
  Call: compileCall,
  Filter: compileFilter,
  Test: compileTest,
  Unary: compileUnary,
  Binary: compileBinary,
  Logical: compileLogical,
  Concat: compileConcat,
  Compare: compileCompare,
  Conditional: compileConditional,
};

export function compileExpression(compiler: Compiler, node: Ast.Expression): Evaluate {
  return (COMPILERS[node.type] as (compiler: Compiler, node: Ast.Expression) => Evaluate)(compiler, node);
}

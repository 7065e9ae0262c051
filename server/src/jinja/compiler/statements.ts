import { asString, Markup, str, truthy, typeError, typeName, type Value } from '../../python/index.ts';
import type * as Ast from '../ast.ts';
import type { Evaluate, Execute, Frame } from '../runtime/context.ts';
import { blamedPart } from './blame.ts';
import { compileCall, compileFilter, compileList } from './calls.ts';
import type { Compiler } from './compiler.ts';
import { compileFromImport, compileImport, compileInclude } from './imports.ts';
import { compileBlock, compileExtends } from './inheritance.ts';
import { compileFor } from './loops.ts';
import { compileMacro } from './macros.ts';
import { observeBindings } from './observe.ts';
import { compileStore, compileTarget, type Store } from './targets.ts';
import { holds } from './usage.ts';

function compileText(compiler: Compiler, node: Ast.Text): Execute {
  const { value } = node;
  const place = compiler.place(node);
  return compiler.unlessExtended((frame) => frame.render.writeText(value, place));
}

function compileOutput(compiler: Compiler, node: Ast.Output): Execute {
  const evaluate = compiler.expression(node.value);
  // Jinja prints what needs no variable, filter or test while compiling, with the escaping that it knows of then.
  const isEscapingDynamic =
    compiler.here.isEscapingDynamic &&
    holds(node.value, ({ type }) => ['Name', 'Call', 'Filter', 'Test'].includes(type));
  return compiler.unlessExtended(compiler.within({ isEscapingDynamic }, () => compiler.output(node, evaluate)));
}

function compilePrint(compiler: Compiler, node: Ast.Print): Execute {
  const outputs = node.values.map((value) =>
    compiler.within({ blamed: blamedPart(value) }, () => compiler.output(node, compiler.expression(value))),
  );
  return compiler.unlessExtended((frame) => {
    for (const output of outputs) output(frame);
  });
}

function compileIf(compiler: Compiler, node: Ast.If): Execute {
  const branches = node.branches.map(({ test, body }, index) =>
    compiler.within({ blamed: node.tags[index] }, () => {
      const evaluate = compiler.expression(test);
      return { evaluate, place: compiler.errorPlace(test), run: compiler.statements(body) };
    }),
  );
  const otherwise = node.otherwise.length > 0 ? compiler.statements(node.otherwise) : undefined;
  return (frame) => {
    let index = 0;
    try {
      while (index < branches.length && !truthy(branches[index].evaluate(frame))) index++;
    } catch (error) {
      throw frame.render.locate(error, branches[index].place);
    }
    if (index < branches.length) branches[index].run(frame);
    else otherwise?.(frame);
  };
}

function assigning(store: Store, evaluate: Evaluate): Execute {
  return (frame) => store(frame, evaluate(frame));
}

/** Renders a body and passes it through the filters. Gives nothing when `break` or `continue` leaves the body. */
function compileCapture(compiler: Compiler, body: Ast.Body, filter?: Ast.Filter): (frame: Frame) => Value | undefined {
  return compiler.inScope((scope) => {
    scope.analyze([...body, filter]);
    const run = scope.entering(compiler.statements(body));
    const slot = scope.layout.size++;
    const escapes = compiler.escapes();
    const apply = filter && compileFilter(compiler, filter, (frame) => frame.slots[slot] ?? '');
    return (frame) => {
      const text = frame.render.capture(run, frame);
      if (frame.jump) return undefined;
      if (!apply) return text;
      frame.slots[slot] = escapes(frame) ? new Markup(text) : text;
      return apply(frame);
    };
  });
}

function compileAssignBlock(compiler: Compiler, node: Ast.AssignBlock): Execute {
  const capture = compiler.within({ yieldsToParent: false }, () => compileCapture(compiler, node.body, node.filter));
  const store = compileTarget(compiler, node.target);
  return (frame) => {
    const value = capture(frame);
    if (value !== undefined) store(frame, frame.context.autoescape ? new Markup(str(value)) : value);
  };
}

/** Filter and call blocks print their result as it is: it is neither escaped nor converted. */
function printingText(
  compiler: Compiler,
  node: Ast.FilterBlock | Ast.CallBlock,
  produce: (frame: Frame) => Value | undefined,
): Execute {
  const place = compiler.place(node.tags[0]);
  return (frame) => {
    const value = produce(frame);
    if (value === undefined) return;
    const text = asString(value);
    if (text === undefined) throw typeError(`expected str instance, ${typeName(value)} found`);
    frame.render.writeOutput(text, place);
  };
}

function compileCallBlock(compiler: Compiler, node: Ast.CallBlock): Execute {
  return printingText(compiler, node, compileCall(compiler, node.call as Ast.Call, compileMacro(compiler, node)));
}

function compileWith(compiler: Compiler, { assignments, body }: Ast.With): Execute {
  const values = compileList(
    compiler,
    assignments.map(({ value }) => value),
  );
  const run = compiler.body(
    body,
    assignments.map(({ target }) => target),
  );
  return (frame) => run(frame, values(frame));
}

function compileAutoescape(compiler: Compiler, { value, body }: Ast.Autoescape): Execute {
  const change = value.type === 'Literal' ? { autoescape: truthy(value.value) } : { isEscapingDynamic: true };
  return compiler.inScope((scope) => {
    scope.analyze([value, ...body]);
    const evaluate = compiler.expression(value);
    const run = compiler.within(change, () => compiler.statements(body));
    return scope.entering((frame) => {
      const { context } = frame;
      const before = context.autoescape;
      context.autoescape = truthy(evaluate(frame));
      try {
        run(frame);
      } finally {
        context.autoescape = before;
      }
    });
  });
}

function compileExtensionTag(compiler: Compiler, node: Ast.ExtensionTag): Execute {
  const definition = compiler.environment.findTag(node.name, compiler.source.text);
  const execute = definition?.compile(node, compiler) ?? compiler.body(node.body);
  return definition?.printsNothing ? execute : compiler.unlessExtended(execute);
}

const COMPILERS: { [Node in Ast.Statement as Node['type']]: (compiler: Compiler, node: Node) => Execute } = {
  Text: compileText,
  Output: compileOutput,
  Print: compilePrint,
  Raw: (compiler, node) => compiler.statements(node.body),
  If: compileIf,
  For: compileFor,
  Assign: (compiler, node) => assigning(compileTarget(compiler, node.target), compiler.expression(node.value)),
  AssignBlock: compileAssignBlock,
  With: compileWith,
  Block: compileBlock,
  Extends: compileExtends,
  Include: compileInclude,
  Import: compileImport,
  FromImport: compileFromImport,
  Macro: (compiler, node) => assigning(compileStore(compiler, node.name.text), compileMacro(compiler, node)),
  CallBlock: compileCallBlock,
  FilterBlock: (compiler, node) => printingText(compiler, node, compileCapture(compiler, node.body, node.filter)),
  Autoescape: compileAutoescape,
  ExtensionTag: compileExtensionTag,
  UnknownTag: (compiler) => compiler.statements([]),
};

export function compileStatement(compiler: Compiler, node: Ast.Statement): Execute {
  const execute = (COMPILERS[node.type] as (compiler: Compiler, node: Ast.Statement) => Execute)(compiler, node);
  return compiler.isObserved ? observeBindings(compiler, node, execute) : execute;
}

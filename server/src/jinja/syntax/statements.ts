import { matchAt } from '../../core/patterns.ts';
import type { Assignment, Body, Expression, Filter, FromImport, If, Statement } from '../ast.ts';
import { parsePlainExpression, parseTuple } from './expressions.ts';
import { missing, parseFilter } from './operands.ts';
import type { Parser } from './parser.ts';
import { parseBoundName, parseParameters } from './targets.ts';

type WithoutTags<Node> = Node extends unknown ? Omit<Node, 'tags' | 'start' | 'end'> : never;
type Fields = WithoutTags<Statement>;

function parseCondition(parser: Parser): Expression {
  return parser.bounded((stream) => parseTuple(stream, parsePlainExpression));
}

function parseIf(parser: Parser): Fields {
  const branches: If['branches'][number][] = [];
  do {
    branches.push({ test: parseCondition(parser), body: parser.body('endif', ['elif', 'else']) });
  } while (parser.keyword === 'elif');
  if (parser.keyword !== 'else') return { type: 'If', branches, otherwise: [] };
  if (parser.at('if')) parser.fail("Write 'elif' instead of 'else if'.");
  return { type: 'If', branches, otherwise: parser.body('endif') };
}

function parseFor(parser: Parser): Fields {
  const target = parser.target();
  const iterable = parser.expect('in') ? parseCondition(parser) : missing(parser);
  const condition = parser.skip('if') ? parser.expression() : undefined;
  const recursive = parser.skip('recursive');
  const body = parser.body('endfor', ['else']);
  const otherwise = parser.keyword === 'else' ? parser.body('endfor') : [];
  return { type: 'For', target, iterable, condition, recursive, body, otherwise };
}

function parseFilterChain(parser: Parser): Filter {
  const chain = parser.bounded(() => {
    let filter = parseFilter(parser, undefined);
    while (parser.skip('|')) filter = parseFilter(parser, filter, filter.start);
    return filter;
  });
  // A chain that was too long gives way to a filter with no name.
  return chain.type === 'Filter' ? chain : parseFilter(parser, undefined);
}

function parseSet(parser: Parser): Fields {
  const target = parser.target(true);
  if (parser.skip('=')) return { type: 'Assign', target, value: parser.tuple() };
  const filter = parser.skip('|') ? parseFilterChain(parser) : undefined;
  if (!filter && !parser.at(':') && (!parser.atTagEnd() || parser.current.fault)) parser.failExpecting("'='");
  if (parser.failed && !filter) return { type: 'Assign', target, value: missing(parser) };
  return { type: 'AssignBlock', target, filter, body: parser.body('endset') };
}

function parseWith(parser: Parser): Fields {
  const assignments: Assignment[] = [];
  while (!parser.atTagEnd() && (assignments.length === 0 || parser.expect(','))) {
    assignments.push({ target: parser.target(), value: parser.expect('=') ? parser.expression() : missing(parser) });
  }
  return { type: 'With', assignments, body: parser.body('endwith') };
}

function isBlank(body: Body): boolean {
  return body.every((statement) => statement.type === 'Text' && statement.value.trim() === '');
}

function parseBlock(parser: Parser): Fields {
  const name = parser.identifier("a block's name");
  const scoped = parser.skip('scoped');
  const required = parser.skip('required');
  if (parser.at('-')) parser.fail("A block's name cannot hold a hyphen. Use an underscore.");
  const isNameSure = !parser.failed && !parser.current.fault;
  const body = parser.body('endblock');
  if (required && !isBlank(body)) parser.fail('A required block can hold only comments and white space.', name);
  const hasEndName = parser.keyword !== '' && parser.current.type === 'name';
  if (hasEndName && isNameSure && !parser.at(name.text))
    parser.fail(`This closes the block '${name.text}', not '${parser.current.value}'.`);
  const endName = hasEndName ? parser.identifier("a block's name") : undefined;
  return { type: 'Block', name, endName, scoped, required, body };
}

function parseContextChoice(parser: Parser): boolean | undefined {
  if (!parser.atPair('with', 'context') && !parser.atPair('without', 'context')) return undefined;
  const withContext = parser.next().value === 'with';
  parser.next();
  return withContext;
}

function parseInclude(parser: Parser): Fields {
  const template = parser.expression();
  const ignoreMissing = parser.atPair('ignore', 'missing') && parser.skip('ignore') && parser.skip('missing');
  return { type: 'Include', template, ignoreMissing, withContext: parseContextChoice(parser) ?? true };
}

function parseImport(parser: Parser): Fields {
  const template = parser.expression();
  parser.expect('as');
  const alias = parseBoundName(parser, 'a name for the import');
  return { type: 'Import', template, alias, withContext: parseContextChoice(parser) ?? false };
}

function parseFrom(parser: Parser): Fields {
  const template = parser.expression();
  const names: FromImport['names'][number][] = [];
  let withContext: boolean | undefined;
  for (let more = parser.expect('import'); more; more = withContext === undefined && parser.skip(',')) {
    withContext = parseContextChoice(parser);
    if (withContext !== undefined) break;
    const name = parseBoundName(parser, 'a name to import');
    names.push({ name, alias: parser.skip('as') ? parseBoundName(parser, 'a name for the import') : undefined });
    withContext = parseContextChoice(parser);
  }
  return { type: 'FromImport', template, names, withContext: withContext ?? false };
}

function parseMacro(parser: Parser): Fields {
  const name = parseBoundName(parser, "a macro's name");
  const parameters = parseParameters(parser, () => parser.expression());
  return { type: 'Macro', name, parameters, body: parser.body('endmacro') };
}

function parseCall(parser: Parser): Fields {
  const blame = parser.previousEnd;
  const parameters = parser.at('(') ? parseParameters(parser, () => parser.expression()) : [];
  const call = parser.expression();
  if (call.type !== 'Call') parser.fail('Expected a call, such as name().', call, { blame });
  return { type: 'CallBlock', call, parameters, body: parser.body('endcall') };
}

function parsePrint(parser: Parser): Fields {
  const values: Expression[] = [];
  while (!parser.atTagEnd() && (values.length === 0 || parser.expect(','))) values.push(parser.expression());
  return { type: 'Print', values };
}

function parseRaw(parser: Parser): Fields {
  // The lexer takes only this exact form as the start of raw text.
  if (!parser.atTagEnd() || matchAt(/\s*\+/y, parser.text, parser.previousEnd))
    parser.fail("Nothing can follow 'raw' in its tag.");
  const isLast = parser.peek().type === 'eof';
  return { type: 'Raw', body: isLast ? [] : parser.body('endraw') };
}

/** Each starts after the keyword and stops before the last closing delimiter. */
export const statementParsers: ReadonlyMap<string, (parser: Parser) => Fields> = new Map(
  Object.entries<(parser: Parser) => Fields>({
    if: parseIf,
    for: parseFor,
    set: parseSet,
    with: parseWith,
    block: parseBlock,
    extends: (parser) => ({ type: 'Extends', template: parser.expression() }),
    include: parseInclude,
    import: parseImport,
    from: parseFrom,
    macro: parseMacro,
    call: parseCall,
    filter: (parser) => ({ type: 'FilterBlock', filter: parseFilterChain(parser), body: parser.body('endfilter') }),
    autoescape: (parser) => ({ type: 'Autoescape', value: parser.expression(), body: parser.body('endautoescape') }),
    print: parsePrint,
    raw: parseRaw,
  }),
);

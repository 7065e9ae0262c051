import { split, strip } from '../../python/index.ts';
import type { Assignment, Body, Expression, ExtensionTag, Identifier, Name, Statement } from '../ast.ts';
import type { Parser, TagParts } from '../syntax/parser.ts';

/** What a `trans` tag holds. Messages have `%(name)s` for each variable and `%%` for a percent sign. */
export interface TransData {
  readonly singular: string;
  readonly plural?: string;
  readonly context?: string;
  /** Those declared in the tag, then those that only the text uses. */
  readonly variables: readonly { readonly name: Identifier; readonly value: Expression }[];
  /** The variable that decides between singular and plural. */
  readonly counter?: string;
  readonly printsVariables: boolean;
}

type Variable = TransData['variables'][number];

function nameNode({ text, start, end }: Identifier): Name {
  return { type: 'Name', name: text, start, end };
}

function parseHeader(parser: Parser): { declared: Variable[]; isTrimmed: boolean } {
  const declared: Variable[] = [];
  let trimming: string | undefined;
  while (!parser.atTagEnd() && !parser.failed) {
    if (declared.length > 0) parser.expect(',');
    if (parser.at(':')) break;
    const name = parser.identifier("a variable's name");
    if (parser.skip('=')) declared.push({ name, value: parser.expression() });
    else if (!trimming && (name.text === 'trimmed' || name.text === 'notrimmed')) trimming = name.text;
    else declared.push({ name, value: nameNode(name) });
  }
  return { declared, isTrimmed: trimming === 'trimmed' };
}

function isAllowed(node: Statement): boolean {
  return node.type === 'Text' || node.type === 'Raw' || (node.type === 'Output' && node.value.type === 'Name');
}

function parseText(parser: Parser, middle: readonly string[]): Body {
  const errorCount = parser.errors.length;
  const body = parser.body('endtrans', middle);
  const misfit = parser.errors.length === errorCount && body.find((node) => !isAllowed(node));
  if (!misfit) return body;
  if ('tags' in misfit)
    parser.fail("Other tags cannot be used inside 'trans'.", misfit.tags[0], { blame: misfit.start });
  else {
    const message = "Only a plain variable can be printed inside 'trans'. Give this one a name in the opening tag.";
    parser.fail(message, misfit, { blame: misfit.start });
  }
  return body;
}

function printedNames(body: Body): Name[] {
  return body.flatMap((node) => (node.type === 'Output' && node.value.type === 'Name' ? [node.value] : []));
}

function messageOf(body: Body): string {
  const parts = body.map((node) => {
    if (node.type === 'Raw') return messageOf(node.body);
    if (node.type === 'Text') return node.value.replaceAll('%', '%%');
    return node.type === 'Output' && node.value.type === 'Name' ? `%(${node.value.name})s` : '';
  });
  return parts.join('');
}

function trimLines(message: string): string {
  const lines = split(message, '\n').map((line) => strip(line));
  return lines.filter(Boolean).join(' ');
}

function parseCounter(parser: Parser, declared: readonly Variable[]): string | undefined {
  if (parser.atTagEnd()) return undefined;
  const name = parser.identifier("a variable's name");
  if (!declared.some((variable) => variable.name.text === name.text)) {
    parser.fail(`'${name.text}' is not declared in the 'trans' tag.`, name, { kind: 'assertion', blame: name.start });
  }
  return name.text;
}

export function parseTrans(parser: Parser): TagParts {
  const blame = parser.previousEnd;
  const context = parser.current.type === 'string' ? parser.next().value : undefined;
  const { declared, isTrimmed } = parseHeader(parser);
  const singular = parseText(parser, ['pluralize']);
  const isCounted = parser.keyword === 'pluralize';
  const chosen = isCounted ? parseCounter(parser, declared) : undefined;
  const counter = chosen ?? declared[0]?.name.text ?? printedNames(singular)[0]?.name;
  if (isCounted && counter === undefined) parser.fail("'pluralize' needs a variable to count.", undefined, { blame });
  const plural = isCounted ? parseText(parser, []) : undefined;
  const body = [...singular, ...(plural ?? [])];
  const known = new Set(declared.map(({ name }) => name.text));
  const printed = printedNames(body);
  const implied = printed
    .filter(({ name }) => known.size < known.add(name).size)
    .map((value) => ({ name: { text: value.name, start: value.start, end: value.end }, value }));
  const finish = (text: Body): string => (isTrimmed ? trimLines(messageOf(text)) : messageOf(text));
  const data: TransData = {
    singular: finish(singular),
    plural: plural && finish(plural),
    context,
    variables: [...declared, ...implied],
    counter,
    printsVariables: printed.length > 0,
  };
  const isAssigned = ({ name, value }: Variable): boolean => value.start !== name.start;
  const bindings = declared
    .filter(isAssigned)
    .map(({ name, value }): Assignment => ({ target: nameNode(name), value }));
  return {
    expressions: declared.filter((variable) => !isAssigned(variable)).map(({ value }) => value),
    bindings,
    body,
    data,
  };
}

/** The texts that a `trans` tag looks up. In the old style a message without variables keeps its single `%`. */
export function transMessage(
  node: ExtensionTag,
  newstyle = false,
): { singular: string; plural?: string; context?: string } | undefined {
  if (node.name !== 'trans' || !node.data) return undefined;
  const { singular, plural, context, printsVariables } = node.data as TransData;
  if (newstyle || printsVariables) return { singular, plural, context };
  return { singular: singular.replaceAll('%%', '%'), plural: plural?.replaceAll('%%', '%'), context };
}

import type { Expression, Identifier, Parameter } from '../ast.ts';
import { endOf, parseTuple } from './expressions.ts';
import { parseBracketed, parsePrimary } from './operands.ts';
import type { TokenStream } from './token-stream.ts';

function isAssignable(node: Expression): boolean {
  return node.type === 'Tuple' ? node.items.every(isAssignable) : node.type === 'Name' || node.type === 'Attribute';
}

function parseNamespaceTarget(stream: TokenStream): Expression {
  const object = parsePrimary(stream);
  if (object.type !== 'Name' || !stream.skip('.')) return object;
  const name = stream.identifier("an attribute's name");
  return { type: 'Attribute', object, name, start: object.start, end: name.end };
}

function holdsAttribute(node: Expression): boolean {
  return node.type === 'Tuple' ? node.items.some(holdsAttribute) : node.type === 'Attribute';
}

/** What a value is assigned to: a name, a tuple of targets or, where allowed, `namespace.attribute`. */
export function parseTarget(stream: TokenStream, withNamespaces = false): Expression {
  if (stream.atTagEnd()) stream.failExpecting("a variable's name");
  return parseTuple(stream, (items) => {
    const isBracketed = items.at('(');
    const item = withNamespaces ? parseNamespaceTarget(items) : parsePrimary(items);
    if (!isAssignable(item) || (isBracketed && holdsAttribute(item))) {
      items.fail('A value cannot be assigned to this.', item, { blame: item.start });
    }
    return item;
  });
}

/** The name of a macro, parameter or import. */
export function parseBoundName(stream: TokenStream, what: string): Identifier {
  const name = stream.identifier(what);
  if (/^(?:[tT]rue|[fF]alse|[nN]one)$/.test(name.text)) {
    stream.fail(`'${name.text}' is a constant and cannot be used as a name.`, name, { blame: name.start });
  }
  return name;
}

export function parseParameters(stream: TokenStream, parseDefault: () => Expression): Parameter[] {
  const parameters: Parameter[] = [];
  if (!stream.at('(')) {
    stream.failExpecting("'('");
    return parameters;
  }
  const parseParameter = (): void => {
    const name = parseBoundName(stream, "a parameter's name");
    const fallback = stream.skip('=') ? parseDefault() : undefined;
    if (!fallback && parameters.at(-1)?.default) {
      stream.fail('A parameter without a default cannot follow one that has a default.', name);
    }
    parameters.push({ name, default: fallback, start: name.start, end: fallback ? endOf(stream, fallback) : name.end });
  };
  parseBracketed(stream, ')', parseParameter, false);
  return parameters;
}

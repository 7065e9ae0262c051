import type { Member } from '../analysis/index.ts';
import { placeKey } from '../analysis/index.ts';
import type { Span } from '../core/lines.ts';
import { remember } from '../core/maps.ts';
import type { AnyNode, Attribute, Call, Expression, FromImport, Identifier } from '../jinja/index.ts';
import type { Place, Variable } from '../project/index.ts';
import { isCallableType, presentOptions } from '../types/index.ts';
import { calleeOf } from './calls.ts';
import type { Cursor } from './cursor.ts';
import { orderedBlocks } from './inheritance.ts';
import { allNodes, type Subject, spanOf, touches } from './subject.ts';

/** A name written in a template, and what it stands for. */
export interface Mention extends Place {
  readonly name: string;
  readonly kind: 'block' | 'variable' | 'attribute' | 'argument';
  /** Where it is bound. Mentions that share one of these are the same thing. */
  readonly definitions: readonly Place[];
  readonly meaning?: Variable | Member;
  /** The expression that reads it. */
  readonly expression?: Expression;
  /** Set instead of `meaning` on a name that a tag declares: an offset at which it is in scope. */
  readonly visibleAt?: number;
}

/** Finding what a name stands for takes inference, so that is put off until the name is known to be wanted. */
interface Candidate {
  readonly name: Identifier;
  readonly resolve: () => Omit<Mention, 'path' | 'span' | 'name'>;
}

export function mentionAt(cursor: Cursor): Mention | undefined {
  return mentionsAmong(cursor, cursor.nodes, (name) => touches(name, cursor.offset)).at(-1);
}

export function mentionsOf(subject: Subject, name: string): Mention[] {
  const { text, tree } = subject.document;
  return text.includes(name) ? mentionsAmong(subject, allNodes(tree), (found) => found.text === name) : [];
}

const placeKeys = new WeakMap<readonly Place[], ReadonlySet<string>>();

/** The mentions of one variable share their list of definitions, so it is indexed once. */
export function keysOf(places: readonly Place[]): ReadonlySet<string> {
  return remember(placeKeys, places, () => new Set(places.map(placeKey)));
}

export function isDefinition(mention: Mention): boolean {
  return keysOf(mention.definitions).has(placeKey(mention));
}

function mentionsAmong(
  subject: Subject,
  nodes: readonly AnyNode[],
  isWanted: (name: Identifier) => boolean,
): Mention[] {
  return nodes
    .flatMap((node) => candidatesIn(subject, node))
    .filter(({ name }) => name.text !== '' && isWanted(name))
    .map(({ name, resolve }) => ({ path: subject.document.path, span: spanOf(name), name: name.text, ...resolve() }));
}

function candidatesIn(subject: Subject, node: AnyNode): Candidate[] {
  const { analysis, document } = subject;
  const here = (span: Span): Place => ({ path: document.path, span: spanOf(span) });
  const block = (name: Identifier, definitions: Place[] = []): Candidate => ({
    name,
    resolve: () => ({ kind: 'block', definitions }),
  });
  const binding = (name: Identifier, visibleAt: number): Candidate => ({
    name,
    resolve: () => ({ kind: 'variable', definitions: [here(name)], visibleAt }),
  });
  switch (node.type) {
    case 'Name': {
      const resolve: Candidate['resolve'] = () => {
        const meaning = analysis.variableOf(document.path, node);
        return { kind: 'variable', definitions: meaning?.definitions ?? [], meaning, expression: node };
      };
      return [{ name: { ...spanOf(node), text: node.name }, resolve }];
    }
    case 'Attribute':
      return node.object.type === 'Name' && node.object.name === 'self'
        ? [block(node.name)]
        : [attribute(subject, node)];
    case 'Block':
      return [block(node.name, [here(node.name)]), ...(node.endName ? [block(node.endName)] : [])];
    case 'Macro':
    case 'CallBlock':
      return [
        ...(node.type === 'Macro' ? [binding(node.name, node.end)] : []),
        ...node.parameters.map(({ name }) => binding(name, node.tags[0].end)),
      ];
    case 'Import':
      return [binding(node.alias, node.end)];
    case 'FromImport':
      return node.names.flatMap(({ name, alias }) => [
        imported(subject, node, name, alias ? [] : [here(name)]),
        ...(alias ? [binding(alias, node.end)] : []),
      ]);
    case 'Call':
      return node.args.keywords.map(({ name }) => argument(subject, node, name));
    case 'ExtensionTag':
      return orderedBlocks(node).length > 0 ? node.expressions.flatMap(quotedNames).map((name) => block(name)) : [];
    default:
      return [];
  }
}

function attribute({ analysis, document }: Subject, node: Attribute): Candidate {
  const resolve: Candidate['resolve'] = () => {
    const meaning = analysis.membersOf(analysis.typeOf(document.path, node.object)).get(node.name.text);
    return {
      kind: 'attribute',
      definitions: meaning?.definition ? [meaning.definition] : [],
      meaning,
      expression: node,
    };
  };
  return { name: node.name, resolve };
}

function imported({ analysis, document }: Subject, node: FromImport, name: Identifier, own: Place[]): Candidate {
  const resolve: Candidate['resolve'] = () => {
    const path = analysis.referencesFrom(document.path).find(({ span }) => touches(node.template, span.start))?.target;
    const meaning = path === undefined ? undefined : analysis.membersOf({ kind: 'module', path }).get(name.text);
    return { kind: 'variable', definitions: [...(meaning?.definition ? [meaning.definition] : []), ...own], meaning };
  };
  return { name, resolve };
}

/** The `name` of `macro(name=…)` is the macro's parameter. */
function argument(subject: Subject, call: Call, name: Identifier): Candidate {
  const resolve: Candidate['resolve'] = () => {
    const source = calleeOf(subject, call)?.source;
    const parameter = source?.node.parameters.find((found) => found.name.text === name.text);
    return {
      kind: 'argument',
      definitions: source && parameter ? [{ path: source.path, span: spanOf(parameter.name) }] : [],
    };
  };
  return { name, resolve };
}

function quotedNames(expression: Expression): Identifier[] {
  return allNodes(expression).flatMap((node) =>
    node.type === 'Literal' && typeof node.value === 'string' && node.value.length === node.end - node.start - 2
      ? [{ start: node.start + 1, end: node.end - 1, text: node.value }]
      : [],
  );
}

/** Where the macro that a name stands for is written, through any import or alias. */
export function macroSources({ meaning }: Mention): Place[] {
  return (meaning ? presentOptions(meaning.type) : [])
    .filter(isCallableType)
    .flatMap(({ source }) => (source ? [{ path: source.path, span: spanOf(source.node.name) }] : []));
}

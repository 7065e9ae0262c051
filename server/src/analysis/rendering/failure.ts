import type { Span } from '../../core/lines.ts';
import { encloses } from '../../core/lines.ts';
import {
  type AnyNode,
  children,
  type Expression,
  nodesAt,
  type Statement,
  type TemplateError,
} from '../../jinja/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { Snapshot } from '../snapshot.ts';
import { namesIn } from '../templates/syntax.ts';

/** A render's error, placed in the user's own text. */
export interface Failure {
  readonly error: TemplateError;
  readonly document: TemplateDocument;
  readonly span: Span;
  /** The nodes around the span, outermost first. */
  readonly nodes: readonly AnyNode[];
  /** The whole tag that failed. */
  readonly tag: Span;
  /** The names that it reads. */
  readonly reads: readonly string[];
  /** The names that it would have given a value. */
  readonly writes: readonly string[];
}

function isStatement(node: AnyNode): node is Statement {
  return node.type === 'Output' || node.type === 'Text' || 'tags' in node;
}

function writtenBy(statement: Statement | undefined, parts: readonly AnyNode[]): string[] {
  if (statement?.type === 'Import') return [statement.alias.text];
  if (statement?.type === 'FromImport') return statement.names.map(({ name, alias }) => (alias ?? name).text);
  const targets: Expression[] =
    statement?.type === 'Assign' || statement?.type === 'AssignBlock' ? [statement.target] : [];
  for (const part of parts) {
    const callee = part.type === 'Call' ? part.callee : undefined;
    if (callee?.type === 'Attribute' && ['append', 'extend', 'update', 'add', 'insert'].includes(callee.name.text))
      targets.push(callee.object);
  }
  return targets.flatMap(namesIn).map(({ name }) => name);
}

export function locateFailure(error: TemplateError, { graph, project }: Snapshot): Failure | undefined {
  const places = [...(error.place ? [error.place] : []), ...error.chain];
  const isBorrowed = (path: string): boolean =>
    project.templates.nameOf(path) !== undefined && !project.isTemplate(path);
  const place = places.find(({ source }) => !isBorrowed(source.path)) ?? places[0];
  const document = place && graph.document(place.source.path);
  if (!document) return undefined;
  // Jinja counts a byte-order mark as a character; editors do not.
  const mark = Number(place.source.text.startsWith('\ufeff'));
  const within = (offset: number): number => Math.min(Math.max(offset - mark, 0), document.text.length);
  const span = { start: within(place.span.start), end: within(place.span.end) };
  const nodes = nodesAt(document.tree, Math.min(span.start + 1, span.end)).filter((node) => encloses(node, span));
  const statement = nodes.findLast(isStatement);
  const tag =
    statement && 'tags' in statement ? statement.tags.findLast(({ start }) => start <= span.start) : statement;
  const parts = statement && tag ? children(statement).filter((part) => encloses(tag, part)) : [];
  const reads = parts.flatMap(namesIn).map(({ name }) => name);
  return { error, document, span, nodes, tag: tag ?? span, reads, writes: writtenBy(statement, parts) };
}

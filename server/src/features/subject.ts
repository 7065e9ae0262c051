import type { Analysis, TemplateDocument } from '../analysis/index.ts';
import type { Span } from '../core/lines.ts';
import { InputError } from '../core/notice.ts';
import { type AnyNode, type Template, walk } from '../jinja/index.ts';

/** The template that a request is about. */
export interface Subject {
  readonly analysis: Analysis;
  readonly document: TemplateDocument;
}

/** Preen never edits on a guess, nor a template in a language that only looks like Jinja. */
export function mayEdit({ analysis, document }: Subject): boolean {
  return analysis.project.model.evidence.isJinja(document.path);
}

/** Throws an `InputError` that says why not, unless `mayEdit`. */
export function checkEditable(subject: Subject): void {
  if (!mayEdit(subject)) throw new InputError('This template is not known to be Jinja, so Preen does not edit it.');
}

/** A cursor just before or just after a span counts as on it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

/** Drops a node's other fields, so that results stay plain. */
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function sourceText({ text }: TemplateDocument, { start, end }: Span): string {
  return text.slice(start, end);
}

export function allNodes(root: Template | AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  walk(root, (node) => void nodes.push(node));
  return nodes;
}

/** The subject first: a plain template that only its language id calls Jinja is not among the project's own. */
export function everyDocument({ analysis, document }: Subject): TemplateDocument[] {
  return [document, ...analysis.documents().filter(({ path }) => path !== document.path)];
}

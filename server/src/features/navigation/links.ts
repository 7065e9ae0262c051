import type { Span } from '../../core/lines.ts';
import type { Cursor } from '../cursor.ts';
import { type Subject, touches } from '../subject.ts';

export interface FileLink {
  readonly kind: 'template' | 'static file';
  readonly span: Span;
  readonly target: string;
}

/** The templates and static files that a template names, where they exist. */
export function linksOf({ analysis, document }: Subject): FileLink[] {
  const linked = (kind: FileLink['kind'], references: readonly { span: Span; target?: string }[]): FileLink[] =>
    references.flatMap(({ span, target }) => (target === undefined ? [] : [{ kind, span, target }]));
  return [
    ...linked('template', analysis.referencesFrom(document.path)),
    ...linked('static file', analysis.staticReferencesFrom(document)),
  ];
}

export function linkAt(cursor: Cursor): FileLink | undefined {
  return linksOf(cursor).find(({ span }) => touches(span, cursor.offset));
}

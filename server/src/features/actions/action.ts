import type { Diagnostic } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import type { Change } from '../change.ts';
import type { Subject } from '../subject.ts';

export interface Action {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor.extract' | 'refactor.rewrite';
  readonly change: Change;
  /** What it mends. */
  readonly diagnostic?: Diagnostic;
  readonly isPreferred?: boolean;
}

export interface Selection extends Subject {
  readonly span: Span;
}

export type ActionProvider = (selection: Selection) => Action[];

/** The action, or none where it would be refused. */
export function offer(title: string, kind: Action['kind'], makeChange: () => Change): Action[] {
  try {
    return [{ title, kind, change: makeChange() }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

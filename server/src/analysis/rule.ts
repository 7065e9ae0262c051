import type { Span } from '../core/lines.ts';
import type { Severity } from '../core/notice.ts';
import type { AnyNode, Expression } from '../jinja/index.ts';
import type { Project } from '../project/index.ts';
import type { Type } from '../types/index.ts';
import type { Facts } from './inference/facts.ts';
import type { Fix, TemplateDocument } from './model.ts';
import type { Snapshot } from './snapshot.ts';

interface ReportOptions {
  readonly fix?: Fix;
  /** Where this case weighs more or less than the rule's usual one. */
  readonly severity?: Severity;
}

export interface RuleContext {
  readonly document: TemplateDocument;
  /** Its `host.files` reads any file of the project. */
  readonly project: Project;
  readonly snapshot: Snapshot;
  readonly facts: Facts;
  typeOf(node: Expression): Type;
  sourceText(span: Span): string;
  report(span: Span, message: string, options?: ReportOptions): void;
}

/** `ancestors` is outermost first. A rule about the whole file visits `Template`. */
export type Visitors = {
  readonly [Node in AnyNode as Node['type']]?: (node: Node, ancestors: readonly AnyNode[]) => void;
};

export interface RuleDescription {
  readonly code: string;
  readonly severity: Severity;
  /** One sentence; with `details` and `example` it makes the rule's entry in docs/rules.md. */
  readonly summary: string;
  readonly details?: string;
  readonly example?: string;
}

export interface Rule extends RuleDescription {
  /** The codes of vaguer diagnostics that this one replaces where they overlap. It takes over an error's severity. */
  readonly explains?: readonly string[];
  /** Whether it marks code that has no effect. */
  readonly unnecessary?: boolean;
  /** Whether it speaks once for a whole file, so that a failed render with its code replaces it. */
  readonly isOncePerFile?: boolean;
  visit(context: RuleContext): Visitors;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}

import type { AnyNode, Block, Macro } from '../../jinja/index.ts';
import type { EntryPoint, Reach, Variable, Vocabulary } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { present } from '../../types/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { Members } from '../names/members.ts';
import type { TemplateGraph } from '../templates/graph.ts';
import { findInLayers } from './captured-scopes.ts';
import type { Facts, Observations } from './facts.ts';
import type { Scope } from './scope.ts';

/** What inference knows of the project. */
export interface ProjectKnowledge {
  readonly graph: TemplateGraph;
  readonly vocabulary: Vocabulary;
  readonly members: Members;
}

/** One pass through the templates, for one kind of page. */
export interface Run extends ProjectKnowledge {
  readonly entry: EntryPoint;
  readonly facts: Facts;

  readonly modules: Map<Type, Scope>;
  /** The templates, macros and blocks being followed, so that recursion ends. */
  readonly active: Set<TemplateDocument | Macro | Block>;
  /** Every name that was looked up, in order. */
  readonly namesRead: string[];
  readonly marks: PageMark[];
  /** Counts what depends on more than those names, such as a block, and so cannot be skipped on the next page. */
  unrepeatableEffects: number;
  steps: number;
}

/** One of a name's sets of pages, such as those that lack it. */
export type PageMark = Set<string>;

export function markPage(mark: PageMark, run: Run): void {
  if (run.entry.kind) mark.add(run.entry.kind);
  run.marks.push(mark);
}

/** A name or attribute path that an enclosing condition has looked at. */
export interface Guard {
  readonly path: string;
  /** Whether the condition proves that it holds a value. */
  readonly isPresent: boolean;
  readonly outer?: Guard;
}

export interface BlockSite {
  readonly block: Block;
  readonly document: TemplateDocument;
}

/** A template with its parents. */
export interface Inheritance {
  /** The top-level scope, which is all that a block sees unless it is `scoped`. */
  readonly context: Scope;
  /** Each block's definitions, the child's first. */
  readonly blocks: Map<string, BlockSite[]>;
  /** Whether the template being followed has passed an `extends`, and what that led to. */
  extension?: { readonly parent?: TemplateDocument };
}

export interface Frame {
  readonly run: Run;
  readonly document: TemplateDocument;
  readonly scope: Scope;
  readonly inheritance: Inheritance;
  /** The definitions that `super()` leads to. Missing outside blocks. */
  readonly overridden?: readonly BlockSite[];
  readonly guards?: Guard;
  readonly reach: Reach;
  /** Whether it takes a setting or plugin that is off. */
  readonly isSwitchedOff: boolean;
  /** The import that led here without the page's variables. */
  readonly withheldBy?: AnyNode;
}

const SUREST_FIRST: readonly Reach[] = ['always', 'usually', 'sometimes', 'never'];

export function lessSure(left: Reach, right: Reach): Reach {
  return SUREST_FIRST.indexOf(left) > SUREST_FIRST.indexOf(right) ? left : right;
}

/** Whether this page gets here under some settings and content. */
export function isReached({ reach }: Pick<Frame, 'reach'>): boolean {
  return reach !== 'never';
}

export function observationsOf(frame: Frame): Observations {
  const { facts } = frame.run;
  return isReached(frame) ? facts.reached : facts.supposed;
}

export function guardOn(frame: Frame, path: string | undefined): Guard | undefined {
  let found: Guard | undefined;
  for (let guard = frame.guards; guard && !found?.isPresent; guard = guard.outer) {
    if (guard.path === path) found = guard;
  }
  return found;
}

/** Code that no known page runs may be meant for any of them. */
export function findVariable(frame: Frame, name: string): Variable | undefined {
  const variable = frame.scope.find(name);
  return variable || isReached(frame) || frame.withheldBy ? variable : frame.run.vocabulary.onAnyPage.get(name);
}

/** Records the variables in scope, if someone asked for those at this node. */
export function captureScope(node: AnyNode, frame: Frame): void {
  const { run } = frame;
  if (!run.facts.watch?.nodes.has(node)) return;
  run.unrepeatableEffects++;
  if (!run.facts.watch.reaches(node)) return;
  const guarded = new Map<string, Variable>();
  const layers = frame.scope.layers([guarded]);
  if (!isReached(frame) && !frame.withheldBy) layers.push(run.vocabulary.onAnyPage);
  for (let guard = frame.guards; guard; guard = guard.outer) {
    const variable = guard.isPresent ? findInLayers(layers, guard.path) : undefined;
    if (variable) guarded.set(guard.path, { ...variable, type: present(variable.type) });
  }
  run.facts.capturedScopes.push({ node, layers, kind: run.entry.kind, isReached: isReached(frame) });
}

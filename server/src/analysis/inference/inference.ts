import { remember } from '../../core/maps.ts';
import type { AnyNode } from '../../jinja/index.ts';
import type { EntryPoint, Variable } from '../../project/index.ts';
import { isCallableType } from '../../types/index.ts';
import type { TemplateDocument } from '../model.ts';
import { followMacro, UNKNOWN_ARGUMENTS } from './calls.ts';
import { mergeScopes } from './captured-scopes.ts';
import { Facts } from './facts.ts';
import type { ProjectKnowledge, Run } from './frame.ts';
import { Scope } from './scope.ts';
import { followTemplate } from './templates.ts';
import { Watch } from './watch.ts';

const MOST_WATCHES_KEPT = 8;

export interface EntryPoints {
  entryPointsReaching(path: string): EntryPoint[];
  /** For a template that none of them turns out to load. */
  entryPointFor(path: string): EntryPoint;
}

/**
 * Finds types by following the templates as a render would, once for each kind of page, with types in place of
 * values. Only the pages that lead to the template in question are followed.
 */
export class Inference {
  private readonly facts = new Facts();
  private readonly done = new Set<EntryPoint>();
  private readonly complete = new Set<string>();
  /** Completion, signature help and hover ask about the same few places. */
  private readonly watched = new Map<AnyNode | undefined, Facts>();

  constructor(
    private readonly knowledge: ProjectKnowledge,
    private readonly entryPoints: EntryPoints,
  ) {}

  /** Facts that are complete for this template. */
  factsFor(path: string): Facts {
    if (!this.complete.has(path)) this.followAll(path, this.facts, this.done);
    this.complete.add(path);
    return this.facts;
  }

  /** Does the work of `factsFor` one kind of page at a time, so that a host can answer requests in between. */
  *prepare(path: string): Generator<void> {
    for (const entry of this.complete.has(path) ? [] : this.entryPoints.entryPointsReaching(path)) {
      if (this.followOnce(entry, this.facts, this.done)) yield;
    }
  }

  /** Facts that hold for the expressions around one offset. They take a fraction of the work of `factsFor`. */
  factsAround(document: TemplateDocument, offset: number): Facts {
    if (this.watched.size > MOST_WATCHES_KEPT) this.watched.clear();
    const watch = new Watch(document, offset, this.knowledge.graph);
    return remember(this.watched, [...watch.nodes].at(-1), () => {
      const facts = new Facts(watch);
      this.followAll(document.path, facts, new Set());
      return facts;
    });
  }

  variablesAt(document: TemplateDocument, offset: number): Map<string, Variable> {
    const facts = this.factsAround(document, offset);
    const capturedScopes = facts.capturedScopes.filter(({ node }) => node === facts.watch?.innermost);
    const reached = capturedScopes.filter(({ isReached }) => isReached);
    return mergeScopes(reached.length > 0 ? reached : capturedScopes);
  }

  private followAll(path: string, facts: Facts, done: Set<EntryPoint>): void {
    for (const entry of this.entryPoints.entryPointsReaching(path)) this.followOnce(entry, facts, done);
    if (!facts.loadedPaths.has(path)) this.follow(this.entryPoints.entryPointFor(path), facts);
  }

  private followOnce(entry: EntryPoint, facts: Facts, done: Set<EntryPoint>): boolean {
    if (done.has(entry)) return false;
    this.follow(entry, facts);
    done.add(entry);
    return true;
  }

  private follow(entry: EntryPoint, facts: Facts): void {
    const { graph, vocabulary } = this.knowledge;
    const document = graph.document(entry.path);
    if (!document) return;
    const run: Run = {
      ...this.knowledge,
      entry,
      facts,
      modules: new Map(),
      active: new Set(),
      namesRead: [],
      marks: [],
      unrepeatableEffects: 0,
      steps: 0,
    };
    const settings = new Scope(new Scope(undefined, vocabulary.globals), vocabulary.settings);
    const context = new Scope(settings, entry.variables);
    followTemplate(document, {
      run,
      document,
      scope: context,
      inheritance: { context, blocks: new Map() },
      // Frames are copied all the time, which is fast only while they have one shape.
      overridden: undefined,
      guards: undefined,
      withheldBy: undefined,
      reach: entry.reach,
      isSwitchedOff: false,
    });
    for (const [macro, frame] of facts.closures) {
      if (!isCallableType(macro) || !macro.source || facts.followed.has(macro.source.node.body)) continue;
      followMacro(macro, UNKNOWN_ARGUMENTS, { ...frame, run, reach: 'never' });
    }
  }
}

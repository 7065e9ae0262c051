import { remember } from '../../core/maps.ts';
import type { AnyNode } from '../../jinja/index.ts';
import { isCallableType } from '../../frameworks/pelican/description/index.ts';
import type { TemplateDocument, Variable } from '../model.ts';
import type { Entry } from '../../frameworks/pelican/project/entry-points.ts';
import { followMacro, UNKNOWN_ARGUMENTS } from './calls.ts';
import { Facts } from './facts.ts';
import type { Run, World } from './frame.ts';
import { Scope } from './scope.ts';
import { mergeSightings } from './captured-scopes.ts';
import { followTemplate } from './templates.ts';
import { Watch } from './watch.ts';

const MOST_WATCHES_KEPT = 8;

/**
 * Finds types by following the templates as a render would, once for each kind of page, with types in place of
 * values. Only the pages that lead to the template in question are followed.
 */
export class Inference {
  private readonly facts = new Facts();
  private readonly done = new Set<Entry>();
  private readonly complete = new Set<string>();
  /** Completion, signature help and hover ask about the same few places. */
  private readonly watched = new Map<AnyNode | undefined, Facts>();

  constructor(
    private readonly world: World,
    private readonly entriesReaching: (path: string) => Entry[],
  ) {}

  /** Facts that are complete for this template. */
  factsFor(path: string): Facts {
    if (!this.complete.has(path)) this.followAll(path, this.facts, this.done);
    this.complete.add(path);
    return this.facts;
  }

  /** Does the work of `factsFor` one kind of page at a time, so that a host can answer requests in between. */
  *prepare(path: string): Generator<void> {
    for (const entry of this.complete.has(path) ? [] : this.entriesReaching(path)) {
      if (this.followOnce(entry, this.facts, this.done)) yield;
    }
  }

  /** Facts that hold for the expressions around one offset. They take a fraction of the work of `factsFor`. */
  factsAround(document: TemplateDocument, offset: number): Facts {
    if (this.watched.size > MOST_WATCHES_KEPT) this.watched.clear();
    const watch = new Watch(document, offset, this.world.graph);
    return remember(this.watched, [...watch.nodes].at(-1), () => {
      const facts = new Facts(watch);
      this.followAll(document.path, facts, new Set());
      return facts;
    });
  }

  variablesAt(document: TemplateDocument, offset: number): Map<string, Variable> {
    const facts = this.factsAround(document, offset);
    const sightings = facts.sightings.filter(({ node }) => node === facts.watch?.innermost);
    const reached = sightings.filter(({ isReached }) => isReached);
    return mergeSightings(reached.length > 0 ? reached : sightings);
  }

  private followAll(path: string, facts: Facts, done: Set<Entry>): void {
    for (const entry of this.entriesReaching(path)) this.followOnce(entry, facts, done);
    if (!facts.loadedPaths.has(path)) this.follow({ path }, facts);
  }

  private followOnce(entry: Entry, facts: Facts, done: Set<Entry>): boolean {
    if (done.has(entry)) return false;
    this.follow(entry, facts);
    done.add(entry);
    return true;
  }

  private follow(entry: Entry, facts: Facts): void {
    const { graph, vocabulary, isPlain } = this.world;
    const document = graph.document(entry.path);
    if (!document) return;
    const run: Run = {
      ...this.world,
      entry,
      facts,
      modules: new Map(),
      active: new Set(),
      namesRead: [],
      marks: [],
      particulars: 0,
      steps: 0,
    };
    const settings = new Scope(new Scope(undefined, vocabulary.globals), vocabulary.settings);
    const context = new Scope(settings, vocabulary.variablesOn(entry));
    followTemplate(document, {
      run,
      document,
      scope: context,
      inheritance: { context, blocks: new Map() },
      // Frames are copied all the time, which is fast only while they have one shape.
      overridden: undefined,
      guards: undefined,
      withheldBy: undefined,
      isReached: isPlain || entry.kind !== undefined,
      isCertain: isPlain || entry.isWritten === true,
      isConditional: false,
      isOptional: false,
    });
    for (const [macro, frame] of facts.closures) {
      if (!isCallableType(macro) || !macro.source || facts.followed.has(macro.source.node.body)) continue;
      followMacro(macro, UNKNOWN_ARGUMENTS, { ...frame, run, isReached: false });
    }
  }
}

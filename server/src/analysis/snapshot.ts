import { remember } from '../core/maps.ts';
import type { ContentFacts, EntryPoint, Project, Vocabulary } from '../project/index.ts';
import type { EntryPoints } from './inference/inference.ts';
import { Inference } from './inference/inference.ts';
import type { Member } from './model.ts';
import { Members } from './names/members.ts';
import type { DocumentStore } from './templates/documents.ts';
import { exportsOf } from './templates/exports.ts';
import { TemplateGraph } from './templates/graph.ts';

/** All that is known about one version of a project. Each part is worked out when first asked for. */
export class Snapshot implements EntryPoints {
  readonly version: number;
  readonly vocabulary: Vocabulary;
  readonly graph: TemplateGraph;
  readonly members: Members;
  readonly inference: Inference;
  private readonly entryPoints: readonly EntryPoint[];
  private readonly otherEntryPoints = new Map<string, EntryPoint>();
  private readonly exports = new Map<string, Map<string, Member>>();
  private readonly shared = new Map<unknown, unknown>();

  constructor(
    readonly project: Project,
    store: DocumentStore,

    readonly contentFacts: ContentFacts | undefined,
    /** The graph of an earlier version with the same settings. */
    earlier: TemplateGraph | undefined,
  ) {
    const { vocabulary } = project.model;
    this.version = project.version;
    this.vocabulary = vocabulary;
    this.graph = new TemplateGraph(project, store, () => this.entryPoints.map(({ path }) => path), earlier);
    this.entryPoints = project.model.entryPoints((name) => this.graph.resolve(name), contentFacts);
    this.members = new Members(vocabulary, contentFacts, (path) => this.exportsOf(path));
    const { graph, members } = this;
    this.inference = new Inference({ graph, members, vocabulary }, this);
  }

  exportsOf(path: string): Map<string, Member> {
    return remember(this.exports, path, () => {
      const document = this.graph.document(path);
      return document ? exportsOf(document) : new Map();
    });
  }

  pageKindsOf(path: string): string[] {
    return [...new Set(this.entryPointsReaching(path).flatMap(({ kind }) => kind ?? []))];
  }

  /** The result of `compute`, which then serves every template of this version. */
  once<Result>(compute: (snapshot: Snapshot) => Result): Result {
    return remember(this.shared, compute, () => compute(this)) as Result;
  }

  /** The pages that lead to a template, then the templates that lead to it and that nothing is known to use. */
  entryPointsReaching(path: string): EntryPoint[] {
    const reaching = this.graph.reaching(path);
    const pages = this.entryPoints.filter((entry) => reaching.has(entry.path));
    const others = [...reaching].filter(
      (candidate) => this.graph.loadersOf(candidate).length === 0 && !pages.some((page) => page.path === candidate),
    );
    return [...pages, ...others.map((other) => this.entryPointFor(other))];
  }

  entryPointFor(path: string): EntryPoint {
    return remember(this.otherEntryPoints, path, () => this.project.model.entryPointFor(path));
  }
}

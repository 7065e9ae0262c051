import { remember } from '../core/maps.ts';
import type { ContentFacts, PageKind } from '../frameworks/pelican/site/index.ts';
import type { Project } from '../project/index.ts';
import type { World } from './inference/frame.ts';
import { Inference } from './inference/inference.ts';
import type { Member } from './model.ts';
import { Members } from './names/members.ts';
import type { Vocabulary } from '../frameworks/pelican/project/vocabulary.ts';
import type { DocumentStore } from './templates/documents.ts';
import { type Entry, siteEntries } from '../frameworks/pelican/project/entry-points.ts';
import { exportsOf } from './templates/exports.ts';
import { TemplateGraph } from './templates/graph.ts';

/** All that is known about one version of a project. Each part is worked out when first asked for. */
export class Snapshot implements World {
  readonly version: number;
  readonly isPlain: boolean;
  readonly graph: TemplateGraph;
  readonly members: Members;
  readonly inference: Inference;
  readonly pageEntries: readonly Entry[];
  private readonly otherEntries = new Map<string, Entry>();
  private readonly exports = new Map<string, Map<string, Member>>();
  private readonly shared = new Map<unknown, unknown>();

  constructor(
    readonly project: Project,
    store: DocumentStore,
    readonly vocabulary: Vocabulary,
    readonly contentFacts: ContentFacts | undefined,
    /** The graph of an earlier version with the same settings. */
    earlier: TemplateGraph | undefined,
  ) {
    const { setup } = project;
    this.version = project.version;
    this.isPlain = !setup;
    this.graph = new TemplateGraph(project, store, () => this.pageEntries.map(({ path }) => path), earlier);
    this.pageEntries = setup ? siteEntries(setup, (name) => this.graph.resolve(name), contentFacts) : [];
    this.members = new Members(vocabulary, contentFacts, (path) => this.exportsOf(path));
    const { graph, members, isPlain } = this;
    this.inference = new Inference({ graph, members, vocabulary, isPlain }, (path) => this.entriesReaching(path));
  }

  exportsOf(path: string): Map<string, Member> {
    return remember(this.exports, path, () => {
      const document = this.graph.document(path);
      return document ? exportsOf(document) : new Map();
    });
  }

  pageKindsOf(path: string): PageKind[] {
    return [...new Set(this.entriesReaching(path).flatMap(({ kind }) => kind ?? []))];
  }

  /** The result of `compute`, which then serves every template of this version. */
  once<Result>(compute: (snapshot: Snapshot) => Result): Result {
    return remember(this.shared, compute, () => compute(this)) as Result;
  }

  /** The pages that lead to a template, then the templates that lead to it and that nothing is known to use. */
  private entriesReaching(path: string): Entry[] {
    const reaching = this.graph.reaching(path);
    const pages = this.pageEntries.filter((entry) => reaching.has(entry.path));
    const others = [...reaching].filter(
      (candidate) => this.graph.loadersOf(candidate).length === 0 && !pages.some((page) => page.path === candidate),
    );
    return [...pages, ...others.map((other) => remember(this.otherEntries, other, () => ({ path: other })))];
  }
}

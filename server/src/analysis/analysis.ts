import type { Block, Environment, Expression, Name } from '../jinja/index.ts';
import type { ContentFacts, Project, Variable } from '../project/index.ts';
import type { Type } from '../types/index.ts';
import type { Facts } from './inference/facts.ts';
import type { Diagnostic, Member, StaticReference, TemplateDocument, TemplateReference } from './model.ts';
import { runRules } from './reporting/run-rules.ts';
import { Snapshot } from './snapshot.ts';
import { blocksIn, DocumentStore } from './templates/documents.ts';

/** What can be known of a project's templates without reading its content. It follows the project's changes. */
export class Analysis {
  contentFacts?: ContentFacts;
  private readonly store: DocumentStore;
  private focus?: { document: TemplateDocument; offset: number; facts?: Facts };
  private current?: { snapshot: Snapshot; environment: Environment };

  constructor(readonly project: Project) {
    this.store = new DocumentStore(project);
  }

  get snapshot(): Snapshot {
    const { project, current, contentFacts } = this;
    if (current?.snapshot.version === project.version && current.snapshot.contentFacts === contentFacts) {
      return current.snapshot;
    }
    // A project makes a new environment whenever its settings change.
    const { environment } = project;
    const earlier = current?.environment === environment ? current.snapshot : undefined;

    this.current = {
      snapshot: new Snapshot(project, this.store, contentFacts, earlier?.graph),
      environment,
    };
    return this.current.snapshot;
  }

  setContentFacts(facts: ContentFacts): void {
    this.contentFacts = facts;
  }

  document(path: string): TemplateDocument | undefined {
    return this.snapshot.graph.document(path);
  }

  /** The user's own templates, without borrowed ones. */
  documents(): TemplateDocument[] {
    return this.snapshot.graph.ownDocuments();
  }

  referencesFrom(path: string): TemplateReference[] {
    return this.snapshot.graph.referencesFrom(path);
  }

  referencesTo(path: string): TemplateReference[] {
    return this.snapshot.graph.referencesTo(path);
  }

  /** Nearest first. */
  ancestorsOf(path: string): TemplateDocument[] {
    return this.snapshot.graph.ancestorsOf(path);
  }

  descendantsOf(path: string): TemplateDocument[] {
    return this.snapshot.graph.descendantsOf(path);
  }

  blocksOf(path: string): Map<string, Block> {
    const document = this.document(path);
    return document ? blocksIn(document) : new Map();
  }

  pageKindsOf(path: string): string[] {
    return this.snapshot.pageKindsOf(path);
  }

  staticReferencesFrom(document: TemplateDocument): StaticReference[] {
    return this.project.framework.staticReferencesIn?.(this.snapshot, document) ?? [];
  }

  /** For `work` that asks only about the expressions around one offset, which are typed sooner than all of them. */
  focusedOn<Result>(document: TemplateDocument, offset: number, work: () => Result): Result {
    this.focus = { document, offset };
    try {
      return work();
    } finally {
      this.focus = undefined;
    }
  }

  typeOf(path: string, node: Expression): Type {
    return this.factsFor(path).typeOf(node);
  }

  /** For a use of a name, or the target of a `set`, `for` or `with`. */
  variableOf(path: string, node: Name): Variable | undefined {
    return this.factsFor(path).variableOf(node);
  }

  variablesAt(path: string, offset: number): Map<string, Variable> {
    const document = this.document(path);
    return document ? this.snapshot.inference.variablesAt(document, offset) : new Map();
  }

  membersOf(type: Type): Map<string, Member> {
    return this.snapshot.members.all(type);
  }

  /** What the rules find, with the severities of `preen.json` and without what comments silence. */
  diagnostics(path: string): Diagnostic[] {
    const document = this.document(path);
    return document ? runRules(this.snapshot, document) : [];
  }

  private factsFor(path: string): Facts {
    const { focus, snapshot } = this;
    if (focus?.document.path !== path) return snapshot.inference.factsFor(path);
    focus.facts ??= snapshot.inference.factsAround(focus.document, focus.offset);
    return focus.facts;
  }
}

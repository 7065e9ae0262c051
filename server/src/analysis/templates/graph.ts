import { remember } from '../../core/maps.ts';
import type { Expression } from '../../jinja/index.ts';
import type { Project } from '../../project/index.ts';
import type { TemplateDocument, TemplateReference } from '../model.ts';
import type { DocumentStore } from './documents.ts';
import { alternativesOf, type Load, loadsIn, patternOf } from './loads.ts';
import { insideQuotes, stringOf } from './syntax.ts';

/** Which template loads which, for one version of a project. */
export class TemplateGraph {
  private readonly documents = new Map<string, TemplateDocument | undefined>();

  private readonly outgoing = new Map<string, TemplateReference[]>();
  private readonly candidates = new Map<Expression, TemplateDocument[]>();
  private readonly ownPaths: readonly string[];
  private readonly targets: Map<string, string | undefined>;
  private own?: TemplateDocument[];
  private loaders?: Map<string, Set<TemplateDocument>>;

  constructor(
    private readonly project: Project,
    private readonly store: DocumentStore,
    /** The templates that pages start from, which may be borrowed ones. */
    private readonly entryPaths: () => string[],
    earlier: TemplateGraph | undefined,
  ) {
    this.ownPaths = project.ownTemplatePaths();
    // While the same files exist, names lead where they did.
    const areSameFiles = earlier?.ownPaths.join('\n') === this.ownPaths.join('\n');
    this.targets = new Map(areSameFiles ? [...earlier.targets].filter(([, target]) => target) : []);
  }

  document(path: string): TemplateDocument | undefined {
    return remember(this.documents, path, () => this.store.get(path));
  }

  resolve(name: string): string | undefined {
    return remember(this.targets, name, () => this.project.templates.resolve(name));
  }

  named(name: string): TemplateDocument | undefined {
    const path = this.resolve(name);
    return path === undefined ? undefined : this.document(path);
  }

  ownDocuments(): TemplateDocument[] {
    this.own ??= this.ownPaths.flatMap((path) => this.document(path) ?? []);
    return this.own;
  }

  referencesFrom(path: string): TemplateReference[] {
    return remember(this.outgoing, path, () => {
      const document = this.document(path);
      return document ? loadsIn(document).flatMap((load) => this.referencesOf(load, path)) : [];
    });
  }

  referencesTo(path: string): TemplateReference[] {
    return this.loadersOf(path).flatMap((loader) =>
      this.referencesFrom(loader.path).filter(({ target }) => target === path),
    );
  }

  /** The templates that a computed name may stand for: none where nothing about it is written out. */
  matching(name: Expression): TemplateDocument[] {
    return remember(this.candidates, name, () => {
      const { prefix, suffix } = patternOf(name);
      if (stringOf(name) !== undefined || (prefix === '' && /^(\.\w+)?$/.test(suffix))) return [];
      const start = prefix.replace(/^\.?\//, '');
      return this.ownDocuments().filter(
        (document) => document.name.startsWith(start) && document.name.endsWith(suffix),
      );
    });
  }

  /** The templates that load this one, by its name or by a computed name that may be its. */
  loadersOf(path: string): TemplateDocument[] {
    this.loaders ??= this.findLoaders();
    return [...(this.loaders.get(path) ?? [])];
  }

  /** This template and all that lead to it. */
  reaching(path: string): Set<string> {
    const found = new Set([path]);
    for (const current of found) for (const loader of this.loadersOf(current)) found.add(loader.path);
    return found;
  }

  /** All that this template leads to through references of these kinds, nearest first; itself only in a cycle. */
  reachedFrom(path: string, kinds: readonly Load['kind'][]): TemplateDocument[] {
    return this.closure(path, (current) =>
      this.referencesFrom(current).flatMap(({ kind, target }) => (target && kinds.includes(kind) ? [target] : [])),
    );
  }

  ancestorsOf(path: string): TemplateDocument[] {
    return this.reachedFrom(path, ['extends']).filter((document) => document.path !== path);
  }

  descendantsOf(path: string): TemplateDocument[] {
    const childrenOf = (parent: string): string[] =>
      this.referencesTo(parent).flatMap(({ kind, from }) => (kind === 'extends' ? [from] : []));
    return this.closure(path, childrenOf).filter((document) => document.path !== path);
  }

  private closure(path: string, next: (path: string) => string[]): TemplateDocument[] {
    const found = new Set(next(path));
    for (const current of found) for (const further of next(current)) found.add(further);
    return [...found].flatMap((reached) => this.document(reached) ?? []);
  }

  private referencesOf({ kind, template, ignoresMissing }: Load, from: string): TemplateReference[] {
    const alternatives = alternativesOf(template);
    const mayExist = (node: Expression): boolean => {
      const name = stringOf(node);
      return name === undefined || this.resolve(name) !== undefined;
    };
    const isChoice = template.type === 'List' || template.type === 'Tuple';
    const optional = ignoresMissing || (isChoice && alternatives.some(mayExist));
    return alternatives.flatMap((node) => {
      const name = stringOf(node);
      return name === undefined
        ? []
        : { kind, name, span: insideQuotes(node), target: this.resolve(name), from, optional };
    });
  }

  private findLoaders(): Map<string, Set<TemplateDocument>> {
    const loaders = new Map<string, Set<TemplateDocument>>();
    const paths = new Set([...this.ownDocuments().map(({ path }) => path), ...this.entryPaths()]);
    for (const path of paths) {
      const document = this.document(path);
      if (!document) continue;
      const computed = loadsIn(document).flatMap(({ template }) => alternativesOf(template));
      const targets = [
        ...this.referencesFrom(path).flatMap(({ target }) => target ?? []),
        ...computed.flatMap((name) => this.matching(name).map((match) => match.path)),
      ];
      for (const target of targets) {
        remember(loaders, target, () => new Set<TemplateDocument>()).add(document);
        paths.add(target);
      }
    }
    return loaders;
  }
}

import { type Missing, repr, type Value } from '../python/index.ts';
import type { Template } from './ast.ts';
import type { Callable } from './builtins/callable.ts';
import { builtinFilters } from './builtins/filters.ts';
import { builtinGlobals } from './builtins/globals.ts';
import { builtinTests } from './builtins/tests.ts';
import { type CompileError, findCompileErrors } from './compiler/checks.ts';
import type { Extension, TagDefinition } from './extension.ts';
import { explainUnknownTag } from './extensions/known.ts';
import { missingCallableError, TemplateError } from './runtime/errors.ts';
import type { Loader, TemplateSource } from './runtime/source.ts';
import { type Undefined, type UndefinedKind, undefinedClasses } from './runtime/undefined.ts';
import { Delimiters } from './syntax/delimiters.ts';
import { defaultSyntax, type SyntaxOptions } from './syntax/options.ts';
import { type Grammar, parseTemplate } from './syntax/parse.ts';
import { builtinTags, type TagDescription } from './syntax/tags.ts';
import { CompiledTemplate } from './template.ts';

export interface EnvironmentOptions extends SyntaxOptions {
  readonly autoescape: boolean | ((name: string | undefined) => boolean);
  readonly undefined: UndefinedKind;
  /** A Python function that every printed value passes through. */
  readonly finalize?: Value;
  readonly extensions: readonly Extension[];
  readonly loader?: Loader;
}

/** Asked when a name is missing, so that the preview can stand in. */
export interface Fallbacks {
  filter?(name: string): Callable | undefined;
  test?(name: string): Callable | undefined;
  tag?(name: string, source: string): TagDefinition | undefined;
}

const DEFAULTS: EnvironmentOptions = { ...defaultSyntax, autoescape: false, undefined: 'default', extensions: [] };
const DEFAULT_PRIORITY = 100;
/** A template can make up names without end. */
const MOST_CACHED_NAMES = 10_000;

/** The options, filters, tests, globals and loaded templates of one project. */
export class Environment {
  readonly options: EnvironmentOptions;
  readonly filters = new Map(builtinFilters);
  readonly tests = new Map(builtinTests);
  readonly globals = new Map(builtinGlobals);
  fallbacks?: Fallbacks;
  private readonly definedTags = new Map<string, TagDefinition>();
  private readonly allTags = new Map(builtinTags.map((tag) => [tag.name, tag]));
  private readonly extensions: Extension[] = [];
  private readonly cache = new Map<string, CompiledTemplate | TemplateError | 'missing'>();
  private readonly grammar: Grammar;
  private readonly undefinedClass: typeof Undefined;

  constructor(options: Partial<EnvironmentOptions> = {}) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    this.options = { ...DEFAULTS, ...Object.fromEntries(given) };
    this.undefinedClass = undefinedClasses[this.options.undefined];
    this.grammar = {
      delimiters: new Delimiters(this.options),
      tags: { find: (name, text) => this.findTag(name, text), explain: explainUnknownTag },
      filterTokens: (tokens) => this.extensions.reduce((kept, each) => each.filterTokens?.(kept) ?? kept, tokens),
    };
    for (const extension of this.options.extensions) this.addExtension(extension);
  }

  /** The built-in tags and those of the extensions. */
  get tags(): ReadonlyMap<string, TagDescription & Partial<TagDefinition>> {
    return this.allTags;
  }

  addExtension(extension: Extension): void {
    if (this.extensions.includes(extension)) return;
    this.extensions.push(extension);
    this.extensions.sort((left, right) => (left.priority ?? DEFAULT_PRIORITY) - (right.priority ?? DEFAULT_PRIORITY));
    for (const tag of extension.tags ?? []) {
      this.definedTags.set(tag.name, tag);
      this.allTags.set(tag.name, tag);
    }
    extension.setUp?.(this);
    this.invalidate();
  }

  findTag(name: string, text: string): TagDefinition | undefined {
    return this.definedTags.get(name) ?? this.fallbacks?.tag?.(name, text);
  }

  findCallable(kind: 'filter' | 'test', name: string): Callable | undefined {
    return (kind === 'filter' ? this.filters : this.tests).get(name) ?? this.fallbacks?.[kind]?.(name);
  }

  callable(kind: 'filter' | 'test', name: string): Callable {
    const found = this.findCallable(kind, name);
    if (!found) throw missingCallableError(kind, name);
    return found;
  }

  /** The value of a missing variable, or of a missing attribute or item of `owner`. */
  undefined(name: Value, owner?: Value): Undefined {
    return new this.undefinedClass(name, owner);
  }

  undefinedBecause(hint: string, kind?: Missing['kind']): Undefined {
    return new this.undefinedClass(undefined, undefined, hint, kind);
  }

  /** Never throws: faults are in the tree's `errors`. */
  parse(text: string): Template {
    return parseTemplate(this.preprocess(text, undefined), this.grammar);
  }

  compileErrors(tree: Template): CompileError[] {
    return findCompileErrors(this, tree);
  }

  /** Throws a `TemplateError` for a template that cannot be compiled. Results are kept until `invalidate`. */
  findTemplate(name: string): CompiledTemplate | undefined {
    const entry = this.cache.get(name) ?? this.load(name);
    if (entry instanceof TemplateError) throw entry;
    return entry === 'missing' ? undefined : entry;
  }

  getTemplate(name: string): CompiledTemplate {
    const template = this.findTemplate(name);
    if (!template) throw new TemplateError('TemplateNotFound', `There is no template named ${repr(name)}.`);
    return template;
  }

  fromString(text: string, name?: string, path?: string): CompiledTemplate {
    return this.compile({ name: name ?? '<template>', path: path ?? name ?? '<template>', text }, name);
  }

  /** Forgets the templates of one file, or all of them. Either way, missing names are looked for again. */
  invalidate(path?: string): void {
    for (const [name, entry] of this.cache) {
      const source = entry instanceof TemplateError ? entry.place?.source : entry !== 'missing' && entry.source;
      if (path === undefined || !source || source.path === path) this.cache.delete(name);
    }
  }

  private preprocess(text: string, name: string | undefined): string {
    return this.extensions.reduce((result, extension) => extension.preprocess?.(result, name) ?? result, text);
  }

  private compile(source: TemplateSource, name: string | undefined): CompiledTemplate {
    const text = this.preprocess(source.text, name);
    const tree = parseTemplate(text, this.grammar);
    return new CompiledTemplate(this, text === source.text ? source : { ...source, text }, tree, name);
  }

  private load(name: string): CompiledTemplate | TemplateError | 'missing' {
    const source = this.options.loader?.load(name);
    let entry: CompiledTemplate | TemplateError | 'missing';
    try {
      entry = source ? this.compile(source, name) : 'missing';
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      entry = error;
    }
    if (this.cache.size >= MOST_CACHED_NAMES) this.cache.clear();
    this.cache.set(name, entry);
    return entry;
  }
}

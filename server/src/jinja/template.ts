import type { ParseError, Template } from './ast.ts';
import { Compiler } from './compiler/compiler.ts';
import { compileRoot } from './compiler/inheritance.ts';
import type { Environment } from './environment.ts';
import { type BlockBody, Context, type Variables } from './runtime/context.ts';
import { TemplateError } from './runtime/errors.ts';
import { Render, type RenderOptions } from './runtime/render.ts';
import type { TemplateSource } from './runtime/source.ts';

interface Program {
  readonly blocks: readonly { readonly name: string; readonly body: BlockBody }[];
  run(context: Context): void;
}

const ERROR_CLASSES: Record<ParseError['kind'], string> = {
  syntax: 'TemplateSyntaxError',
  'unknown-tag': 'TemplateSyntaxError',
  assertion: 'TemplateAssertionError',
  'too-deep': 'RecursionError',
  'too-large': 'LimitError',
};

function refuseFaults(environment: Environment, source: TemplateSource, tree: Template): void {
  const [syntax] = tree.errors;
  if (syntax) {
    const span = { start: syntax.start, end: syntax.end };
    throw new TemplateError(ERROR_CLASSES[syntax.kind], syntax.message, { source, span }, { line: syntax.line });
  }
  const fault = environment.compileErrors(tree).find(({ deferred }) => !deferred);
  if (!fault) return;
  const span = { start: fault.start, end: fault.end };
  throw new TemplateError(fault.className ?? 'TemplateAssertionError', fault.message, { source, span });
}

/** A template that has no errors of syntax. Its closures are made at first use. */
export class CompiledTemplate {
  private readonly autoescape: boolean;
  private plain?: Program;
  private observed?: Program;

  constructor(
    private readonly environment: Environment,
    readonly source: TemplateSource,
    readonly tree: Template,
    /** Absent for a template made from a string. */
    private readonly name?: string,
  ) {
    refuseFaults(environment, source, tree);
    const { autoescape } = environment.options;
    this.autoescape = typeof autoescape === 'function' ? autoescape(name) : autoescape;
  }

  render(variables: Variables, options: RenderOptions = {}): string {
    const render = new Render(options);
    const context = new Context(this.environment, render, variables);
    return render.run({ source: this.source, span: { start: 0, end: 0 } }, () => this.startIn(context));
  }

  /** Renders as the furthest child, in a context that no other template has used. */
  startIn(context: Context): void {
    context.autoescape = this.autoescape;
    context.templateName = this.name;
    this.addBlocksTo(context);
    this.runIn(context);
  }

  addBlocksTo(context: Context): void {
    const { render } = context;
    render.trace?.addOnce(render.trace.templates, this.source);
    for (const { name, body } of this.programFor(render).blocks) {
      const bodies = context.blocks.get(name);
      if (bodies) bodies.push(body);
      else context.blocks.set(name, [body]);
    }
  }

  runIn(context: Context): void {
    this.programFor(context.render).run(context);
  }

  private programFor({ isObserved }: Render): Program {
    const form = isObserved ? 'observed' : 'plain';
    this[form] ??= this.compile(isObserved);
    return this[form];
  }

  private compile(isObserved: boolean): Program {
    const compiler = new Compiler(this.environment, this.source, this.autoescape, isObserved);
    const run = compileRoot(compiler, this.tree);
    return { run, blocks: Array.from(compiler.blocks, ([name, body]) => ({ name, body })) };
  }
}

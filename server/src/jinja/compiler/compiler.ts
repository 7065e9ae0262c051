import { LineIndex, type Span } from '../../core/lines.ts';
import { call, escapeValue, spend, str, type Value } from '../../python/index.ts';
import type { Body, Expression } from '../ast.ts';
import type { Environment } from '../environment.ts';
import type { BlockBody, Context, Evaluate, Execute, Frame } from '../runtime/context.ts';
import type { SourcePlace, TemplateSource } from '../runtime/source.ts';
import { compileBody } from './bodies.ts';
import { compileExpression } from './expressions.ts';
import { observeExpression } from './observe.ts';
import { Layout, Scope } from './scope.ts';
import { compileTarget } from './targets.ts';

/** What holds at the point being compiled. */
export interface Surroundings {
  readonly scope: Scope;
  readonly autoescape: boolean;
  /** Inside an `autoescape` tag whose value is known only when rendering. */
  readonly isEscapingDynamic: boolean;
  /** Assignments here are seen by blocks, parents and importers. */
  readonly isTopLevel: boolean;
  /** Output here is dropped once `extends` has run. */
  readonly yieldsToParent: boolean;
  /** Errors are reported on this span's line, as Jinja knows only one line for a statement. */
  readonly blamed?: Span;
}

/** Turns one template's tree into closures. Its public methods are what an extension's tag compiles with. */
export class Compiler {
  readonly blocks = new Map<string, BlockBody>();
  here: Surroundings;
  private readonly lines: LineIndex;

  constructor(
    readonly environment: Environment,
    readonly source: TemplateSource,
    readonly templateAutoescape: boolean,
    /** Compile the slower form that traces and carries on after errors. */
    readonly isObserved: boolean,
  ) {
    const scope = new Scope(new Layout());
    this.here = {
      scope,
      autoescape: templateAutoescape,
      isEscapingDynamic: false,
      isTopLevel: true,
      yieldsToParent: false,
    };
    this.lines = new LineIndex(source.text);
  }

  within<Result>(changes: Partial<Surroundings>, compile: () => Result): Result {
    const outer = this.here;
    this.here = { ...outer, ...changes };
    const result = compile();
    this.here = outer;
    return result;
  }

  /** Compiles in a new scope inside the current one, which has frames of its own when given a layout. */
  inScope<Result>(compile: (scope: Scope) => Result, layout = this.here.scope.layout): Result {
    const scope = new Scope(layout, this.here.scope);
    return this.within({ scope, isTopLevel: false }, () => compile(scope));
  }

  place({ start, end }: Span): SourcePlace {
    return { source: this.source, span: { start, end } };
  }

  /** The place to report an error of this node at. */
  errorPlace(node: Span): SourcePlace {
    const { blamed = node } = this.here;
    const isOnBlamedLine = this.lines.positionAt(node.start).line === this.lines.positionAt(blamed.start).line;
    return this.place(isOnBlamedLine ? node : blamed);
  }

  expression(node: Expression): Evaluate {
    const evaluate = compileExpression(this, node);
    return this.isObserved ? observeExpression(this, node, evaluate) : evaluate;
  }

  /** Reports the errors of `evaluate` at a node. */
  located<Result>(node: Span, evaluate: (frame: Frame) => Result): (frame: Frame) => Result {
    const place = this.errorPlace(node);
    return (frame) => {
      try {
        return evaluate(frame);
      } catch (error) {
        throw frame.render.locate(error, place);
      }
    };
  }

  /** Statements whose names the current scope has analyzed. */
  statements(body: Body): Execute {
    return compileBody(this, body);
  }

  /** A body in a scope of its own, where each of `targets` is given one of the values that it is run with. */
  body(body: Body, targets: readonly Expression[] = []): (frame: Frame, values?: readonly Value[]) => void {
    return this.inScope((scope) => {
      for (const target of targets) scope.declareTarget(target);
      scope.analyze(body);
      const assignments = targets.map((target) => compileTarget(this, target));
      const run = scope.entering(this.statements(body));
      return (frame, values = []) => {
        for (let index = 0; index < assignments.length; index++) assignments[index](frame, values[index]);
        run(frame);
      };
    });
  }

  escapes(): (frame: Frame) => boolean {
    const { autoescape, isEscapingDynamic } = this.here;
    return isEscapingDynamic ? (frame) => frame.context.autoescape : () => autoescape;
  }

  /** Prints a value as `{{ }}` does, with `node` as its origin. */
  output(node: Span, evaluate: Evaluate): Execute {
    const { finalize } = this.environment.options;
    const escapes = this.escapes();
    const place = this.place(node);
    return (frame) => {
      const value = finalize === undefined ? evaluate(frame) : call(finalize, [evaluate(frame)]);
      frame.render.writeOutput(escapes(frame) ? escapeValue(value).text : str(value), place);
    };
  }

  /** Gives a copy of the context that also holds the local variables, as an included template gets. */
  contextWithLocals(): (frame: Frame) => Context {
    const locals = this.here.scope.locals();
    return (frame) => {
      const context = frame.context.copy();
      spend((context.assigned.size + locals.length) >> 3);
      for (const { name, read } of locals) {
        const value = read(frame);
        if (value !== undefined) context.assigned.set(name, value);
      }
      return context;
    };
  }

  /** Skips `execute` where a child template's own output is dropped. */
  unlessExtended(execute: Execute): Execute {
    if (!this.here.yieldsToParent) return execute;
    return (frame) => {
      if (!frame.renderParent) execute(frame);
    };
  }
}

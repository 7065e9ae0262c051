import type { Span } from '../../core/lines.ts';
import { escapeValue, spend, str } from '../../python/index.ts';
import type { Body, Output, Statement, Text } from '../ast.ts';
import type { Evaluate, Execute } from '../runtime/context.ts';
import type { SourcePlace } from '../runtime/source.ts';
import { blamedPart } from './blame.ts';
import type { Compiler } from './compiler.ts';
import { observeStatements } from './observe.ts';
import { compileStatement } from './statements.ts';

/** A long body counts as several steps, or a loop over it could run for minutes between two looks at the clock. */
const STATEMENTS_PER_STEP = 32;

function headOf(node: Statement): Span {
  if (node.type === 'Output') return node.value;
  return node.type === 'Text' ? node : node.tags[0];
}

/** Compiles with this statement's line as the one to blame. `compile` gets the place of the statement's own errors. */
function atStatement<Result>(compiler: Compiler, node: Statement, compile: (place: SourcePlace) => Result): Result {
  const blamed = node.type === 'Output' ? blamedPart(node.value) : headOf(node);
  return compiler.within({ blamed }, () => compile(compiler.errorPlace(headOf(node))));
}

/** Text and `{{ }}` in a row are most of any template, so they are joined in one loop and written once. */
function compilePrintedRun(compiler: Compiler, nodes: readonly (Text | Output)[]): Execute {
  const texts = [''];
  const values: Evaluate[] = [];
  const places: SourcePlace[] = [];
  for (const node of nodes) {
    if (node.type === 'Text') texts[texts.length - 1] += node.value;
    else {
      atStatement(compiler, node, (place) => {
        values.push(compiler.expression(node.value));
        places.push(place);
        texts.push('');
      });
    }
  }
  const [opening] = texts;
  if (values.length === 0) return (frame) => frame.render.write(opening);
  const { autoescape } = compiler.here;
  return (frame) => {
    let text = opening;
    let index = 0;
    try {
      while (index < values.length) {
        const value = values[index](frame);
        if (autoescape) text += escapeValue(value).text;
        else text += typeof value === 'string' ? value : str(value);
        text += texts[++index];
      }
    } catch (error) {
      throw frame.render.locate(error, places[index]);
    }
    frame.render.write(text);
  };
}

function isPrinted(node: Statement | undefined): node is Text | Output {
  return node?.type === 'Text' || node?.type === 'Output';
}

function runInOrder(steps: readonly Execute[], places: readonly SourcePlace[]): Execute {
  return (frame) => {
    let index = 0;
    try {
      for (; index < steps.length && frame.jump === undefined; index++) steps[index](frame);
    } catch (error) {
      throw frame.render.locate(error, places[index]);
    }
  };
}

function charging(cost: number, run: Execute): Execute {
  if (cost === 0) return run;
  return (frame) => {
    spend(cost);
    run(frame);
  };
}

export function compileBody(compiler: Compiler, body: Body): Execute {
  const { isObserved, here, environment } = compiler;
  const joinsRuns = !isObserved && !here.isEscapingDynamic && environment.options.finalize === undefined;
  const steps: Execute[] = [];
  const places: SourcePlace[] = [];
  for (let start = 0, end = 1; start < body.length; start = end++) {
    const isRun = joinsRuns && isPrinted(body[start]);
    while (isRun && isPrinted(body[end])) end++;
    atStatement(compiler, body[start], (place) => {
      places.push(place);
      if (!isRun) steps.push(compileStatement(compiler, body[start]));
      else steps.push(compiler.unlessExtended(compilePrintedRun(compiler, body.slice(start, end).filter(isPrinted))));
    });
  }
  const run = isObserved ? observeStatements(steps, places) : runInOrder(steps, places);
  // A lone run places its own errors, and the statement around it places the output's limit.
  const isLoneRun = joinsRuns && steps.length === 1 && isPrinted(body[0]);
  return charging(Math.floor(body.length / STATEMENTS_PER_STEP), isLoneRun ? steps[0] : run);
}

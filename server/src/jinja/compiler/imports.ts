import {
  asString,
  isIterable,
  iterate,
  PyError,
  repr,
  truthy,
  typeError,
  typeName,
  type Value,
} from '../../python/index.ts';
import type { FromImport, Import, Include } from '../ast.ts';
import { Context, type Execute, type Frame, noVariables } from '../runtime/context.ts';
import { TemplateError } from '../runtime/errors.ts';
import { TemplateModule } from '../runtime/references.ts';
import type { SourcePlace } from '../runtime/source.ts';
import { defined, Undefined } from '../runtime/undefined.ts';
import type { CompiledTemplate } from '../template.ts';
import type { Compiler } from './compiler.ts';
import { compileStore } from './targets.ts';

function findTemplate({ context, render }: Frame, name: Value): CompiledTemplate | undefined {
  if (Array.isArray(name)) throw typeError("A template's name must be a string, not a list.");
  const text = asString(defined(name));
  try {
    return text === undefined ? undefined : context.environment.findTemplate(text);
  } catch (error) {
    if (!(error instanceof TemplateError) || !error.place) throw error;
    throw error.reachedThrough(render.links);
  }
}

function notFound(name: Value): PyError {
  return new PyError('TemplateNotFound', `There is no template named ${repr(name)}.`);
}

/** Loads the template that a tag at `site` names, with that site in the chain of a syntax error. */
export function loadTemplate(frame: Frame, site: SourcePlace, name: Value): CompiledTemplate {
  const template = frame.render.through(site, () => findTemplate(frame, name));
  if (!template) throw notFound(name);
  return template;
}

/** An include takes a name, or several of which it uses the first that exists. */
function selectTemplate(frame: Frame, names: Value, ignoreMissing: boolean): CompiledTemplate | undefined {
  const isOneName = asString(names) !== undefined || names instanceof Undefined;
  if (!isOneName && truthy(names) && !isIterable(names)) throw typeError(`'${typeName(names)}' object is not iterable`);
  const choices = isOneName ? [defined(names)] : iterate(truthy(names) ? names : []);
  for (const name of choices) {
    const template = name instanceof Undefined ? undefined : findTemplate(frame, name);
    if (template) return template;
  }
  if (ignoreMissing) return undefined;
  throw isOneName ? notFound(names) : new PyError('TemplatesNotFound', `None of the templates ${repr(names)} exists.`);
}

function compileContext(compiler: Compiler, withContext: boolean): (frame: Frame) => Context {
  return withContext
    ? compiler.contextWithLocals()
    : ({ render }) => new Context(compiler.environment, render, noVariables);
}

export function compileInclude(compiler: Compiler, node: Include): Execute {
  const names = compiler.expression(node.template);
  const contextFor = compileContext(compiler, node.withContext);
  const site = compiler.errorPlace(node.template);
  return compiler.located(node.template, (frame) => {
    const wanted = names(frame);
    frame.render.through(site, () => selectTemplate(frame, wanted, node.ignoreMissing)?.startIn(contextFor(frame)));
  });
}

/** A template that is imported without context runs once in a render. */
function compileModule(compiler: Compiler, node: Import | FromImport): (frame: Frame) => TemplateModule {
  const name = compiler.expression(node.template);
  const contextFor = compileContext(compiler, node.withContext);
  const site = compiler.errorPlace(node.template);
  return compiler.located(node.template, (frame) => {
    const { render } = frame;
    const template = loadTemplate(frame, site, name(frame));
    const run = (): TemplateModule => {
      const context = contextFor(frame);
      const exports = new Map<string, Value>();
      context.exports = exports;
      const output = render.through(site, () => render.capture((own) => template.startIn(own), context));
      return new TemplateModule(template.source.name, exports, output);
    };
    return node.withContext ? run() : render.state(template, run);
  });
}

export function compileImport(compiler: Compiler, node: Import): Execute {
  const load = compileModule(compiler, node);
  const store = compileStore(compiler, node.alias.text, true);
  return (frame) => store(frame, load(frame));
}

export function compileFromImport(compiler: Compiler, node: FromImport): Execute {
  const load = compileModule(compiler, node);
  const imports = node.names.map(({ name, alias }) => ({
    name: name.text,
    store: compileStore(compiler, (alias ?? name).text, true),
  }));
  return (frame) => {
    const module = load(frame);
    for (const { name, store } of imports) {
      let value = module.getAttribute(name);
      if (value === undefined) {
        value = compiler.environment.undefinedBecause(`the template ${repr(module.name)} does not export '${name}'`);
      }
      store(frame, value);
    }
  };
}

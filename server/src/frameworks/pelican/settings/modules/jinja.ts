import { type Context, ContextFunction } from '../../../../jinja/index.ts';
import { call, escapeValue, type Keywords, Markup, str, type Value } from '../../../../python/index.ts';
import { TemplateVariables } from '../../../../python/interpreter/functions.ts';
import { type Definitions, defineType } from '../../../../python/interpreter/library/define.ts';
import { partial } from '../../../../python/interpreter/library/functional.ts';
import { Module } from '../../../../python/interpreter/namespaces.ts';
import { UnknownValue } from '../../../../python/interpreter/unknown.ts';

const UNDEFINED_CLASSES = ['Undefined', 'StrictUndefined', 'ChainableUndefined', 'DebugUndefined'];
const CONTEXT_DECORATORS = ['pass_context', 'contextfilter', 'contextfunction'];
const ENVIRONMENT_DECORATORS = ['pass_environment', 'pass_eval_context', 'environmentfilter', 'evalcontextfilter'];

/** Takes the calling template's variables, as a dict, before its own arguments. */
class FunctionWithContext extends ContextFunction {
  readonly typeName = 'function';

  constructor(private readonly decorated: Value) {
    super();
  }

  invoke(caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    const variables = new TemplateVariables(Array.from(caller.names(), (name) => [name, caller.resolve(name) ?? null]));
    return this.call([variables, ...args], keywords);
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return call(this.decorated, args, keywords);
  }
}

export function markupSafeModule(): Definitions {
  const create = (text: Value = ''): Value => new Markup(str(text));
  return {
    ...defineType('Markup(text=)', (value) => value instanceof Markup, create, { 'escape(text)': escapeValue }),
    'escape(text)': escapeValue,
  };
}

/** Classes and extensions are given by their names, which is how the engine's options take them. */
export function jinjaModule(): Definitions {
  const environment = new UnknownValue("Jinja's environment is not available");
  const decorators = (names: string[], decorate: (decorated: Value) => Value): Definitions =>
    Object.fromEntries(names.map((name) => [`${name}(function)`, decorate]));
  const extensions = ['do', 'loopcontrols', 'i18n', 'debug'].map((name): [string, Value] => [
    name,
    `jinja2.ext.${name}`,
  ]);
  return {
    ...Object.fromEntries(UNDEFINED_CLASSES.map((name) => [name, name])),
    ...decorators(CONTEXT_DECORATORS, (decorated) => new FunctionWithContext(decorated)),
    ...decorators(ENVIRONMENT_DECORATORS, (decorated) => partial(decorated, [environment])),
    ...markupSafeModule(),
    ext: new Module('jinja2.ext', new Map(extensions)),
  };
}

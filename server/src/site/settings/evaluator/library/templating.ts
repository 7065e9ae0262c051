import { escapeValue, Markup, str, type Value } from '../../../../python/index.ts';
import { Module } from '../namespaces.ts';
import { UnknownValue } from '../unknown.ts';
import { type Definitions, defineType } from './define.ts';
import { partial } from './functional.ts';

const UNDEFINED_CLASSES = ['Undefined', 'StrictUndefined', 'ChainableUndefined', 'DebugUndefined'];
const CONTEXT_DECORATORS = [
  'pass_context',
  'pass_environment',
  'pass_eval_context',
  'contextfilter',
  'contextfunction',
  'environmentfilter',
  'evalcontextfilter',
];

export function markupSafeModule(): Definitions {
  const create = (text: Value = ''): Value => new Markup(str(text));
  return {
    ...defineType('Markup(text=)', (value) => value instanceof Markup, create, { 'escape(text)': escapeValue }),
    'escape(text)': escapeValue,
  };
}

/** Classes and extensions are given by their names, which is how the engine's options take them. */
export function jinjaModule(): Definitions {
  const context = new UnknownValue("a function is not given Jinja's context");
  const extensions = ['do', 'loopcontrols', 'i18n', 'debug'].map((name): [string, Value] => [
    name,
    `jinja2.ext.${name}`,
  ]);
  return {
    ...Object.fromEntries(UNDEFINED_CLASSES.map((name) => [name, name])),
    ...Object.fromEntries(
      CONTEXT_DECORATORS.map((name) => [`${name}(function)`, (decorated: Value) => partial(decorated, [context])]),
    ),
    ...markupSafeModule(),
    ext: new Module('jinja2.ext', new Map(extensions)),
  };
}

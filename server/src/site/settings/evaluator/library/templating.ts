import { createMarkdown } from '../../../../markup/markdown/index.ts';
import type { Options } from '../../../../markup/reader.ts';
import {
  defineFunction,
  escapeValue,
  expectString,
  type Keywords,
  Markup,
  PyDict,
  PyFunction,
  str,
  toPlain,
  type Value,
} from '../../../../python/index.ts';
import type { Evaluation } from '../evaluation.ts';
import { Module } from '../namespaces.ts';
import { UnknownValue } from '../unknown.ts';
import { type Definitions, defineObject, defineType } from './define.ts';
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

export function markdownModule(evaluation: Evaluation): Definitions {
  // A filter usually makes a converter at each call, and setting one up costs more than converting.
  const converters = new Map<string, (text: string) => string>();
  const converterFor = (keywords: Keywords = new Map()): ((text: string) => string) => {
    const options = new PyDict(keywords);
    const key = options.repr();
    const cached = converters.get(key);
    if (cached) return cached;
    const { convert, missingExtensions } = createMarkdown(toPlain(options) as Options);
    if (missingExtensions.length > 0) {
      evaluation.note(
        'settings-unknown',
        'warning',
        `These Markdown extensions are missing: ${missingExtensions.join(', ')}.`,
      );
    }
    converters.set(key, convert);
    return convert;
  };
  return {
    markdown: defineFunction('markdown', 'text, **options', (text: Value, options: Keywords) =>
      converterFor(options)(expectString(text)),
    ),
    Markdown: new PyFunction('Markdown', (_, keywords) => {
      const convert = converterFor(keywords);
      const converter: Value = defineObject('Markdown', {
        'convert(source)': (text) => convert(expectString(text)),
        'reset()': () => converter,
      });
      return converter;
    }),
  };
}

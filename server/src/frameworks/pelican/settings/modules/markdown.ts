import { InputError } from '../../../../core/notice.ts';
import { createMarkdown } from '../../../../markup/markdown/index.ts';
import { withPieceLimit } from '../../../../markup/pieces.ts';
import type { Options } from '../../../../markup/reader.ts';
import {
  defineFunction,
  expectString,
  isIterable,
  type Keywords,
  LimitError,
  PyDict,
  PyFunction,
  PyObject,
  toList,
  toPlain,
  type Value,
} from '../../../../python/index.ts';
import type { Evaluation } from '../../../../python/interpreter/evaluation.ts';
import { type Definitions, defineObject } from '../../../../python/interpreter/library/define.ts';
import { Module } from '../../../../python/interpreter/namespaces.ts';

/** What a call such as `TocExtension(permalink=True)` makes. */
class ExtensionObject extends PyObject {
  readonly typeName = 'Extension';

  constructor(
    readonly moduleName: string,
    readonly options: PyDict,
  ) {
    super();
  }
}

/** `markdown.extensions` and all below it. A name with a capital is an extension's class. */
export class ExtensionModule extends Module {
  override getAttribute(name: string): Value {
    if (!/[A-Z]/.test(name)) return new ExtensionModule(`${this.name}.${name}`, new Map());
    if (name === 'Extension') return super.getAttribute(name) ?? null;
    return new PyFunction(name, (_, keywords) => new ExtensionObject(this.name, new PyDict(keywords)));
  }
}

/** Markdown's options with each extension object turned into a name and its options, which means the same. */
export function withNamedExtensions(options: PyDict): PyDict {
  const listed = options.get('extensions') ?? null;
  const extensions = isIterable(listed) ? toList(listed) : [];
  const objects = extensions.filter((extension) => extension instanceof ExtensionObject);
  if (objects.length === 0) return options;
  const given = options.get('extension_configs');
  const configs = new PyDict(given instanceof PyDict ? given.entries() : []);
  for (const { moduleName, options } of objects) configs.set(moduleName, options);
  const names = extensions.map((extension) =>
    extension instanceof ExtensionObject ? extension.moduleName : extension,
  );
  return new PyDict([...options.entries(), ['extensions', names], ['extension_configs', configs]]);
}

function convertWithinLimit(convert: (text: string) => string, text: string): string {
  try {
    return withPieceLimit(() => convert(text));
  } catch (error) {
    throw error instanceof InputError ? new LimitError(error.message) : error;
  }
}

export function markdownModule(evaluation: Evaluation): Definitions {
  // A filter usually makes a converter at each call, and setting one up costs more than converting.
  const converters = new Map<string, (text: string) => string>();
  const converterFor = (keywords: Keywords = new Map()): ((text: string) => string) => {
    const options = withNamedExtensions(new PyDict(keywords));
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
    const converter = (text: string): string => convertWithinLimit(convert, text);
    converters.set(key, converter);
    return converter;
  };
  return {
    extensions: new ExtensionModule('markdown.extensions', new Map()),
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

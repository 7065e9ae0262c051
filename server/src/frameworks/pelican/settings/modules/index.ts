import { noteInRender } from '../../../../jinja/index.ts';
import { STAND_IN } from '../../../../project/index.ts';
import type { Value } from '../../../../python/index.ts';
import { PyDict } from '../../../../python/index.ts';
import type { Evaluation } from '../../../../python/interpreter/evaluation.ts';
import type { EvaluatedSettings, EvaluatorOptions } from '../../../../python/interpreter/index.ts';
import { evaluateSettings, UnknownValue } from '../../../../python/interpreter/index.ts';
import type { Definitions } from '../../../../python/interpreter/library/define.ts';
import { define } from '../../../../python/interpreter/library/define.ts';
import { Module } from '../../../../python/interpreter/namespaces.ts';
import { jinjaModule, markupSafeModule } from './jinja.ts';
import { ExtensionModule, markdownModule, withNamedExtensions } from './markdown.ts';

const MODULES = new Map<string, (evaluation: Evaluation) => Definitions>(
  Object.entries({
    jinja2: jinjaModule,
    markdown: markdownModule,
    markupsafe: markupSafeModule,
    // The release whose behaviour Preen follows.
    pelican: () => ({ __version__: '4.11.0' }),
    'pelican.themes': () => ({}),
  }),
);

/** The packages that come with Pelican. */
function installedModule(name: string, evaluation: Evaluation): Value | undefined {
  const definitions = MODULES.get(name)?.(evaluation);
  if (definitions) return new Module(name, define(definitions));
  // Plugins are named, never run; the site says which of them are missing.
  if (/^pelican\.plugins(\.|$)/.test(name)) return new UnknownValue('plugins are not run', name);
  if (/^markdown\.extensions\.[a-z\d_]+$/.test(name)) return new ExtensionModule(name, new Map());
  // An installed theme is found by its name, so that serves as its path.
  const theme = /^pelican\.themes\.(\w+)$/.exec(name)?.[1];
  return theme === undefined
    ? undefined
    : new Module(name, define({ 'get_path()': () => theme, 'path()': () => theme }));
}

interface SettingsFileOptions extends Omit<EvaluatorOptions, 'createModule' | 'onUnknownResult'> {
  /** More modules to import, such as `pelican.settings`. */
  readonly modules?: ReadonlyMap<string, ReadonlyMap<string, Value>>;
}

/** Works out a settings file as it would run beside Pelican. */
export function evaluateSiteSettings(path: string, { modules, ...options }: SettingsFileOptions): EvaluatedSettings {
  const evaluated = evaluateSettings(path, {
    ...options,
    createModule(name, evaluation) {
      const given = modules?.get(name);
      return given ? new Module(name, new Map(given)) : installedModule(name, evaluation);
    },
    onUnknownResult: (message) => noteInRender(STAND_IN, message),
  });
  const markdown = evaluated.values.get('MARKDOWN');
  if (markdown instanceof PyDict) evaluated.values.set('MARKDOWN', withNamedExtensions(markdown));
  return evaluated;
}

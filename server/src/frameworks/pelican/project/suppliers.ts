import { LineIndex } from '../../../core/lines.ts';
import type { Notice } from '../../../core/notice.ts';
import { readText } from '../../../core/text.ts';
import { PyDict, type Value } from '../../../python/index.ts';
import type { Project } from '../../../project/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';

type SuppliedKind = 'filters' | 'tests' | 'globals' | 'tags';

/** Common plugins that Preen does not run, and that add no tag, filter or function to templates. */
const PLUGINS_WITHOUT_JINJA = new Set(
  'sitemap render_math tipue_search search summary seo minify gzip_cache optimize_images image_process thumbnailer alias yaml_metadata'.split(
    ' ',
  ),
);

/** Whether `preen.json` declares the name, or the settings give it a value that could not be worked out. */
export function isSuppliedByUser({ config, setup }: Project, kind: SuppliedKind, name: string): boolean {
  if (kind === 'tags') return [...config.tags].some(([tag, { end }]) => [tag, end, `end${tag}`].includes(name));
  const table = setup?.settings.get(`JINJA_${kind.toUpperCase()}`);
  return config[kind].has(name) || (table instanceof PyDict && table.get(name) !== undefined);
}

/** Whether the list of extensions in a value could not be worked out. */
function holdsUnknown(value: Value | undefined): boolean {
  return value instanceof PyDict && value.get('extensions') instanceof UnknownValue;
}

/** `from x import *` of a module that is not there can define any setting. */
function unseenSettings({ notices, host }: Project): string | undefined {
  const importsAll = ({ code, file, line = 1 }: Notice): boolean =>
    code === 'settings-unknown' &&
    /\bimport \*/.test(new LineIndex(readText(host.files, file ?? '')?.text ?? '').lineText(line));
  return notices.some(importsAll) ? 'a module that the settings import' : undefined;
}

/** Names the Python code that the project runs and Preen cannot see, where that could supply such a name. */
export function unseenPython(project: Project, kind: SuppliedKind): string | undefined {
  const { setup, notices, config } = project;
  if (!setup) return config.isPlain ? undefined : 'the program that renders this template';
  const plugin = setup.missingPlugins.find((name) => !PLUGINS_WITHOUT_JINJA.has(name.split('.').at(-1) ?? ''));
  if (plugin) return `the plugin ${plugin}`;
  if (notices.some(({ code }) => code === 'missing-jinja-extension')) return 'an extension in JINJA_ENVIRONMENT';
  return (
    ['PLUGINS', 'JINJA_ENVIRONMENT', `JINJA_${kind.toUpperCase()}`].find(
      (name) => setup.settings.unknown.has(name) || holdsUnknown(setup.settings.get(name)),
    ) ?? unseenSettings(project)
  );
}

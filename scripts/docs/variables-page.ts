import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import {
  commonVariables,
  type PluginDescription,
  pageKinds,
  paginationVariables,
  pluginDescriptions,
  retiredVariables,
  settingGroups,
  siteObjects,
} from '../../server/src/frameworks/pelican/description/index.ts';
import { PLUGINS } from '../../server/src/frameworks/pelican/plugins/index.ts';
import { SiteSetup } from '../../server/src/frameworks/pelican/setup/setup.ts';
import type { Callable } from '../../server/src/jinja/index.ts';
import type { ObjectDescription, Table } from '../../server/src/types/index.ts';
import { engineGlobals, engineObjects } from '../../server/src/types/index.ts';
import { code, page, table } from './markdown.ts';

const HEADINGS = ['Name', 'Type', 'Meaning'];

function rowsOf(entries: Table | undefined, prefix = ''): string[][] {
  return Object.entries(entries ?? {}).map(([name, [type, help]]) => [code(prefix + name), code(type), help]);
}

function objectSections(objects: Readonly<Record<string, ObjectDescription>>, level: string): string[] {
  return Object.entries(objects).flatMap(([name, { help, attributes }]) => {
    const rows = rowsOf(attributes);
    return [`${level} ${name}`, help, ...(rows.length > 0 ? [table(HEADINGS, rows)] : [])];
  });
}

function pageSections(): string[] {
  const kinds = Object.entries(pageKinds);
  const names = new Map(kinds.flatMap(([, { variables }]) => Object.entries(variables)));
  const kindsWith = (name: string): string =>
    kinds.flatMap(([kind, { variables }]) => (name in variables ? [kind] : [])).join(', ');
  return [
    '## Kinds of page',
    table(
      ['Kind', 'Template', 'Shows'],
      kinds.map(([kind, { template, help }]) => [kind, template ? code(`${template}.html`) : '', help]),
    ),
    '## On every page',
    table(HEADINGS, rowsOf(commonVariables)),
    '## On some pages',
    table(
      [...HEADINGS, 'Pages'],
      [...names].map(([name, [type, help]]) => [code(name), code(type), help, kindsWith(name)]),
    ),
    '## On paginated pages',
    'These are the pages of the templates in `PAGINATED_TEMPLATES`: by default index, tag, category and author.',
    table(HEADINGS, rowsOf(paginationVariables)),
  ];
}

function pluginSection({
  names,
  article,
  page: ofPage,
  variables,
  settings,
  tags = {},
  objects = {},
}: PluginDescription): string[] {
  const rows = [
    ...rowsOf(article, 'article.'),
    ...rowsOf(ofPage, 'page.'),
    ...rowsOf(variables),
    ...Object.values(tags).flatMap((inside) => rowsOf(inside)),
    ...rowsOf(settings),
  ];
  return [`### ${names.join(', ')}`, table(HEADINGS, rows), ...objectSections(objects, '####')];
}

function callableTable(callables: ReadonlyMap<string, Callable>): string {
  const named = [...callables].filter(([name]) => /^\w/.test(name)).sort(([left], [right]) => (left < right ? -1 : 1));
  return table(
    ['Name', 'Meaning'],
    named.map(([name, { signature, help }]) => [code(signature ? `${name}(${signature})` : name), help]),
  );
}

export function variablesPage(): string {
  const folder = assetPath('sites', 'sample');
  const host = {
    files: diskFiles,
    environment: new Map(),
    frameworks,
    trusted: false,
    workspaceRoots: [folder],
    workingDirectory: folder,
  };
  const { environment } = new SiteSetup({ host, plugins: PLUGINS, mode: 'strict' });
  return page([
    '# Variables, settings, filters and tests',
    "What a template can use under Pelican 4.11. `Undefined` in a type means that the attribute can be missing. Strings, lists, dicts and dates have Python's methods.",
    ...pageSections(),
    '## Objects',
    ...objectSections({ ...siteObjects, ...engineObjects }, '###'),
    '## Settings',
    'Templates see every upper-case name of the settings file, also those that Pelican does not know.',
    ...Object.entries(settingGroups).flatMap(([topic, settings]) => [
      `### ${topic}`,
      table(HEADINGS, rowsOf(settings)),
    ]),
    '## Plugins',
    ...pluginDescriptions.flatMap(pluginSection),
    '## Retired names',
    table(
      ['Name', 'Instead'],
      [...retiredVariables].map(([name, { replacement = '', advice = code(replacement) }]) => [code(name), advice]),
    ),
    '## Functions',
    'The gettext functions and `raise` need their extensions.',
    table(HEADINGS, rowsOf(engineGlobals)),
    '## Filters',
    callableTable(environment.filters),
    '## Tests',
    callableTable(environment.tests),
  ]);
}

import { describe, expect, test } from 'vitest';
import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import {
  commonVariables,
  pageKinds,
  paginationVariables,
  pluginDescriptions,
  settingGroups,
  siteObjects,
} from '../../server/src/frameworks/pelican/description/index.ts';
import type { PageRoute } from '../../server/src/frameworks/pelican/description/routes.ts';
import { Site } from '../../server/src/frameworks/pelican/site/site.ts';
import { Environment } from '../../server/src/jinja/index.ts';
import * as python from '../../server/src/python/index.ts';
import type { Table, Type } from '../../server/src/types/index.ts';
import { engineGlobals, optionsOf, readTable } from '../../server/src/types/index.ts';
import { hostAt } from '../support/host.ts';
import { setUpSite } from '../support/pelican.ts';
import recorded from './pelican-context.json';

const PAGINATED = ['index', 'tag', 'category', 'author'];
const folder = assetPath('sites', 'sample');
const host = hostAt(folder, diskFiles);
const plugins = pluginDescriptions.map(({ names }) => names[0]);
const setup = setUpSite({
  host,
  settingsFile: `${folder}/pelicanconf.py`,
  overrides: new Map([['PLUGINS', plugins]]),
  mode: 'strict',
});
const pages = [...new Site(setup).routes().values()].filter((route): route is PageRoute => route.type === 'page');
const enabled = pluginDescriptions.filter(({ names }) => names.some((name) => setup.plugins.includes(name)));

const merged = (...tables: (Table | undefined)[]): Table => Object.assign({}, ...tables);
const objects = Object.assign({}, siteObjects, ...enabled.map((plugin) => plugin.objects));
const variablesOf = (kind: string) =>
  merged(
    commonVariables,
    pageKinds[kind as PageRoute['kind']].variables,
    PAGINATED.includes(kind) ? paginationVariables : {},
  );
const attributesOf = (name: string) =>
  merged(objects[name].attributes, ...enabled.map((plugin) => ({ Article: plugin.article, Page: plugin.page })[name]));
const settings = merged(...Object.values(settingGroups), ...enabled.map((plugin) => plugin.settings));

/** Header fields of the sample site, an old alias and a step of Pelican's build. */
const isUndescribed = (name: string, value?: python.Value) =>
  /^(_|filename$|refresh_metadata_intersite_links$)/.test(name) ||
  (value !== undefined && python.getItem(python.getAttribute(value, 'metadata') ?? null, name) !== undefined);

const seen = new Set<python.Value>();

/** The places where a value differs from its described type. */
function mismatches(value: python.Value | undefined, type: Type, where: string): string[] {
  const found = optionsOf(type).map((option) => mismatchesOfOne(value, option, where));
  return found.reduce((best, next) => (next.length < best.length ? next : best));
}

function mismatchesOfOne(value: python.Value | undefined, type: Type, where: string): string[] {
  const actual = value == null ? { null: 'none', undefined: 'undefined' }[`${value}`] : python.typeName(value);
  const wrong = [`${where} is ${actual}, not ${type.kind}`];
  if (type.kind === 'unknown' || type.kind === actual.replace('Markup', 'str')) {
    if (!('item' in type) && type.kind !== 'tuple') return [];
  }
  if (value === undefined || value === null) return wrong;
  if (type.kind === 'method') return python.isCallable(value) ? [] : wrong;
  if (type.kind === 'dict') return python.getAttribute(value, 'keys') ? [] : wrong;
  if (!(Array.isArray(value) || value instanceof python.PyObject)) return wrong;
  if ('item' in type) return python.toList(value).flatMap((item) => mismatches(item, type.item, `${where}[]`));
  if (type.kind === 'tuple')
    return python.toList(value).flatMap((item, index) => mismatches(item, type.items[index], `${where}[${index}]`));
  if (type.kind !== 'object') return wrong;
  if (type.name === 'datetime') return value instanceof python.PyDateTime ? [] : wrong;
  if (!objects[type.name] || seen.has(value)) return [];
  seen.add(value);
  const described = readTable(attributesOf(type.name));
  const isDict = value instanceof python.PyDict;
  const names = isDict ? [...value.keys()].map(python.str) : python.attributeNames(value);
  return [
    ...names
      .filter((name) => !described.has(name) && !isUndescribed(name, value))
      .map((name) => `${type.name}.${name} is not described`),
    ...[...described.values()].flatMap(({ name, type: inner }) =>
      mismatches(isDict ? value.get(name) : python.getAttribute(value, name), inner, `${type.name}.${name}`),
    ),
  ];
}

describe('the description fits what the site model makes', () => {
  test.each([...new Set(pages.map(({ kind }) => kind))])('on %s pages', (kind) => {
    const described = readTable(merged(variablesOf(kind), ...enabled.map((plugin) => plugin.variables)));
    for (const page of pages.filter((route) => route.kind === kind)) {
      const variables = page.variables();
      // Among articles only drafts get `all_articles`, so no theme can count on it.
      expect(
        [...new Set(variables.keys())]
          .filter((name) => !/^[A-Z]/.test(name) && !(page.status === 'draft' && name === 'all_articles'))
          .sort(),
      ).toEqual([...described.keys()].sort());
      const found = [...described.values()].flatMap(({ name, type }) => mismatches(variables.get(name), type, name));
      expect([...new Set(found)]).toEqual([]);
    }
  });

  test('in settings', () => {
    const described = readTable(settings);
    const found = [...setup.settings].flatMap(([name, value]) =>
      described.has(name) ? mismatches(value, described.get(name)!.type, name) : [`${name} is not described`],
    );
    expect(found).toEqual([]);
  });

  test('in functions', () => {
    expect(Object.keys(engineGlobals)).toEqual(expect.arrayContaining([...new Environment().globals.keys()]));
  });
});

describe('the description fits what Pelican 4.11 was recorded to give', () => {
  test.each(Object.entries(recorded.variables))('on %s pages', (kind, names) => {
    expect(Object.keys(variablesOf(kind)).sort().join(' ')).toBe(names);
  });

  test.each(Object.entries(recorded.attributes))('in a %s', (object, names) => {
    const real = names.split(' ').filter((name) => !isUndescribed(name));
    const described = [...readTable(siteObjects[object].attributes).values()];
    const isOptional = (type: Type) => optionsOf(type).some(({ kind }) => kind === 'undefined');
    expect(described.filter(({ name, type }) => !real.includes(name) && !isOptional(type))).toEqual([]);
    if (!siteObjects[object].open) expect(described.map(({ name }) => name).sort()).toEqual(real);
  });

  test('in settings', () => {
    expect(recorded.settings.split(' ').filter((name) => !(name in settings))).toEqual([]);
  });
});

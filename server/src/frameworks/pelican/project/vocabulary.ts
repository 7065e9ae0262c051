import { remember } from '../../../core/maps.ts';
import { truthy, type Value } from '../../../python/index.ts';
import {
  commonVariables,
  conventionalSettings,
  type Described,
  engineGlobals,
  type PluginDescription,
  pageKinds,
  paginationVariables,
  pluginDescriptions,
  readTable,
  settingGroups,
  type Table,
  type Type,
  UNDEFINED,
  UNKNOWN,
  union,
} from '../description/index.ts';
import type { SiteSetup } from '../site/index.ts';
import type { Project } from '../../../project/index.ts';
import type { Variable } from '../../../analysis/model.ts';
import type { Entry } from './entry-points.ts';
import { typeOfValue } from '../../../types/value-types.ts';

export type Variables = ReadonlyMap<string, Variable>;

function described(tables: readonly (Table | undefined)[]): Map<string, Described> {
  return new Map(tables.flatMap((table) => (table ? [...readTable(table)] : [])));
}

function variablesFrom(tables: readonly (Table | undefined)[], origin: Variable['origin']): Map<string, Variable> {
  return new Map(
    [...described(tables)].map(([name, entry]) => [
      name,
      { ...entry, type: asFunction(entry.type), origin, definitions: [] },
    ]),
  );
}

function asFunction(type: Type): Type {
  return type.kind === 'method' ? { ...type, kind: 'function' } : type;
}

/** The names that a project's templates can use without defining them. It lasts as long as the project's settings. */
export class Vocabulary {
  /** Jinja's own, which even a template imported without context sees. */
  readonly globals: Variables;
  readonly settings: Variables;
  /** What some kind of page gets. */
  readonly onAnyPage: Variables;
  readonly enabledPlugins: readonly PluginDescription[];
  private readonly pages = new Map<string, Variables>();

  constructor(private readonly project: Project) {
    const { setup } = project;
    const enabled = [...(setup?.plugins ?? []), ...(setup?.missingPlugins ?? [])].map((name) => name.split('.').at(-1));
    this.enabledPlugins = pluginDescriptions.filter(({ names }) => names.some((name) => enabled.includes(name)));
    this.globals = this.findGlobals();
    this.settings = setup ? this.findSettings(setup) : new Map();
    const specific = Object.values(pageKinds).map(({ variables }) => variables);
    this.onAnyPage = setup ? this.pageVariables([paginationVariables, ...specific]) : new Map();
  }

  /** The variables of one page, besides settings; in a plain project, its sample data. */
  variablesOn({ path, kind, isPaginated, pageName }: Entry): Variables {
    if (!this.project.setup) return this.sampleData(path);
    if (!kind) return this.pageVariables([]);
    return remember(this.pages, `${kind} ${isPaginated} ${pageName}`, () => {
      const variables = this.pageVariables([pageKinds[kind].variables, isPaginated ? paginationVariables : undefined]);
      const name = variables.get('page_name');
      if (name && pageName) variables.set(name.name, { ...name, type: { kind: 'str', value: pageName } });
      return variables;
    });
  }

  /** PLUGINS counts as off, since a template that reads it asks for one plugin among them. */
  isSwitchedOn(setting: string): boolean {
    return setting !== 'PLUGINS' && truthy(this.project.setup?.settings.get(setting) ?? null);
  }

  private pageVariables(specific: readonly (Table | undefined)[]): Map<string, Variable> {
    return variablesFrom(
      [commonVariables, ...specific, ...this.enabledPlugins.map(({ variables }) => variables)],
      'page',
    );
  }

  private sampleData(path: string): Variables {
    let data = this.project.config.data;
    try {
      data = this.project.sampleVariables(path);
    } catch {
      // Checking by rendering reports a data file that cannot be read.
    }
    // A sample shows one case, so None or False there says little about the type.
    const typeOf = (value: Value): Type => (value === null ? UNKNOWN : typeOfValue(value));
    return new Map(
      [...data].map(([name, value]) => [name, { name, type: typeOf(value), origin: 'data', definitions: [] }]),
    );
  }

  private findGlobals(): Variables {
    const builtin = variablesFrom([engineGlobals], 'global');
    const globals = new Map<string, Variable>();
    for (const [name, value] of this.project.environment.globals) {
      globals.set(name, builtin.get(name) ?? { name, type: typeOfValue(value), origin: 'global', definitions: [] });
    }
    for (const [name, { help, signature }] of this.project.config.globals) {
      const type: Type = signature === undefined ? UNKNOWN : { kind: 'function', name, signature, returns: UNKNOWN };
      globals.set(name, { name, type, help, origin: 'global', definitions: [] });
    }
    return globals;
  }

  private findSettings(setup: SiteSetup): Variables {
    const { config, kind } = this.project;
    const known = described([...Object.values(settingGroups), ...pluginDescriptions.map(({ settings }) => settings)]);
    const settings = new Map<string, Variable>();
    for (const name of new Set([...known.keys(), ...setup.settings.keys(), ...config.settings.keys()])) {
      const [declared, entry] = [config.settings.get(name), known.get(name)];
      const definition = kind === 'site' ? setup.definitions.get(name) : undefined;
      const value = definition
        ? setup.settings.get(name)
        : (declared?.sample ?? (entry ? undefined : setup.settings.get(name)));
      const type = value !== undefined && truthy(value) ? typeOfValue(value) : looseType(name, entry);
      settings.set(name, {
        name,
        type: setup.settings.has(name) ? type : union([type, UNDEFINED]),
        help: declared?.help ?? entry?.help,
        origin: 'setting',
        definitions: definition ? [{ path: definition.file, span: definition.span }] : [],
      });
    }
    return settings;
  }
}

/** The type of a setting whose value tells nothing. Themes are free to want another shape for the conventional ones. */
function looseType(name: string, entry: Described | undefined): Type {
  if (!entry) return UNKNOWN;
  return readTable(conventionalSettings).has(name) && entry.type.kind !== 'str'
    ? union([entry.type, UNKNOWN])
    : entry.type;
}

import { remember } from '../../../core/maps.ts';
import type { KnownVariables, PreenConfig, Variable, Vocabulary } from '../../../project/index.ts';
import { globalsOf, variablesFrom } from '../../../project/index.ts';
import { truthy } from '../../../python/index.ts';
import type { ObjectDescription, Table, Type } from '../../../types/index.ts';
import { objectType, readTable, typeOfValue, UNDEFINED, UNKNOWN, union } from '../../../types/index.ts';
import { siteObjects } from '../description/objects.ts';
import { commonVariables, pageKinds, paginationVariables } from '../description/pages.ts';
import type { PluginDescription } from '../description/plugins.ts';
import { pluginDescriptions } from '../description/plugins.ts';
import { retiredAttributes } from '../description/retired.ts';
import type { PageKind } from '../description/routes.ts';
import { conventionalSettings, settingGroups } from '../description/settings.ts';
import type { SiteSetup } from '../setup/setup.ts';
import type { SiteFacts } from '../site/facts.ts';

/** Usual names of header fields that happen to be one letter away from an attribute. */
const USUAL_FIELDS = new Set('data long tile header leader stats summary_image contents urls'.split(' '));

const PLUGIN_AND_RETIRED_ATTRIBUTES = new Set([
  ...pluginDescriptions.flatMap(({ article = {} }) => Object.keys(article)),
  ...retiredAttributes.keys(),
]);

const OBJECTS = new Map(
  [siteObjects, ...pluginDescriptions.map(({ objects = {} }) => objects)]
    .reverse()
    .flatMap((group) => Object.entries(group)),
);

export function isContentType(type: Type): boolean {
  return type.kind === 'object' && (type.name === 'Article' || type.name === 'Page');
}

/** The type of a setting whose value tells nothing. Themes are free to want another shape for the conventional ones. */
function looseType(name: string, entry: Variable | undefined): Type {
  if (!entry) return UNKNOWN;
  return readTable(conventionalSettings).has(name) && entry.type.kind !== 'str'
    ? union([entry.type, UNKNOWN])
    : entry.type;
}

/** What Pelican, the plugins that are on and the settings give to templates. */
export class SiteVocabulary implements Vocabulary {
  readonly isOpen = false;
  readonly featureTests = ['plugin_enabled'];
  readonly staticAddress = '{{ SITEURL }}/{{ THEME_STATIC_DIR }}/';
  readonly globals: KnownVariables;
  readonly settings: KnownVariables;
  readonly onAnyPage: KnownVariables;
  readonly onEveryPage: KnownVariables;
  private readonly enabledPlugins: readonly PluginDescription[];
  private readonly pages = new Map<string, KnownVariables>();

  constructor(
    private readonly setup: SiteSetup,
    config: PreenConfig,
    isLoneTheme: boolean,
  ) {
    const enabled = [...setup.plugins, ...setup.missingPlugins].map((name) => name.split('.').at(-1));
    this.enabledPlugins = pluginDescriptions.filter(({ names }) => names.some((name) => enabled.includes(name)));
    this.globals = globalsOf(setup.environment, config);
    this.settings = this.findSettings(config, isLoneTheme);
    this.onAnyPage = this.pageVariables([
      paginationVariables,
      ...Object.values(pageKinds).map(({ variables }) => variables),
    ]);
    this.onEveryPage = this.pageVariables([]);
  }

  /** `pageName` is the value of `page_name`, where there is only one. */
  variablesOn(kind: PageKind, isPaginated: boolean, pageName: string | undefined): KnownVariables {
    return remember(this.pages, `${kind} ${isPaginated} ${pageName}`, () => {
      const variables = this.pageVariables([pageKinds[kind].variables, isPaginated ? paginationVariables : undefined]);
      const name = variables.get('page_name');
      if (name && pageName) variables.set(name.name, { ...name, type: { kind: 'str', value: pageName } });
      return variables;
    });
  }

  /** PLUGINS counts as off, since a template that reads it asks for one plugin among them. */
  isSwitchedOn(setting: string): boolean {
    return setting !== 'PLUGINS' && truthy(this.setup.settings.get(setting) ?? null);
  }

  describeObject(name: string, facts: SiteFacts | undefined): ObjectDescription | undefined {
    const description = OBJECTS.get(name);
    if (!description || !isContentType(objectType(name))) return description;
    const kind = name === 'Article' ? 'article' : 'page';
    const field = [
      'unknown | str | Undefined',
      `A header field of this site's ${kind}s; missing where the header lacks it.`,
    ];
    const attributes = Object.fromEntries([
      ...(facts?.[`${kind}Fields`] ?? []).map((fieldName) => [fieldName, field]),
      ...[description.attributes, ...this.enabledPlugins.map((plugin) => plugin[kind] ?? {})].flatMap(Object.entries),
    ]);
    return { ...description, attributes, usualAdditions: USUAL_FIELDS, reservedNames: PLUGIN_AND_RETIRED_ATTRIBUTES };
  }

  variablesInTag(tag: string): Table | undefined {
    return pluginDescriptions.find(({ tags }) => Object.hasOwn(tags ?? {}, tag))?.tags?.[tag];
  }

  private pageVariables(specific: readonly (Table | undefined)[]): Map<string, Variable> {
    return variablesFrom(
      [commonVariables, ...specific, ...this.enabledPlugins.map(({ variables }) => variables)],
      'page',
    );
  }

  private findSettings(config: PreenConfig, isLoneTheme: boolean): KnownVariables {
    const { settings: values, definitions } = this.setup;
    const known = variablesFrom(
      [...Object.values(settingGroups), ...pluginDescriptions.map(({ settings }) => settings)],
      'setting',
    );
    const settings = new Map<string, Variable>();
    for (const name of new Set([...known.keys(), ...values.keys(), ...config.settings.keys()])) {
      const [declared, described] = [config.settings.get(name), known.get(name)];
      const definition = isLoneTheme ? undefined : definitions.get(name);
      // A default says less about the type than the description does.
      const undescribedValue = described ? undefined : values.get(name);
      const value = definition ? values.get(name) : (declared?.sample ?? undescribedValue);
      const type = value !== undefined && truthy(value) ? typeOfValue(value) : looseType(name, described);
      settings.set(name, {
        name,
        type: values.has(name) ? type : union([type, UNDEFINED]),
        help: declared?.help ?? described?.help,
        origin: 'setting',
        definitions: definition ? [{ path: definition.file, span: definition.span }] : [],
      });
    }
    return settings;
  }
}

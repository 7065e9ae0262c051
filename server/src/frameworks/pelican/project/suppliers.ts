import { LineIndex } from '../../../core/lines.ts';
import type { Notice } from '../../../core/notice.ts';
import type { SuppliedKind, Suppliers } from '../../../project/index.ts';
import { peekText } from '../../../project/index.ts';
import type { Value } from '../../../python/index.ts';
import { PyDict } from '../../../python/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';
import { GETTEXT_FUNCTIONS } from '../../../types/index.ts';
import { foreignPluginVariables, pluginDescriptions } from '../description/plugins.ts';
import type { SiteSetup } from '../setup/setup.ts';

/** Common plugins that Preen does not run, and that add no tag, filter or function to templates. */
const PLUGINS_WITHOUT_JINJA = new Set(
  'sitemap render_math tipue_search search summary seo minify gzip_cache optimize_images image_process thumbnailer alias yaml_metadata'.split(
    ' ',
  ),
);

export const GETTEXT_SUPPLIER = 'jinja2.ext.i18n in JINJA_ENVIRONMENT, with translations from the i18n_subsites plugin';

/** The plugin whose table of that kind has the name. */
export function pluginWith(table: 'article' | 'variables' | 'tags', name: string): string | undefined {
  const plugin = pluginDescriptions.find((candidate) => Object.hasOwn(candidate[table] ?? {}, name))?.names[0];
  return plugin ?? (table === 'variables' ? foreignPluginVariables.get(name) : undefined);
}

/** Whether the list of extensions in a value could not be worked out. */
function holdsUnknown(value: Value | undefined): boolean {
  return value instanceof PyDict && value.get('extensions') instanceof UnknownValue;
}

function settingOf(kind: SuppliedKind): string {
  return `JINJA_${kind.toUpperCase()}S`;
}

export class SiteSuppliers implements Suppliers {
  readonly consumer?: string;

  constructor(
    private readonly setup: SiteSetup,
    isLoneTheme: boolean,
  ) {
    if (isLoneTheme) this.consumer = 'A site that uses this theme';
  }

  unseenCode(kind: SuppliedKind): string | undefined {
    const { missingPlugins, notices, settings } = this.setup;
    const plugin = missingPlugins.find((name) => !PLUGINS_WITHOUT_JINJA.has(name.split('.').at(-1) ?? ''));
    if (plugin) return `the plugin ${plugin}`;
    if (notices.some(({ code }) => code === 'missing-jinja-extension')) return 'an extension in JINJA_ENVIRONMENT';
    const isUnknown = (name: string): boolean => settings.unknown.has(name) || holdsUnknown(settings.get(name));
    const setting = ['PLUGINS', 'JINJA_ENVIRONMENT', settingOf(kind)].find(isUnknown);
    if (setting) return setting;
    return notices.some((notice) => this.isAtUnknownImport(notice)) ? 'a module that the settings import' : undefined;
  }

  supplierOf(kind: SuppliedKind, name: string): string | undefined {
    if (kind === 'filter' || kind === 'test') return undefined;
    if (kind === 'tag' ? name === 'trans' : GETTEXT_FUNCTIONS.includes(name)) return GETTEXT_SUPPLIER;
    const plugin = pluginWith(kind === 'tag' ? 'tags' : 'variables', name);
    return plugin && `the ${plugin} plugin`;
  }

  settingFor(kind: SuppliedKind): string | undefined {
    return kind === 'tag' ? undefined : settingOf(kind);
  }

  isRegistered(kind: SuppliedKind, name: string): boolean {
    return this.setup.settings.dict(settingOf(kind)).has(name);
  }

  /** `from x import *` of a module that is not there can define any setting. */
  private isAtUnknownImport({ code, file = '', line = 1 }: Notice): boolean {
    if (code !== 'settings-unknown') return false;
    return /\bimport \*/.test(new LineIndex(peekText(this.setup.options.host.files, file)).lineText(line));
  }
}

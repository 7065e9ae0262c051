import { callableFromValue, Environment, readEnvironmentOptions } from '../../../jinja/index.ts';
import { call, defineFunction, PyDate, PyDateTime, requireAttribute, str, type Value } from '../../../python/index.ts';
import { UnknownValue } from '../../../python/interpreter/index.ts';
import { portableStrftime } from '../settings/dates.ts';
import type { Settings } from '../settings/settings.ts';
import { PLUGIN_NAMESPACE } from './plugins.ts';
import type { SiteSetup } from './setup.ts';

const STRFTIME_HELP = "Formats a date with `strftime` codes, in the site's LOCALE.";
const PLUGIN_ENABLED_HELP = 'Whether PLUGINS names the plugin, with or without `pelican.plugins.`.';

function strftimeFilter(locale: string): Value {
  return defineFunction('strftime', 'date, date_format', (date: Value, format: Value) => {
    if (date instanceof PyDateTime || date instanceof PyDate) return portableStrftime(date, str(format), locale);
    // Anything else fails as it would in Python, an undefined value with its own name.
    return call(requireAttribute(date, 'strftime'), [format]);
  });
}

function pluginEnabledTest(settings: Settings): Value {
  const shorten = (name: string): string => name.replace(PLUGIN_NAMESPACE, '');
  const enabled = new Set(settings.texts('PLUGINS').map(shorten));
  return defineFunction('plugin_enabled', 'plugin_name', (name: Value) => enabled.has(shorten(str(name))));
}

/** What cannot be worked out is left out, so that the preview stands in for it. Its line already has a notice. */
function usable(settings: Settings, name: string): [string, Value][] {
  return settings.named(name).filter(([, value]) => !(value instanceof UnknownValue));
}

/** Jinja as Pelican sets it up, with the user's own filters, tests and globals. */
export function createEnvironment(setup: Pick<SiteSetup, 'settings' | 'templates' | 'locale'>): Environment {
  const { settings } = setup;
  const { options, unknownExtensions, problems } = readEnvironmentOptions(settings.dict('JINJA_ENVIRONMENT'));
  for (const problem of problems) settings.report('JINJA_ENVIRONMENT', 'warning', 'invalid-setting', problem);
  for (const name of unknownExtensions) {
    const message = `Preen does not have the Jinja extension ${name}.`;
    settings.report('JINJA_ENVIRONMENT', 'warning', 'missing-jinja-extension', message);
  }
  const environment = new Environment({ ...options, loader: setup.templates });
  const { filters, tests, globals } = environment;
  filters.set('strftime', callableFromValue('strftime', strftimeFilter(setup.locale), STRFTIME_HELP));
  tests.set('plugin_enabled', callableFromValue('plugin_enabled', pluginEnabledTest(settings), PLUGIN_ENABLED_HELP));
  for (const [name, value] of usable(settings, 'JINJA_FILTERS')) filters.set(name, callableFromValue(name, value));
  for (const [name, value] of usable(settings, 'JINJA_TESTS')) tests.set(name, callableFromValue(name, value));
  for (const [name, value] of usable(settings, 'JINJA_GLOBALS')) globals.set(name, value);
  return environment;
}

import { dirname } from 'pathe';
import { PyDict, type Value } from '../../../python/index.ts';
import { type EvaluatedSettings, UnknownValue } from '../../../python/interpreter/index.ts';
import type { Flavour } from '../flavours/flavour.ts';
import { evaluateSiteSettings } from '../settings/modules/index.ts';
import { normalizeSettings } from '../settings/normalize.ts';
import { upgradeRetiredSettings } from '../settings/retired.ts';
import { Settings } from '../settings/settings.ts';
import type { SetupOptions } from './setup.ts';

function evaluate(path: string, { host }: SetupOptions, flavour: Flavour): EvaluatedSettings {
  const generatorSettings = new Map<string, Value>([['DEFAULT_CONFIG', new PyDict(flavour.defaults())]]);
  return evaluateSiteSettings(path, {
    files: host.files,
    readableRoots: [...host.workspaceRoots, dirname(path)],
    environment: host.trusted ? host.environment : undefined,
    workingDirectory: dirname(path),
    modules: new Map([[`${flavour.name}.settings`, generatorSettings]]),
  });
}

/** The settings file, between the caller's defaults and overrides, over the flavour's defaults. */
export function loadSettings(options: SetupOptions, flavour: Flavour): { settings: Settings; filesRead: string[] } {
  const file = options.settingsFile === undefined ? undefined : evaluate(options.settingsFile, options, flavour);
  const settings = new Settings([...(options.defaults ?? []), ...(file?.values ?? []), ...(options.overrides ?? [])]);
  settings.definitions = file?.definitions ?? new Map();
  settings.notices.push(...(file?.notices ?? []));
  for (const [name, value] of settings) if (value instanceof UnknownValue) settings.unknown.set(name, value);
  const defaults = flavour.defaults();
  upgradeRetiredSettings(settings, defaults);
  normalizeSettings(settings, defaults);
  return { settings, filesRead: file?.filesRead ?? [] };
}

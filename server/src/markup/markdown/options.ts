import type { Options, OptionValue } from '../reader.ts';

export function asOptions(value: OptionValue | undefined): Options {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Options) : {};
}

export function textOption(value: OptionValue | undefined, fallback: string): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : fallback;
}

/** Python-Markdown also takes words such as 'yes' and 'off'. Anything else is undefined. */
export function flagOption(value: OptionValue | undefined): boolean | undefined {
  if (typeof value === 'boolean' || typeof value === 'number') return Boolean(value);
  if (typeof value !== 'string') return undefined;
  if (/^(true|yes|y|on|1)$/i.test(value)) return true;
  return /^(false|no|n|off|0|none)$/i.test(value) ? false : undefined;
}

/** An option whose default is a text or a flag is read as one. The others stay as they were given. */
export function withDefaults<Defaults extends Options>(
  defaults: Defaults | undefined,
  given: Options,
): Defaults & Options {
  const options = { ...given };
  for (const [name, fallback] of Object.entries(defaults ?? {})) {
    if (typeof fallback === 'string') options[name] = textOption(given[name], fallback);
    else if (typeof fallback === 'boolean') options[name] = flagOption(given[name]) ?? fallback;
    else options[name] ??= fallback;
  }
  return options as Defaults & Options;
}

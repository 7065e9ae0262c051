import { escapePattern } from '../../core/patterns.ts';
import type { Options, OptionValue } from '../reader.ts';
import { BASE_SYNTAX } from './base-syntax.ts';
import type { MarkdownExtension, Stages, Steps, Syntax } from './extension.ts';
import { asOptions, textOption, withDefaults } from './options.ts';

/** What the MARKDOWN setting selects, with the steps of each stage in their order. */
export type Dialect = { readonly [Stage in keyof Stages]: readonly Stages[Stage][] } & {
  readonly extensions: ReadonlyMap<MarkdownExtension, Options>;
  /** The names of those that are not built in. */
  readonly missing: readonly string[];
  /** Text that this does not match needs none of the fixed inline passes. */
  readonly anyTrigger: RegExp;
  readonly escapable: string;
  readonly xhtml: boolean;
  readonly tabLength: number;
};

/** As in Pelican, a key of `extension_configs` switches its extension on. */
function choose(options: Options, known: readonly MarkdownExtension[]): Pick<Dialect, 'extensions' | 'missing'> {
  const configs = new Map(Object.entries(asOptions(options.extension_configs)));
  const listed = Array.isArray(options.extensions) ? options.extensions : [];
  const extensions = new Map<MarkdownExtension, Options>();
  const missing: string[] = [];
  const enable = (name: string, config: OptionValue | undefined): boolean => {
    const found = known.find((extension) => extension.name === name);
    if (found) extensions.set(found, withDefaults(found.options, { ...extensions.get(found), ...asOptions(config) }));
    for (const part of found?.includes ?? []) enable(part, asOptions(config)[part]);
    return found !== undefined;
  };
  for (const written of new Set([...listed, ...configs.keys()])) {
    const spelling = textOption(written, 'an extension object');
    const name = /^markdown\.extensions\.(\w+)(?:[:.]\w+)?$/.exec(spelling)?.[1] ?? spelling;
    if (!enable(name, configs.get(spelling))) missing.push(spelling);
  }
  for (const { name, standsIn } of known.filter((extension) => !extensions.has(extension))) {
    if (standsIn?.for.some((other) => missing.includes(other))) enable(name, standsIn.options);
  }
  return { extensions, missing };
}

function inOrder<Step>(tables: readonly (Steps<Step> | undefined)[]): Step[] {
  const steps = Object.values<Steps<Step>[string]>(Object.assign({}, ...tables));
  return steps.sort(([first], [second]) => second - first).map(([, step]) => step);
}

export function readDialect(options: Options, known: readonly MarkdownExtension[]): Dialect {
  const { extensions, missing } = choose(options, known);
  const enabled = known.filter((extension) => extensions.has(extension));
  const syntaxes: Syntax[] = [BASE_SYNTAX, ...enabled];
  const inlinePasses = inOrder(syntaxes.map((syntax) => syntax.inlinePasses));
  const triggers = inlinePasses.flatMap((pass) => ('trigger' in pass ? escapePattern(pass.trigger) : []));
  const tabLength = Math.trunc(Number(options.tab_length));
  return {
    extensions,
    missing,
    preprocessors: inOrder(syntaxes.map((syntax) => syntax.preprocessors)),
    blockRules: inOrder(syntaxes.map((syntax) => syntax.blockRules)),
    inlinePasses,
    treePasses: inOrder(syntaxes.map((syntax) => syntax.treePasses)),
    postprocessors: inOrder(syntaxes.map((syntax) => syntax.postprocessors)),
    anyTrigger: new RegExp(triggers.join('|')),
    escapable: `\\\`*_{}[]()>#+-.!${enabled.map(({ escapable = '' }) => escapable).join('')}`,
    xhtml: !/^html/i.test(textOption(options.output_format, 'xhtml')),
    tabLength: tabLength >= 1 && tabLength <= 16 ? tabLength : 4,
  };
}

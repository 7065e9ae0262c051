import {
  asString,
  binary,
  call,
  defineFunction,
  type Keywords,
  Markup,
  numericValue,
  PyDict,
  str,
  typeError,
  type Value,
} from '../../python/index.ts';
import type { Environment } from '../environment.ts';
import { type Context, ContextFunction } from '../runtime/context.ts';

export interface Translations {
  gettext(message: string, context?: string): string;
  ngettext(singular: string, plural: string, count: number, context?: string): string;
}

export const nullTranslations: Translations = {
  gettext: (message) => message,
  ngettext: (singular, plural, count) => (count === 1 ? singular : plural),
};

const newStyleEnvironments = new WeakSet<Environment>();

export function isNewStyle(environment: Environment): boolean {
  return newStyleEnvironments.has(environment);
}

/** `_`, which calls whatever `gettext` is where it is used. */
export class GettextAlias extends ContextFunction {
  readonly typeName = 'function';

  invoke(caller: Context, args: readonly Value[], keywords?: Keywords): Value {
    const target = caller.resolve('gettext') ?? caller.environment.undefined('gettext');
    return caller.call(target, args, keywords);
  }

  override call(): Value {
    throw typeError('This function can be called only from a template.');
  }
}

/** In the new style, a function fills the message's `%(name)s` places from its named arguments. */
class FormattingGettext extends ContextFunction {
  readonly typeName = 'function';

  constructor(
    private readonly translate: Value,
    private readonly parameters: readonly string[],
  ) {
    super();
  }

  invoke(caller: Context | undefined, args: readonly Value[], keywords?: Keywords): Value {
    const message = call(this.translate, args);
    const variables = new PyDict(keywords);
    for (const name of ['context', 'num']) {
      if (this.parameters.includes(name) && !variables.has(name))
        variables.set(name, args[this.parameters.indexOf(name)]);
    }
    return binary('%', caller?.autoescape ? new Markup(str(message)) : message, variables);
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    return this.invoke(undefined, args, keywords);
  }
}

/** A message that has no translation stays the value that it was, safe or not. */
function keepOriginal(translated: string, ...originals: Value[]): Value {
  const original = originals.find((message) => str(message) === translated);
  return original === undefined ? translated : original;
}

/** Adds `gettext`, `ngettext`, `pgettext` and `npgettext`, which `_` and `trans` of the i18n extension use. */
export function installTranslations(environment: Environment, translations: Translations, newstyle: boolean): void {
  const single = (context: Value | undefined, message: Value): Value =>
    keepOriginal(translations.gettext(str(message), asString(context)), message);
  const counted = (context: Value | undefined, singular: Value, plural: Value, count: Value): Value =>
    keepOriginal(
      translations.ngettext(str(singular), str(plural), Number(numericValue(count)), asString(context)),
      singular,
      plural,
    );
  const functions: [string, string, (...args: Value[]) => Value][] = [
    ['gettext', 'message', (message) => single(undefined, message)],
    ['ngettext', 'singular, plural, num', (singular, plural, count) => counted(undefined, singular, plural, count)],
    ['pgettext', 'context, message', single],
    ['npgettext', 'context, singular, plural, num', counted],
  ];
  for (const [name, signature, body] of functions) {
    const plain = defineFunction(name, signature, body);
    environment.globals.set(name, newstyle ? new FormattingGettext(plain, signature.split(', ')) : plain);
  }
  if (newstyle) newStyleEnvironments.add(environment);
  else newStyleEnvironments.delete(environment);
}

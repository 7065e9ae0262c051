import { type Environment, Undefined } from '../../jinja/index.ts';
import { binary, equals, type Keywords, PyDict, str, typeError, type Value } from '../../python/index.ts';
import type { StandInOptions } from './note.ts';
import { noteStandIn } from './note.ts';

/** For each function: how many arguments come before the message, and whether a plural and a count follow it. */
const FUNCTIONS = [
  { name: '_', leading: 0, isPlural: false },
  { name: 'gettext', leading: 0, isPlural: false },
  { name: 'ngettext', leading: 0, isPlural: true },
  { name: 'pgettext', leading: 1, isPlural: false },
  { name: 'npgettext', leading: 1, isPlural: true },
] as const;

/** Undefined in every way but that it can be called, so that a theme which checks `_ is defined` learns the truth. */
class GettextStandIn extends Undefined {
  constructor(
    private readonly shape: (typeof FUNCTIONS)[number],
    private readonly options: StandInOptions,
  ) {
    super(shape.name);
  }

  /** Themes are written for either style of gettext, so placeholders are filled only when values come with them. */
  override call(args: readonly Value[] = [], keywords: Keywords = new Map()): Value {
    const { name, leading, isPlural } = this.shape;
    const expected = leading + (isPlural ? 3 : 1);
    if (args.length !== expected)
      throw typeError(`${name}() takes ${expected} arguments, but ${args.length} were given`);
    noteStandIn(this.options, 'no translations are installed for gettext', 'shows the text untranslated');
    const [singular, plural, count] = args.slice(leading);
    const message = isPlural && !equals(count, 1) ? plural : singular;
    const values = new Map([...(isPlural ? [['num', count] as const] : []), ...keywords]);
    const placeholders = [...str(message).matchAll(/%\((\w+)\)/g)].map(([, placeholder]) => placeholder);
    const isFilled = placeholders.length > 0 && placeholders.every((placeholder) => values.has(placeholder));
    return isFilled || keywords.size > 0 ? binary('%', message, new PyDict(values)) : message;
  }
}

export function addGettextStandIns({ globals }: Environment, options: StandInOptions): void {
  for (const shape of FUNCTIONS)
    if (!globals.has(shape.name)) globals.set(shape.name, new GettextStandIn(shape, options));
}

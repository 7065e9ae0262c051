import type { ObjectDescription, Table } from './notation.ts';

/** The objects that Jinja itself makes. */
export const engineObjects: Readonly<Record<string, ObjectDescription>> = {
  Loop: {
    help: 'The state of the innermost `for` loop.',
    attributes: {
      index: ['int', 'The number of this turn, from 1.'],
      index0: ['int', 'The number of this turn, from 0.'],
      revindex: ['int', 'The number of turns left, this one included.'],
      revindex0: ['int', 'The number of turns after this one.'],
      first: ['bool', 'Whether this is the first turn.'],
      last: ['bool', 'Whether this is the last turn.'],
      length: ['int', 'The number of items.'],
      depth: ['int', 'How deep a recursive loop is, from 1.'],
      depth0: ['int', 'How deep a recursive loop is, from 0.'],
      previtem: ['unknown', 'The item of the turn before; undefined in the first.'],
      nextitem: ['unknown', 'The item of the next turn; undefined in the last.'],
      cycle: ['(*values) -> unknown', 'Takes the next of the values at each turn.'],
      changed: ['(*values) -> bool', 'Whether the values differ from those of the last call.'],
    },
  },
  Cycler: {
    help: 'Goes round a list of values.',
    attributes: {
      current: ['unknown', 'The value that `next()` will give.'],
      items: ['list[unknown]', 'All the values.'],
      pos: ['int', 'The position of the current value, from 0.'],
      next: ['() -> unknown', 'Gives the current value and moves on.'],
      reset: ['() -> None', 'Goes back to the first value.'],
    },
  },
  Namespace: { help: 'Holds attributes that `set` can change from inside a loop.', attributes: {}, open: true },
};

/** The functions that Jinja and its extensions put in every template. */
export const engineGlobals: Table = {
  range: ['(start, stop=None, step=1) -> list[int]', 'Whole numbers up to, but without, the stop.'],
  dict: ['(**items) -> dict[str, unknown]', 'A dict of the keyword arguments.'],
  namespace: ['(**attributes) -> Namespace', 'An object whose attributes `set` can change from inside a loop.'],
  cycler: ['(*items) -> Cycler', 'An object that goes round the values, also across loops.'],
  joiner: ["(sep=', ') -> unknown", 'A function that gives nothing at first and the separator afterwards.'],
  lipsum: ['(n=5, html=True, min=20, max=100) -> str', 'Paragraphs of placeholder text.'],
  _: ['(message, **values) -> str', 'Translates a message; short for `gettext`.'],
  gettext: ['(message, **values) -> str', 'Translates a message.'],
  ngettext: ['(singular, plural, count, **values) -> str', 'Translates a message in the form that suits the count.'],
  pgettext: ['(context, message, **values) -> str', 'Translates a message as it is meant in a context.'],
  npgettext: ['(context, singular, plural, count, **values) -> str', 'Translates by context and count.'],
  raise: ['(message) -> None', 'Stops the build with the message.'],
};

export const GETTEXT_FUNCTIONS = ['_', 'gettext', 'ngettext', 'pgettext', 'npgettext'];

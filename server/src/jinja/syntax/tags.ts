export interface TagDescription {
  readonly name: string;
  /** Tags that divide its body, such as `else`. */
  readonly middle?: readonly string[];
  readonly end?: string;
  readonly help: string;
}

export const builtinTags: readonly TagDescription[] = [
  { name: 'if', middle: ['elif', 'else'], end: 'endif', help: 'Shows its body when a condition holds.' },
  {
    name: 'for',
    middle: ['else'],
    end: 'endfor',
    help: 'Repeats its body for each item; `else` runs if there is none.',
  },
  { name: 'block', end: 'endblock', help: 'Names a part that child templates can replace.' },
  { name: 'extends', help: 'Makes this template a child of another, whose blocks it fills.' },
  { name: 'include', help: 'Renders another template here, with the current variables.' },
  { name: 'set', end: 'endset', help: 'Assigns a value to a variable or, without `=`, the text up to `endset`.' },
  { name: 'with', end: 'endwith', help: 'Sets variables that exist only in its body.' },
  { name: 'macro', end: 'endmacro', help: 'Defines a reusable piece of template that takes arguments.' },
  { name: 'call', end: 'endcall', help: 'Calls a macro and hands it this body as `caller()`.' },
  { name: 'import', help: "Binds another template's macros and variables to one name." },
  { name: 'from', help: 'Imports single macros or variables from another template.' },
  { name: 'filter', end: 'endfilter', help: 'Passes its body through a filter.' },
  { name: 'autoescape', end: 'endautoescape', help: 'Turns HTML escaping on or off in its body.' },
  { name: 'raw', end: 'endraw', help: 'Prints its body as it is written, Jinja syntax included.' },
  { name: 'print', help: 'Prints expressions, as `{{ }}` does.' },
];

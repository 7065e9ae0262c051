import { PyDateTime, strftime } from '../../../python/index.ts';
import { MarkupError } from '../document.ts';
import { roleNamed, wrappingRole } from '../inline/roles.ts';
import { childElements, type Element } from '../nodes.ts';
import { joinLines } from '../source.ts';
import { type Directives, type DirectiveUse, FLAG, SHORT, WORDS } from './directive.ts';

const LAST_CODE_POINT = 0x10ffff;

function definitionOf({ substitution, name }: DirectiveUse): Element {
  if (!substitution)
    throw new MarkupError(`The "${name}" directive works only in a substitution: ".. |name| ${name}:: …".`);
  return substitution;
}

function characterOf(code: string): string {
  const hexadecimal = /^(?:0x|x|\\x|U\+?|\\u)([\da-f]+)$|^&#x([\da-f]+);$/i.exec(code);
  if (!hexadecimal && !/^\d+$/.test(code)) return code;
  const codePoint = hexadecimal ? Number.parseInt(hexadecimal[1] ?? hexadecimal[2], 16) : Number(code);
  if (codePoint > LAST_CODE_POINT) throw new MarkupError(`"${code}" is not a character's code.`);
  return String.fromCodePoint(codePoint);
}

/** Directives that define a substitution's value or a role. */
export const definitionDirectives: Directives = {
  replace: {
    content: 'required',
    run(use) {
      definitionOf(use);
      const [first, ...rest] = childElements(use.parser.block('container', use.content));
      if (first?.type !== 'paragraph' || rest.length > 0)
        throw new MarkupError('The "replace" directive holds one paragraph.');
      return first.children;
    },
  },
  unicode: {
    argument: 'required',
    options: { trim: FLAG, ltrim: FLAG, rtrim: FLAG },
    run(use) {
      const both = use.options.has('trim');
      definitionOf(use).trims = { left: both || use.options.has('ltrim'), right: both || use.options.has('rtrim') };
      return [
        use.argument
          .split(/(?:^|\s)\.\. /)[0]
          .split(/\s+/)
          .map(characterOf)
          .join(''),
      ];
    },
  },
  date: {
    content: 'optional',
    run(use) {
      definitionOf(use);
      return [strftime(PyDateTime.now(), joinLines(use.content) || '%Y-%m-%d')];
    },
  },
  role: {
    argument: 'required',
    ignoresBlankLines: true,
    options: { class: WORDS, format: SHORT, language: SHORT },
    run({ document, argument, options }) {
      const [, name, baseName] = /^([^\s()]+) *(?:\( *([^\s()]+) *\))?$/.exec(argument) ?? [];
      if (!name) throw new MarkupError('A role is defined as "name" or "name(base)".');
      const base = baseName ? roleNamed(document, baseName) : wrappingRole('span');
      const own = new Map([['class', name], ...options]);
      document.roles.set(name.toLowerCase(), (use) =>
        base({ ...use, options: new Map([...own, ...(use.options ?? [])]) }),
      );
      return [];
    },
  },
  'default-role': {
    argument: 'optional',
    argumentIsOneWord: true,
    run({ document, argument }) {
      const name = argument || 'title-reference';
      roleNamed(document, name);
      document.defaultRole = name;
      return [];
    },
  },
};

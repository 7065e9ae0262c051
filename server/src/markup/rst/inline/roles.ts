import { codeSpans } from '../code-spans.ts';
import { type Document, MarkupError } from '../document.ts';
import { classNames } from '../names.ts';
import { dropEscapes, type ElementType, element, type Node, restoreEscapes } from '../nodes.ts';

interface RoleUse {
  readonly document: Document;
  readonly text: string;
  readonly line: number;
  /** From the `role` directive that derived this role from another. */
  readonly options?: ReadonlyMap<string, string>;
}

export type Role = (use: RoleUse) => Node;

const classesOf = ({ options }: RoleUse): string[] => classNames(options?.get('class'));

export function wrappingRole(type: ElementType): Role {
  return (use) => element(type, use.line, [use.text], { classes: classesOf(use) });
}

/** Pelican's own role: `HTML (HyperText Markup Language)`. */
const abbreviation: Role = ({ text, line }) => {
  const open = text.indexOf('(');
  if (open < 0 || !text.endsWith(')')) return element('abbr', line, [text]);
  return element('abbr', line, [text.slice(0, open).trim()], {
    attributes: { title: dropEscapes(text.slice(open + 1, -1)) },
  });
};

const code: Role = (use) => {
  const language = use.options?.get('language');
  const spans = codeSpans(use.document, restoreEscapes(use.text), language, use.line);
  return element('literal', use.line, spans, { classes: ['code', ...classesOf(use), ...(language ? [language] : [])] });
};

const raw: Role = (use) => {
  const format = use.options?.get('format');
  if (!use.document.settings.raw_enabled) throw new MarkupError('Raw markup is turned off by "raw_enabled".');
  if (!format) throw new MarkupError('The "raw" role needs a format: derive a role from it with the "role" directive.');
  return /\bhtml\b/i.test(format)
    ? element('raw', use.line, [restoreEscapes(use.text)], { classes: classesOf(use) })
    : '';
};

const pep: Role = (use) => {
  if (!/^\d{1,4}$/.test(use.text))
    throw new MarkupError(`A PEP number is from 0 to 9999, not "${dropEscapes(use.text)}".`);
  const uri = `${use.document.settings.pep_base_url}pep-${use.text.padStart(4, '0')}`;
  return element('reference', use.line, [`PEP ${use.text}`], { uri, classes: classesOf(use) });
};

const rfc: Role = (use) => {
  const [, number, section = ''] = /^0*([1-9]\d*)(#.*)?$/.exec(dropEscapes(use.text)) ?? [];
  if (!number) throw new MarkupError(`An RFC number is 1 or more, not "${dropEscapes(use.text)}".`);
  const uri = `${use.document.settings.rfc_base_url}rfc${number}.html${section}`;
  return element('reference', use.line, [`RFC ${number}`], { uri, classes: classesOf(use) });
};

const ROLES: Readonly<Record<string, Role>> = {
  abbr: abbreviation,
  'abbreviation ab': wrappingRole('abbr'),
  'acronym ac': wrappingRole('acronym'),
  code,
  emphasis: wrappingRole('emphasis'),
  literal: wrappingRole('literal'),
  math: (use) => element('math', use.line, [restoreEscapes(use.text)], { classes: classesOf(use) }),
  'pep-reference pep': pep,
  raw,
  'rfc-reference rfc': rfc,
  strong: wrappingRole('strong'),
  'subscript sub': wrappingRole('sub'),
  'superscript sup': wrappingRole('sup'),
  'title-reference title t': wrappingRole('cite'),
};

const standardRoles = new Map(
  Object.entries(ROLES).flatMap(([names, role]) => names.split(' ').map((name) => [name, role] as const)),
);

export function roleNamed(document: Document, name: string): Role {
  const role = document.roles.get(name.toLowerCase()) ?? standardRoles.get(name.toLowerCase());
  if (role) return role;
  throw new MarkupError(`Preen knows no role "${name}".`, undefined, 'rst-unknown-role');
}

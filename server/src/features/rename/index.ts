import { basename } from 'pathe';
import type { Span } from '../../core/lines.ts';
import { InputError } from '../../core/notice.ts';
import type { Place } from '../../project/index.ts';
import { type Change, groupEdits } from '../change.ts';
import type { Cursor } from '../cursor.ts';
import { blocksNamed } from '../inheritance.ts';
import { type Mention, mentionAt } from '../mentions.ts';
import { linkAt } from '../navigation/links.ts';
import { sameMentions } from '../navigation/references.ts';
import { checkEditable } from '../subject.ts';
import { blockClash, conditionalClash, variableClash } from './clashes.ts';
import { renameTemplate } from './files.ts';

const RESERVED = new Set(
  'and or not in is if else true false none True False None loop self super caller varargs kwargs'.split(' '),
);

/** Refuses a name that Jinja would not read as a variable's. */
export function checkName(name: string): void {
  if (!/^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(name)) {
    throw new InputError(`"${name}" is no name: use letters, digits and underscores, and do not start with a digit.`);
  }
  if (RESERVED.has(name)) throw new InputError(`"${name}" has a meaning of its own in Jinja.`);
}

/** The name that a rename at the cursor would change. Throws an `InputError` that says why a name cannot change. */
export function renameSpanAt(cursor: Cursor): Span | undefined {
  checkEditable(cursor);
  const link = linkAt(cursor);
  if (link?.kind === 'template') return link.span;
  const mention = mentionAt(cursor);
  if (mention) renameableMentions(cursor, mention);
  return mention?.span;
}

export function renameAt(cursor: Cursor, newName: string): Change | undefined {
  checkEditable(cursor);
  const link = linkAt(cursor);
  if (link?.kind === 'template') return renameTemplate(cursor.analysis, link.target, newName);
  const mention = mentionAt(cursor);
  if (!mention) return undefined;
  const mentions = renameableMentions(cursor, mention);
  if (newName === mention.name) return { edits: new Map() };
  checkName(newName);
  const clash =
    mention.kind === 'block' ? blockClash(cursor, mention.name, newName) : variableClash(cursor, mentions, newName);
  if (clash) throw new InputError(`"${newName}" is already in use in ${clash}.`);
  const own = mentions.filter((found) => isOwn(cursor, found));
  const left = new Set(mentions.filter((found) => !isOwn(cursor, found)).map(({ path }) => basename(path)));
  const borrowed = cursor.analysis.project.templates.roots.findLast(({ isBorrowed }) => isBorrowed);
  return {
    edits: groupEdits(own.map(({ path, span }) => ({ path, ...span, text: newName }))),
    warning:
      left.size > 0
        ? `"${mention.name}" is still used by the templates that come from ${borrowed?.label ?? 'elsewhere'}: ${[...left].join(', ')}.`
        : undefined,
  };
}

function isOwn({ analysis, document }: Cursor, { path }: Pick<Place, 'path'>): boolean {
  return path === document.path || analysis.project.isTemplate(path);
}

function renameableMentions(cursor: Cursor, mention: Mention): Mention[] {
  const { analysis, document } = cursor;
  const { name, kind, definitions } = mention;
  if (kind !== 'block' && (definitions.length === 0 || RESERVED.has(name))) {
    throw new InputError(`"${name}" is not defined in a template, so it cannot be renamed here.`);
  }
  const mentions = sameMentions(cursor, mention);
  const origins =
    kind === 'block'
      ? blocksNamed(cursor, analysis.ancestorsOf(document.path), name).map(({ owner }) => owner)
      : [...new Set(mentions.filter((found) => isOwn(cursor, found)).map((found) => found.definitions))].flat();
  const foreign = origins.find((origin) => !isOwn(cursor, origin));
  if (foreign) throw new InputError(`"${name}" comes from ${foreign.path}, which is not one of your templates.`);
  if (kind !== 'block') checkUnshared(cursor, mentions);
  return mentions;
}

/** Refuses a variable that is read under its name where something else may hold the value instead. */
function checkUnshared(cursor: Cursor, mentions: readonly Mention[]): void {
  const [{ name }] = mentions;
  const shared = mentions.find(({ meaning }) => meaning && 'origin' in meaning && meaning.isAlsoSupplied);
  if (shared)
    throw new InputError(
      `On some pages, the "${name}" in ${basename(shared.path)} is ${cursor.analysis.project.framework.name}’s own.`,
    );
  const conditional = conditionalClash(cursor, mentions);
  if (conditional) throw new InputError(`In ${conditional}, an "if" decides between this "${name}" and another one.`);
}

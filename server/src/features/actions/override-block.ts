import { InputError } from '../../core/notice.ts';
import { nodesAt } from '../../jinja/index.ts';
import { type Change, lineEndOf } from '../change.ts';
import { inheritedBlocks, type OwnedBlock } from '../inheritance.ts';
import type { Subject } from '../subject.ts';
import { type Action, offer, type Selection } from './action.ts';

/** The parents' blocks that this template does not override yet. */
export function overridableBlocks(subject: Subject): OwnedBlock[] {
  const own = subject.analysis.blocksOf(subject.document.path);
  return inheritedBlocks(subject).filter(({ name }) => !own.has(name));
}

/** Offered on the `extends` tag and between a child's blocks. */
export function overrideActions(selection: Selection): Action[] {
  const [, statement] = nodesAt(selection.document.tree, selection.span.start);
  if (statement && statement.type !== 'Extends' && statement.type !== 'Text') return [];
  return overridableBlocks(selection).flatMap(({ name, owner }) =>
    offer(`Override block "${name}" of ${owner.name}`, 'refactor.rewrite', () => overrideBlock(selection, name)),
  );
}

/** Adds the block at the end. It holds only `super()`, on one line, so that pages stay as they were. */
export function overrideBlock(subject: Subject, name: string): Change {
  const { path, text, tree } = subject.document;
  const inherited = overridableBlocks(subject).find((block) => block.name === name);
  if (!inherited) {
    const isOwn = subject.analysis.blocksOf(path).has(name);
    throw new InputError(isOwn ? `This template already has a block "${name}".` : `No parent has a block "${name}".`);
  }
  const { blockStart, blockEnd, variableStart, variableEnd } = subject.analysis.project.environment.options;
  const body = inherited.block.required ? '' : `${variableStart} super() ${variableEnd}`;
  const block = `${blockStart} block ${name} ${blockEnd}${body}${blockStart} endblock ${blockEnd}`;
  const lineEnd = lineEndOf(text);
  // After a tag that is still open, the new block would end up inside it.
  const at = tree.body.find((node) => 'unclosed' in node && node.unclosed)?.start ?? text.length;
  const gap = text.endsWith('\n', at) ? lineEnd : lineEnd + lineEnd;
  return { edits: new Map([[path, [{ start: at, end: at, text: gap + block + lineEnd }]]]) };
}

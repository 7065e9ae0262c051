import type { Span } from '../core/lines.ts';
import { type AnyNode, type Call, type Template, transMessage, walk } from '../jinja/index.ts';
import type { Message } from './catalog.ts';

export interface MessageUse {
  readonly message: Message;
  /** The call or the `trans` block. */
  readonly node: AnyNode;
  /** The text to translate. */
  readonly span: Span;
}

type Role = keyof Message | 'domain';

/** The functions that Babel looks for, with what their first arguments hold. */
const FUNCTIONS = new Map<string, readonly Role[]>([
  ['_', ['singular']],
  ['N_', ['singular']],
  ['gettext', ['singular']],
  ['ugettext', ['singular']],
  ['ngettext', ['singular', 'plural']],
  ['ungettext', ['singular', 'plural']],
  ['pgettext', ['context', 'singular']],
  ['npgettext', ['context', 'singular', 'plural']],
  ['dgettext', ['domain', 'singular']],
  ['dngettext', ['domain', 'singular', 'plural']],
]);

function callUse(node: Call): MessageUse | undefined {
  const roles = node.callee.type === 'Name' ? FUNCTIONS.get(node.callee.name) : undefined;
  if (!roles) return undefined;
  const given = node.args.positional.slice(0, roles.length);
  const texts = given.map((value) =>
    value.type === 'Literal' && typeof value.value === 'string' ? value.value : undefined,
  );
  if (roles.some((role, index) => role !== 'domain' && texts[index] === undefined)) return undefined;
  const [context, singular = '', plural] = (['context', 'singular', 'plural'] as const).map(
    (role) => texts[roles.indexOf(role)],
  );
  const span = { start: given[roles.indexOf('singular')].start, end: given[roles.length - 1].end };
  return { message: { context, singular, plural }, node, span };
}

function anyUse(node: AnyNode, newstyle: boolean): MessageUse | undefined {
  if (node.type === 'Call') return callUse(node);
  if (node.type !== 'ExtensionTag' || node.unclosed) return undefined;
  const message = transMessage(node, newstyle);
  return message && { message, node, span: { start: node.tags[0].end, end: node.tags[node.tags.length - 1].start } };
}

/** The message that this node translates, if it is written out. The empty one is a catalog's header. */
export function useOf(node: AnyNode, newstyle: boolean): MessageUse | undefined {
  const use = anyUse(node, newstyle);
  return use?.message.singular ? use : undefined;
}

export function usesIn(tree: Template, newstyle: boolean): MessageUse[] {
  const uses: MessageUse[] = [];
  walk(tree, (node) => {
    const use = useOf(node, newstyle);
    if (use) uses.push(use);
  });
  return uses.sort((left, right) => left.node.start - right.node.start);
}

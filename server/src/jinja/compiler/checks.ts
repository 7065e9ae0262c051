import type { Span } from '../../core/lines.ts';
import type { AnyNode, Identifier, Template } from '../ast.ts';
import type { Environment } from '../environment.ts';
import { walk } from '../walk.ts';
import { assigner, readsName } from './usage.ts';

/** Something that parses, but that Jinja refuses to compile. */
export interface CompileError extends Span {
  readonly kind: 'unknown-filter' | 'unknown-test' | 'assertion';
  readonly message: string;
  readonly name?: string;
  /** It fails only if it runs, as inside an `if`. */
  readonly deferred: boolean;
  /** Set where Python, not Jinja, refuses it. */
  readonly className?: string;
}

export function assertion({ start, end }: Span, message: string, className?: string): CompileError {
  return { kind: 'assertion', message, start, end, deferred: false, ...(className && { className }) };
}

export function repeats(names: readonly Identifier[]): Identifier[] {
  const seen = new Set<string>();
  return names.filter(({ text }) => text !== '' && seen.size === seen.add(text).size);
}

/** Whether a child node is compiled in the scope of the statement around it. */
function sharesScope(parent: AnyNode, child: AnyNode): boolean {
  if (parent.type === 'For') return child === parent.iterable;

  if (parent.type === 'CallBlock') return child === parent.call;
  if (parent.type === 'With' || parent.type === 'ExtensionTag') return child.start < parent.tags[0].end;
  return !['Block', 'Macro', 'AssignBlock', 'FilterBlock', 'Autoescape'].includes(parent.type);
}

/** Jinja lets a missing filter pass under an `if` of the same scope, and in output that a child template drops. */
function isDeferred(node: AnyNode, ancestors: readonly AnyNode[], extendsAt: number): boolean {
  const path = [...ancestors, node];
  for (let index = ancestors.length - 1; index >= 0 && sharesScope(path[index], path[index + 1]); index--) {
    if (path[index].type === 'If' || path[index].type === 'Conditional') return true;
  }
  const isKept = ancestors.some(({ type }) => ['Block', 'Macro', 'CallBlock', 'AssignBlock'].includes(type));
  return node.start > extendsAt && !isKept && ancestors.some(({ type }) => type === 'Output' || type === 'Print');
}

function* repeatedNameErrors(node: AnyNode): Generator<CompileError> {
  const keywords = 'args' in node ? node.args.keywords : [];
  for (const name of repeats(('parameters' in node ? node.parameters : keywords).map((item) => item.name))) {
    yield assertion(name, `'${name.text}' is given twice.`, 'SyntaxError');
  }
}

function* placementErrors(node: AnyNode, ancestors: readonly AnyNode[]): Generator<CompileError> {
  if (node.type === 'Extends' && ancestors.some(({ type }) => type !== 'If' && type !== 'Template')) {
    yield assertion(node.tags[0].keyword, "'extends' must be at the top level, or inside an 'if' there.");
  }
  if (node.type === 'Name' && node.name === 'loop' && ancestors.some(({ type }) => type === 'For')) {
    const owner = assigner(node, ancestors);
    if (owner && owner.type !== 'With')
      yield assertion(node, "The special variable 'loop' cannot be assigned in a loop.");
  }
  for (const { name } of node.type === 'FromImport' ? node.names : []) {
    if (name.text.startsWith('_')) yield assertion(name, 'A name that starts with an underscore cannot be imported.');
  }
  if (node.type === 'Macro' || node.type === 'CallBlock') {
    const caller = node.parameters.find(({ name }) => name.text === 'caller');
    if (caller && !caller.default && readsName(node.body, 'caller')) {
      yield assertion(caller, "A parameter named 'caller' needs a default.");
    }
  }
}

export function findCompileErrors(environment: Environment, tree: Template): CompileError[] {
  const errors: CompileError[] = [];
  const blockNames: Identifier[] = [];
  const extendsAt = tree.body.find(({ type }) => type === 'Extends')?.end ?? tree.end;
  walk(tree, (node, ancestors) => {
    if (node.type === 'Text' || node.type === 'Literal') return;
    if (node.type === 'Block') blockNames.push(node.name);
    if (node.type === 'ExtensionTag') errors.push(...(environment.tags.get(node.name)?.check?.(node, ancestors) ?? []));
    for (const error of [...repeatedNameErrors(node), ...placementErrors(node, ancestors)]) errors.push(error);
    if (node.type !== 'Filter' && node.type !== 'Test') return;
    const { text: name, start, end } = node.name;
    const kind = node.type === 'Filter' ? 'filter' : 'test';
    if (name === '' || environment.findCallable(kind, name)) return;
    const deferred = isDeferred(node, ancestors, extendsAt);
    errors.push({ kind: `unknown-${kind}`, message: `No ${kind} named '${name}'.`, name, start, end, deferred });
  });
  const twice = repeats(blockNames).map((name) => assertion(name, `The block '${name.text}' is defined twice.`));
  return [...twice, ...errors];
}

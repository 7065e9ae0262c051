import type { Call, Macro, Parameter } from '../../jinja/index.ts';
import type { KnownVariables } from '../../project/index.ts';
import { mapPresent, widen } from '../../types/containers.ts';
import type { CallableType, Type } from '../../types/index.ts';
import { isAbsent, isCallableType, listOf, present, STR, UNDEFINED, UNKNOWN, union } from '../../types/index.ts';
import type { TemplateDocument } from '../model.ts';
import { bindIdentifier } from './bindings.ts';
import { evaluate, evaluateArguments } from './expressions.ts';
import type { ArgumentTypes } from './filters.ts';
import type { Frame } from './frame.ts';
import { followUnlessRepeated } from './repetition.ts';
import { Scope } from './scope.ts';
import { followBody } from './statements.ts';
import { followBlock, once } from './templates.ts';

export const UNKNOWN_ARGUMENTS: ArgumentTypes = { positional: [], keywords: new Map(), isOpen: true };

const IMPLICIT_PARAMETERS: readonly [name: string, type: Type, help: string][] = [
  ['varargs', listOf(UNKNOWN), 'The positional arguments beyond those that the macro names.'],
  ['kwargs', { kind: 'dict', key: STR, value: UNKNOWN }, 'The keyword arguments beyond those that the macro names.'],
  [
    'caller',
    union([{ kind: 'function', name: 'caller', signature: '*args, **kwargs', returns: STR }, UNDEFINED]),
    'Renders the body of the `call` block that called this macro.',
  ],
];

const MACRO_VARIABLES: KnownVariables = new Map(
  IMPLICIT_PARAMETERS.map(([name, type, help]) => [name, { name, type, help, origin: 'parameter', definitions: [] }]),
);

export function macroType(node: Macro, { path, text }: TemplateDocument): CallableType {
  const signature = node.parameters.map(({ start, end }) => text.slice(start, end)).join(', ');
  return { kind: 'macro', name: node.name.text, signature, returns: STR, source: { path, node } };
}

/** The comment that stands directly before a macro. */
export function macroHelp(node: Macro, { text }: TemplateDocument): string | undefined {
  if (!text.slice(Math.max(0, node.start - 80), node.start).includes('#}')) return undefined;
  const before = text.slice(Math.max(0, node.start - 2000), node.start);
  const comment = before.slice(Math.max(0, before.lastIndexOf('{#')));
  return /^\{#-?(.*?)-?#\}[ \t]*\r?\n?[ \t]*$/s.exec(comment)?.[1].trim();
}

export function bindParameters(parameters: readonly Parameter[], args: ArgumentTypes, frame: Frame): void {
  for (const [index, { name, default: fallback }] of parameters.entries()) {
    const defaultType = fallback ? evaluate(fallback, frame, true) : UNDEFINED;
    // Without a call to go by, a parameter named like a page variable most likely holds one.
    const guess = args.isOpen
      ? union([frame.run.vocabulary.onAnyPage.get(name.text)?.type ?? UNKNOWN, UNKNOWN])
      : defaultType;
    bindIdentifier(name, args.positional[index] ?? args.keywords.get(name.text) ?? guess, 'parameter', frame);
  }
}

export function followMacro(macro: CallableType, args: ArgumentTypes, caller: Frame): void {
  const { run, guards, reach, isSwitchedOff } = caller;
  const closure = run.facts.closures.get(macro);
  const node = macro.source?.node;
  if (!closure || !node) return;
  const firstRead = run.namesRead.length;
  once(node, caller, () => {
    const scope = new Scope(closure.scope, MACRO_VARIABLES);
    const frame = { ...closure, run, scope, guards, reach, isSwitchedOff };
    bindParameters(node.parameters, args, frame);
    followUnlessRepeated(node, frame, () => followBody(node.body, { ...frame, scope: scope.continued() }));
  });
  // A statement is repeated when what the caller sees differs, which says nothing about what only the macro sees.
  if (closure.withheldBy) run.namesRead.length = firstRead;
  else if (run.namesRead.slice(firstRead).some((name) => closure.scope.find(name) !== caller.scope.find(name)))
    run.unrepeatableEffects++;
}

/** The results that depend on the arguments. */
function resultOf(callable: CallableType, { positional, keywords }: ArgumentTypes): Type {
  const fields = new Map([...keywords].map(([name, type]) => [name, widen(type)]));
  if (callable.kind === 'function' && callable.name === 'namespace') {
    // A loop may read an attribute before the line that gives it its real value.
    for (const [name, type] of fields) if (isAbsent(type)) fields.set(name, union([UNKNOWN, type]));
    return { kind: 'object', name: 'Namespace', fields };
  }
  if (callable.kind === 'function' && callable.name === 'dict' && positional.length === 0) {
    return { kind: 'dict', key: STR, value: union([...fields.values()]), fields };
  }
  if (callable.name === 'cycle') return widen(union(positional));
  if (callable.name === 'get' && positional[1]) return union([present(callable.returns), positional[1]]);
  return callable.returns;
}

export function evaluateCall({ callee, args }: Call, frame: Frame): Type {
  const [type, argumentTypes] = [evaluate(callee, frame), evaluateArguments(args, frame)];
  if (callee.type === 'Name' && callee.name === 'super') followBlock(frame.overridden ?? [], frame);
  if (callee.type === 'Attribute' && callee.object.type === 'Name' && callee.object.name === 'self') {
    followBlock(frame.inheritance.blocks.get(callee.name.text) ?? [], frame);
  }
  const result = mapPresent(type, (option) => {
    if (!isCallableType(option)) return UNKNOWN;
    followMacro(option, argumentTypes, frame);
    return resultOf(option, argumentTypes);
  });
  return result.kind === 'undefined' ? UNKNOWN : result;
}

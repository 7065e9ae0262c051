import type { Arguments, Conditional, Dict, Expression, Filter, Logical, Name, Subscript } from '../../jinja/index.ts';
import { bounded, itemAt, itemOf, mapPresent, tupleOf, widen } from '../../types/containers.ts';
import type { Type } from '../../types/index.ts';
import { BOOL, listOf, present, presentOptions, STR, UNDEFINED, UNKNOWN, union } from '../../types/index.ts';
import { typeOfValue } from '../../types/value-types.ts';
import { dottedPath, isSettingName, stringOf } from '../templates/syntax.ts';
import { evaluateCall } from './calls.ts';
import { assume, truthOf } from './conditions.ts';
import { type ArgumentTypes, filterResult } from './filters.ts';
import { captureScope, type Frame, findVariable, guardOn, isReached, markPage, observationsOf } from './frame.ts';
import { binaryResult, concatenation, unaryResult } from './operators.ts';

const MAYBE_SET = union([UNKNOWN, UNDEFINED]);

const NO_KEYWORDS: ArgumentTypes['keywords'] = new Map();

/** Works out and records an expression's type. `isTested` says that an undefined value does no harm here. */
export function evaluate(node: Expression, frame: Frame, isTested = false): Type {
  frame.run.steps++;
  captureScope(node, frame);
  const observations = observationsOf(frame);
  const isPath = node.type === 'Name' || node.type === 'Attribute' || node.type === 'Subscript';
  const guard = isPath && frame.guards ? guardOn(frame, dottedPath(node)) : undefined;
  const isUnguarded = isPath && !guard && !isTested;
  if (isUnguarded) observations.unguarded.add(node);
  if (isUnguarded && !frame.isSwitchedOff) observations.relied.add(node);
  const found = node.type === 'Name' ? readName(node, frame, isUnguarded) : typeOfNode(node, frame, isTested);
  const type = guard?.isPresent ? present(found) : found;
  observations.addType(node, type);
  return type;
}

function evaluateEach(nodes: readonly Expression[], frame: Frame, isTested = false): Type[] {
  return nodes.map((node) => evaluate(node, frame, isTested));
}

export function evaluateArguments({ positional, keywords, star, doubleStar }: Arguments, frame: Frame): ArgumentTypes {
  if (star) evaluate(star, frame);
  if (doubleStar) evaluate(doubleStar, frame);
  return {
    positional: evaluateEach(positional, frame),
    keywords:
      keywords.length === 0
        ? NO_KEYWORDS
        : new Map(keywords.map(({ name, value }) => [name.text, evaluate(value, frame)])),
    isOpen: star !== undefined || doubleStar !== undefined,
  };
}

function readName(node: Name, frame: Frame, isUnguarded: boolean): Type {
  const { run, scope, withheldBy } = frame;
  const use = observationsOf(frame).useOf(node);
  const variable = findVariable(frame, node.name);
  run.namesRead.push(node.name);
  if (variable) {
    use.variable ??= variable;
    use.definitions.add(variable.definitions);
  } else if (withheldBy) use.withheldBy = (use.withheldBy ?? new Set()).add(withheldBy);
  // Settings are on every page.
  if (variable?.origin === 'setting') return variable.type;
  use.lostAssignment ??= scope.lostAssignment(node.name);
  if (isReached(frame)) {
    markPage(variable ? use.foundOn : use.missingOn, run);
    if (!variable && isUnguarded && frame.reach !== 'sometimes') markPage(use.surelyMissingOn, run);
  }
  return variable?.type ?? missingName(node, frame);
}

function typeOfNode(node: Exclude<Expression, Name>, frame: Frame, isTested: boolean): Type {
  switch (node.type) {
    case 'Missing':
      return UNKNOWN;
    case 'Literal':
      return typeof node.value === 'string' ? { kind: 'str', value: node.value } : typeOfValue(node.value);
    case 'List':
      return bounded(listOf(union(evaluateEach(node.items, frame, true))));
    case 'Tuple':
      return bounded(tupleOf(evaluateEach(node.items, frame, true)));
    case 'Dict':
      return dictType(node, frame);
    case 'Attribute':
      return attributeOf(evaluate(node.object, frame), node.name.text, frame);
    case 'Subscript':
      return subscriptType(node, frame);
    case 'Slice':
      evaluateEach(
        [node.from, node.to, node.step].filter((part) => part !== undefined),
        frame,
      );
      return UNKNOWN;
    case 'Call':
      return evaluateCall(node, frame);
    case 'Filter':
      return filterType(node, frame, isTested);
    case 'Test':
      evaluate(node.input, frame, true);
      evaluateArguments(node.args, frame);
      return BOOL;
    case 'Unary':
      return unaryResult(node.operator, evaluate(node.operand, frame, node.operator === 'not'));
    case 'Binary':
      return binaryResult(node.operator, evaluate(node.left, frame), evaluate(node.right, frame));
    case 'Logical':
      return logicalType(node, frame, isTested);
    case 'Concat':
      return concatenation(evaluateEach(node.items, frame));
    case 'Compare':
      evaluateEach(
        [node.left, ...node.rest.map(({ operand }) => operand)],
        frame,
        node.rest.every(({ operator }) => !/[<>]/.test(operator)),
      );
      return BOOL;
    case 'Conditional':
      return conditionalType(node, frame, isTested);
  }
}

/** Another site may set the setting, and an unknown program may pass anything. */
function missingName({ name }: Name, frame: Frame): Type {
  if (frame.run.vocabulary.isOpen) return UNKNOWN;
  return isSettingName(name) ? MAYBE_SET : UNDEFINED;
}

function attributeOf(owner: Type, name: string, { run }: Frame): Type {
  return mapPresent(owner, (option) => {
    const exported = run.modules.get(option)?.own().get(name);
    const found = exported ?? run.members.find(option, name);
    return found?.type ?? (option.kind === 'dict' && !option.fields ? option.value : UNKNOWN);
  });
}

function dictType({ entries }: Dict, frame: Frame): Type {
  const keys = entries.map(({ key }) => widen(evaluate(key, frame)));
  // The dict may be updated later, so a value here is only one of those that it may hold.
  const values = entries.map(({ value }) => widen(evaluate(value, frame, true)));
  const fields = entries.flatMap(({ key }, index): [string, Type][] => {
    const name = stringOf(key);
    return name === undefined ? [] : [[name, present(values[index])]];
  });
  return bounded({ kind: 'dict', key: union(keys), value: union(values), fields: new Map(fields) });
}

function indexOf(key: Expression): number | undefined {
  if (key.type === 'Literal') return typeof key.value === 'number' ? key.value : undefined;
  const magnitude = key.type === 'Unary' && key.operator === '-' ? indexOf(key.operand) : undefined;
  return magnitude && -magnitude;
}

function subscriptType(node: Subscript, frame: Frame): Type {
  const [owner, key, index] = [evaluate(node.object, frame), evaluate(node.key, frame), indexOf(node.key)];
  return mapPresent(owner, (option) => {
    if (node.key.type === 'Slice') return option.kind === 'tuple' ? listOf(itemOf(option)) : widen(option);
    const name = key.kind === 'str' ? key.value : undefined;
    if (option.kind === 'dict') return (name === undefined ? undefined : option.fields?.get(name)) ?? option.value;
    if (key.kind === 'str') return name === undefined ? UNKNOWN : attributeOf(option, name, frame);
    return index === undefined ? itemOf(option) : itemAt(option, index);
  });
}

function filterType(node: Filter, frame: Frame, isTested: boolean): Type {
  const name = node.name.text;
  const isDefault = name === 'default' || name === 'd';
  const input = node.input ? evaluate(node.input, frame, isDefault || isTested) : STR;
  const { positional, keywords } = evaluateArguments(node.args, frame);
  return filterResult(name, {
    positional,
    keywords,
    input,
    attributeOf: (owner, member) => attributeOf(owner, member, frame),
  });
}

function logicalType({ operator, left, right }: Logical, frame: Frame, isTested: boolean): Type {
  const goesOnIf = operator === 'and';
  const [leftType, truth] = [evaluate(left, frame, true), truthOf(left, frame)];
  const rightType = evaluate(right, assume(frame, left, truth, goesOnIf), isTested);
  if (truth !== undefined) return truth === goesOnIf ? rightType : leftType;
  return union([...(goesOnIf ? [UNKNOWN] : presentOptions(leftType)), rightType]);
}

function conditionalType({ test, consequent, alternate }: Conditional, frame: Frame, isTested: boolean): Type {
  evaluate(test, frame, true);
  const truth = truthOf(test, frame);
  const ifTrue = evaluate(consequent, assume(frame, test, truth, true), isTested);
  const ifFalse = alternate ? evaluate(alternate, assume(frame, test, truth, false), isTested) : UNDEFINED;
  if (truth === undefined) return union([ifTrue, ifFalse]);
  return truth ? ifTrue : ifFalse;
}

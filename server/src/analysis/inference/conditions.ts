import { remember } from '../../core/maps.ts';
import { type Compare, type Expression, type Test, walk } from '../../jinja/index.ts';
import type { Reach } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { isAbsent, optionsOf } from '../../types/index.ts';
import { dottedPath, isSettingName, namesIn, stringOf } from '../templates/syntax.ts';
import { type Frame, findVariable, type Guard, isReached, lessSure } from './frame.ts';

/** True, false, or undefined where it depends on settings or content. */
type Truth = boolean | undefined;

function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

/** The type of a name where this page fixes it: not for a setting or sample, which another site may change. */
function fixedType(node: Expression, frame: Frame): Type | undefined {
  if (node.type !== 'Name' || frame.run.vocabulary.isOpen) return undefined;
  const variable = findVariable(frame, node.name);
  if (!variable) return isSettingName(node.name) ? undefined : { kind: 'undefined' };
  // Without a known page, any page variable may be there or not.
  const isOpen = variable.origin === 'setting' || (variable.origin === 'page' && !isReached(frame));
  return isOpen ? undefined : variable.type;
}

function truthOfName(node: Expression, frame: Frame): Truth {
  const type = fixedType(node, frame);
  if (!type) return undefined;
  if (optionsOf(type).every(isAbsent)) return false;
  return frame.run.members.describe(type)?.isRecord ? true : undefined;
}

function truthOfTest({ input, name, negated }: Test, frame: Frame): Truth {
  const type = name.text === 'defined' || name.text === 'undefined' ? fixedType(input, frame) : undefined;
  if (!type || type.kind === 'union' || type.kind === 'unknown') return undefined;
  return ((type.kind !== 'undefined') === (name.text === 'defined')) !== negated;
}

/** Decides `page_name == 'index'` and the like. */
function truthOfComparison({ left, rest }: Compare, frame: Frame): Truth {
  const [{ operator, operand }] = rest;
  const [type, text] = [fixedType(left, frame), stringOf(operand)];
  if (rest.length > 1 || !type || text === undefined || (operator !== '==' && operator !== '!=')) return undefined;
  if (!isAbsent(type) && (type.kind !== 'str' || type.value === undefined)) return undefined;
  return (type.kind === 'str' && type.value === text) === (operator === '==');
}

export function truthOf(test: Expression, frame: Frame): Truth {
  switch (test.type) {
    case 'Literal':
      return typeof test.value === 'boolean' ? test.value : undefined;
    case 'Name':
      return truthOfName(test, frame);
    case 'Test':
      return truthOfTest(test, frame);
    case 'Compare':
      return truthOfComparison(test, frame);
    case 'Unary':
      return test.operator === 'not' ? negate(truthOf(test.operand, frame)) : undefined;
    case 'Logical': {
      const decisive = test.operator === 'or';
      const [left, right] = [truthOf(test.left, frame), truthOf(test.right, frame)];
      if (left === decisive || right === decisive) return decisive;
      return left === undefined || right === undefined ? undefined : !decisive;
    }
    default:
      return undefined;
  }
}

/** The paths that hold a value whenever the test comes out as `outcome`. */
function provenPaths(test: Expression, outcome: boolean): string[] {
  if (test.type === 'Unary' && test.operator === 'not') return provenPaths(test.operand, !outcome);
  if (test.type === 'Logical') {
    return (test.operator === 'and') === outcome
      ? [test.left, test.right].flatMap((side) => provenPaths(side, outcome))
      : [];
  }
  const isAbsenceTest = test.type === 'Test' && ['undefined', 'none'].includes(test.name.text);
  const proves = test.type === 'Test' ? (outcome !== test.negated) !== isAbsenceTest : outcome;
  const path = proves ? dottedPath(test.type === 'Test' ? test.input : test) : undefined;
  return path ? [path] : [];
}

interface Condition {
  readonly mentioned: ReadonlySet<string>;
  readonly provenIfTrue: readonly string[];
  readonly provenIfFalse: readonly string[];
  readonly settings: readonly string[];
  readonly readsOnlySettings: boolean;
}

const conditions = new WeakMap<Expression, Condition>();

function conditionOf(test: Expression): Condition {
  return remember(conditions, test, () => {
    const mentioned = new Set<string>();
    walk(test, (node) => {
      const isPath = node.type === 'Name' || node.type === 'Attribute' || node.type === 'Subscript';
      const path = isPath ? dottedPath(node) : undefined;
      if (path) mentioned.add(path);
      // Looking at `article.tags` says nothing about whether `article` is there.
      return path ? false : undefined;
    });
    const names = namesIn(test).map(({ name }) => name);

    return {
      mentioned,
      settings: names.filter(isSettingName),
      provenIfTrue: provenPaths(test, true),
      provenIfFalse: provenPaths(test, false),
      readsOnlySettings: names.every(isSettingName),
    };
  });
}

/** A long `elif` chain would otherwise make every look-up of a guard slower than the last. */
const MOST_GUARDS = 64;

function depthOf(guards: Guard | undefined): number {
  let depth = 0;
  for (let guard = guards; guard; guard = guard.outer) depth++;
  return depth;
}

function reachOfBranch(truth: Truth, outcome: boolean, readsOnlySettings: boolean): Reach {
  if (truth !== undefined) return truth === outcome ? 'always' : 'never';
  return readsOnlySettings ? 'usually' : 'sometimes';
}

/** The frame of the code that runs when `test`, whose truth on this page is `truth`, comes out as `outcome`. */
export function assume(frame: Frame, test: Expression, truth: Truth, outcome: boolean): Frame {
  const { mentioned, provenIfTrue, provenIfFalse, settings, readsOnlySettings } = conditionOf(test);
  const proven = outcome ? provenIfTrue : provenIfFalse;
  let guards = depthOf(frame.guards) > MOST_GUARDS ? undefined : frame.guards;
  for (const path of mentioned) guards = { path, isPresent: proven.includes(path), outer: guards };
  const { vocabulary } = frame.run;
  const asksForFeature = test.type === 'Test' && vocabulary.featureTests?.includes(test.name.text);
  const needsSwitch = asksForFeature || settings.some((name) => !vocabulary.isSwitchedOn?.(name));
  return {
    ...frame,
    guards,
    reach: lessSure(frame.reach, reachOfBranch(truth, outcome, readsOnlySettings)),
    isSwitchedOff: frame.isSwitchedOff || (outcome && needsSwitch),
  };
}

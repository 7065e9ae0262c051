import type { Body, ExtensionTag, For, If, Statement, UnknownTag } from '../../jinja/index.ts';
import { itemOf, widen } from '../../types/containers.ts';
import type { Type } from '../../types/index.ts';
import { STR, UNDEFINED, UNKNOWN, union } from '../../types/index.ts';
import { tokensIn } from '../templates/documents.ts';
import { bindBodyVariables, bindIdentifier, bindTarget, nested } from './bindings.ts';
import { bindParameters, macroHelp, macroType, UNKNOWN_ARGUMENTS } from './calls.ts';
import { assume, truthOf } from './conditions.ts';
import { evaluate } from './expressions.ts';
import { captureScope, type Frame, lessSure } from './frame.ts';
import { followUnlessRepeated } from './repetition.ts';
import { followBlock, followImport, followInclude, followTemplate, loadedBy } from './templates.ts';

const REPEATABLE = new Set<Statement['type']>(['If', 'For', 'Include', 'With', 'ExtensionTag']);

export function followBody(body: Body, frame: Frame): void {
  frame.run.facts.followed.add(body);
  for (const statement of body) {
    if (frame.run.facts.watch?.ignores(statement)) continue;
    if (REPEATABLE.has(statement.type)) followUnlessRepeated(statement, frame, () => follow(statement, frame));
    else follow(statement, frame);
  }
}

function follow(statement: Statement, frame: Frame): void {
  frame.run.steps++;
  captureScope(statement, frame);
  FOLLOWERS[statement.type]?.(statement as never, frame);
}

/** Code that this page skips still needs types, but once is enough. */
function followSkipped(body: Body, frame: Frame): void {
  if (frame.run.facts.followed.has(body)) return;
  const { extension } = frame.inheritance;
  const assigned = frame.scope.attempt(() => followBody(body, { ...frame, reach: 'never' }));
  for (const { name, origin } of assigned.values()) {
    // Later uses are undefined on this page, but they still mean this variable.
    const isNew = !frame.scope.find(name) && !frame.run.vocabulary.onAnyPage.has(name);
    if (isNew) frame.scope.bind({ name, origin, type: UNDEFINED });
  }
  frame.inheritance.extension = extension;
}

function followIf({ branches, otherwise }: If, outer: Frame): void {
  const possible: (() => void)[] = [];
  let frame = outer;
  let isDecided = false;
  const add = (body: Body, bodyFrame: Frame, isSkipped: boolean): void => {
    if (isSkipped) followSkipped(body, bodyFrame);
    else possible.push(() => followBody(body, bodyFrame));
  };
  for (const { test, body } of branches) {
    evaluate(test, frame, true);
    const truth = truthOf(test, frame);
    add(body, assume(frame, test, truth, true), isDecided || truth === false);
    frame = assume(frame, test, truth, false);
    isDecided ||= truth === true;
  }
  add(otherwise, frame, isDecided);
  outer.scope.oneOf(possible);
}

function loopType(item: Type): Type {
  const neighbour = union([item, UNDEFINED]);
  return {
    kind: 'object',
    name: 'Loop',
    fields: new Map([
      ['previtem', neighbour],
      ['nextitem', neighbour],
    ]),
  };
}

function followFor(loop: For, outer: Frame): void {
  const iterable = itemOf(evaluate(loop.iterable, outer));
  // A recursive loop goes on to items that the first list says nothing about.
  const known = loop.recursive ? union([iterable, UNKNOWN]) : widen(iterable);
  const item = iterable.kind === 'undefined' ? UNKNOWN : known;
  const uncertain = { ...outer, reach: lessSure(outer.reach, 'usually') };
  let frame = nested(uncertain);
  bindTarget(loop.target, item, 'loop', frame);
  if (loop.condition) {
    evaluate(loop.condition, frame, true);
    frame = assume(frame, loop.condition, undefined, true);
  }
  frame.scope.bind({ name: 'loop', type: loopType(item), origin: 'loop', help: 'The state of the innermost loop.' });
  const targets = new Set(frame.scope.own().keys());
  followBody(loop.body, frame);
  for (const { name, origin, definitions } of frame.scope.own().values()) {
    if (origin === 'local' && !targets.has(name) && definitions[0]) outer.scope.markLost(name, definitions[0]);
  }
  for (const [name, place] of frame.scope.lostHere())
    if (!frame.scope.own().has(name)) outer.scope.markLost(name, place);
  followBody(loop.otherwise, nested(uncertain));
}

function followExtensionTag(tag: ExtensionTag, outer: Frame): void {
  for (const expression of tag.expressions) {
    if (tag.name !== 'require') evaluate(expression, outer, tag.name === 'orderblocks');
    else for (const document of loadedBy(expression, outer).certain) followTemplate(document, nested(outer));
  }
  const frame = nested(outer);
  bindBodyVariables(tag.name, frame);
  for (const { target, value } of tag.bindings) bindTarget(target, widen(evaluate(value, outer)), 'local', frame);
  followBody(tag.body, frame);
}

/** A tag that we cannot parse may bind any name that it mentions. */
function followUnknownTag(tag: UnknownTag, frame: Frame): void {
  const { document, scope } = frame;
  const mentioned = tokensIn(document, tag).flatMap(({ type, value }) => (type === 'name' ? [value] : []));
  bindBodyVariables(tag.name, frame);
  for (const name of mentioned.slice(1)) if (!scope.find(name)) scope.bind({ name, type: UNKNOWN, origin: 'local' });
}

type Followers = { [Type in Statement['type']]?: (node: Extract<Statement, { type: Type }>, frame: Frame) => unknown };

const FOLLOWERS: Followers = {
  Text: (node, { run, isSwitchedOff }) => isSwitchedOff || run.facts.usualTexts.add(node),
  Output: ({ value }, frame) => evaluate(value, frame),
  Print: ({ values }, frame) => values.map((value) => evaluate(value, frame)),
  If: followIf,
  For: followFor,
  Assign: ({ target, value }, frame) => bindTarget(target, evaluate(value, frame), 'local', frame),
  AssignBlock({ target, filter, body }, frame) {
    followBody(body, nested(frame));
    bindTarget(target, filter ? evaluate(filter, frame) : STR, 'local', frame);
  },
  With({ assignments, body }, outer) {
    const frame = nested(outer);
    for (const { target, value } of assignments) bindTarget(target, evaluate(value, outer), 'local', frame);
    followBody(body, frame);
  },
  Block({ name, scoped }, frame) {
    frame.run.unrepeatableEffects++;
    // A child's outermost blocks are shown where its parent puts them.
    if (frame.inheritance.extension && !frame.overridden) return;
    followBlock(frame.inheritance.blocks.get(name.text) ?? [], frame, scoped ? frame.scope : undefined);
  },
  Extends({ template }, frame) {
    const [parent] = loadedBy(template, frame).certain;
    frame.run.unrepeatableEffects++;
    frame.inheritance.extension ??= { parent };
  },
  Include: (node, frame) => followInclude(node, frame),
  Import: (node, frame) => followImport(node, frame),
  FromImport: (node, frame) => followImport(node, frame),
  Macro(node, frame) {
    const type = macroType(node, frame.document);
    frame.run.facts.closures.set(type, frame);
    bindIdentifier(node.name, type, 'macro', frame, macroHelp(node, frame.document));
  },
  CallBlock({ call, parameters, body }, outer) {
    evaluate(call, outer);
    const frame = nested(outer);
    bindParameters(parameters, UNKNOWN_ARGUMENTS, frame);
    followBody(body, frame);
  },
  FilterBlock({ filter, body }, frame) {
    evaluate(filter, frame);
    followBody(body, nested(frame));
  },
  Autoescape({ value, body }, frame) {
    evaluate(value, frame);
    followBody(body, nested(frame));
  },
  ExtensionTag: followExtensionTag,
  UnknownTag: followUnknownTag,
};

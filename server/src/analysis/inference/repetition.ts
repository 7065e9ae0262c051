import { remember } from '../../core/maps.ts';
import type { Statement } from '../../jinja/index.ts';
import type { Variable } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { type Frame, findVariable, type Guard, markPage, type PageMark } from './frame.ts';

/** The circumstances in which a statement was followed, and all that it looked up. */
export interface Visit {
  readonly frame: Frame;
  readonly names: readonly string[];
  readonly variables: readonly (Variable | undefined)[];
  readonly marks: readonly PageMark[];
}

const MOST_VISITS_KEPT = 6;

function isSameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  if (left.kind === 'macro' && right.kind === 'macro') return left.source?.node === right.source?.node;
  if (left.kind === 'str' && right.kind === 'str') return left.value === right.value;
  return left.kind === 'module' && right.kind === 'module' && left.path === right.path;
}

function isSameVariable(left: Variable | undefined, right: Variable | undefined): boolean {
  if (left === right || !left || !right) return left === right;
  const place = left.definitions.at(-1);
  const other = right.definitions.at(-1);
  return isSameType(left.type, right.type) && place?.path === other?.path && place?.span.start === other?.span.start;
}

function areSameGuards(left: Guard | undefined, right: Guard | undefined): boolean {
  if (left === right || !left || !right) return left === right;
  return left.path === right.path && left.isPresent === right.isPresent && areSameGuards(left.outer, right.outer);
}

/** Whether following the statement in `frame` could show nothing that the earlier visit did not. */
function covers({ frame: earlier, names, variables }: Visit, frame: Frame): boolean {
  return (
    (earlier.reach === frame.reach || (earlier.reach === 'always' && frame.reach === 'usually')) &&
    earlier.isSwitchedOff === frame.isSwitchedOff &&
    earlier.withheldBy === frame.withheldBy &&
    areSameGuards(earlier.guards, frame.guards) &&
    names.every((name, index) => isSameVariable(findVariable(frame, name), variables[index]))
  );
}

/**
 * Most of a shared template is the same on every kind of page. A statement that assigns nothing outside itself and
 * holds no block is therefore followed again only when one of the variables that it read differs.
 */
export function followUnlessRepeated(statement: Statement, frame: Frame, follow: () => void): void {
  const { run, scope } = frame;
  const visits = remember(run.facts.visits, statement, (): Visit[] => []);
  const earlier = visits.find((visit) => covers(visit, frame));
  if (earlier) {
    for (const name of earlier.names) run.namesRead.push(name);
    for (const mark of earlier.marks) markPage(mark, run);
    run.steps += earlier.marks.length + earlier.names.length;
    return;
  }
  const { unrepeatableEffects } = run;
  const { writes } = scope;
  const firstRead = run.namesRead.length;
  const firstMark = run.marks.length;
  follow();
  if (run.unrepeatableEffects !== unrepeatableEffects || scope.writes !== writes || visits.length >= MOST_VISITS_KEPT)
    return;
  const names = [...new Set(run.namesRead.splice(firstRead))];
  for (const name of names) run.namesRead.push(name);
  const variables = names.map((name) => findVariable(frame, name));
  visits.push({ frame, names, variables, marks: [...new Set(run.marks.slice(firstMark))] });
}

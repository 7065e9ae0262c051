import type { SuppliedKind } from '../../project/index.ts';
import type { Missing } from '../../python/index.ts';
import type { Diagnostic } from '../model.ts';
import type { Need } from '../names/needs.ts';
import { needsIn } from '../names/needs.ts';
import { siteRequirement } from '../rules/site-requirement.ts';
import type { Snapshot } from '../snapshot.ts';
import { raised, renderError } from './descriptions.ts';
import type { Failure } from './failure.ts';

export interface Verdict extends Pick<Diagnostic, 'code' | 'severity' | 'message'> {
  /** Of the verdicts with the same cause, only the first is reported. */
  readonly cause?: string;
}

const COMPILE_ERRORS = ['TemplateSyntaxError', 'TemplateAssertionError'];
const LOADING_ERRORS = ['TemplateNotFound', 'TemplatesNotFound'];
const SUPPLIED_AS: Partial<Record<Missing['kind'], SuppliedKind>> = {
  variable: 'global',
  filter: 'filter',
  test: 'test',
};

/** A note in place of an error, given once for each name. */
export function requirementNote(name: string, message: string): Verdict {
  return { code: siteRequirement.code, severity: siteRequirement.severity, message, cause: name };
}

export function unlessSupplied(supplier: string, name: string, error: Verdict): Verdict {
  return requirementNote(name, `Unless ${supplier} supplies '${name}', this fails: ${error.message}`);
}

function isRaise({ nodes, error }: Failure): boolean {
  const raises = nodes.some((node) =>
    node.type === 'ExtensionTag'
      ? node.name === 'raise'
      : node.type === 'Call' && node.callee.type === 'Name' && node.callee.name === 'raise',
  );
  return raises && error.className === 'TemplateRuntimeError';
}

/** Whether a rule says all that can be said of the failure, or the user's Python supplies what was missing. */
function isAccountedFor({ error, document }: Failure, snapshot: Snapshot): boolean {
  const { project } = snapshot;
  if (COMPILE_ERRORS.includes(error.className) || document.tree.errors.length > 0)
    return project.isTemplate(document.path);
  if (LOADING_ERRORS.includes(error.className)) return !project.model.evidence.knowsTemplateRoots;
  if (!error.missing?.name) return false;

  const { name } = error.missing;
  const kind = SUPPLIED_AS[error.missing.kind];
  if (kind && project.isSuppliedByUser(kind, name)) return true;
  const isUncertain = (need: Need): boolean => need.isExcused || !!project.model.suppliers.unseenCode(need.kind);
  return needsIn(snapshot, document).some((need) => need.name === name && isUncertain(need));
}

/** A program that Preen does not know may replace any filter, as Ansible does with `random`. */
function mayBeAnotherFilter({ nodes }: Failure, { project }: Snapshot): boolean {
  const { vocabulary, suppliers } = project.model;
  return nodes.at(-1)?.type === 'Filter' && vocabulary.isOpen && suppliers.unseenCode('filter') !== undefined;
}

/** What to say about a failure on a page; nothing where it is said elsewhere or is no fault. */
export function judge(failure: Failure, page: string, snapshot: Snapshot): Verdict | undefined {
  if (isAccountedFor(failure, snapshot)) return undefined;
  const { className, missing } = failure.error;
  const message = `${className}: ${failure.error.message.replace(/\.$/, '')} (rendering ${page}).`;
  if (isRaise(failure)) return { code: raised.code, severity: raised.severity, message };

  const { framework, model } = snapshot.project;
  const kind = missing && SUPPLIED_AS[missing.kind];
  // Every use of one missing name in a file is one fault.
  const cause = kind && `${kind} ${missing.name} ${failure.document.path}`;
  const error = { code: renderError.code, severity: renderError.severity, message, cause };

  // `map` and `select` take a filter or test by its name, which no rule sees.
  const unseen = (kind === 'filter' || kind === 'test') && model.suppliers.unseenCode(kind);
  if (unseen) return unlessSupplied(unseen, missing?.name ?? '', error);
  if (mayBeAnotherFilter(failure, snapshot)) return { ...error, severity: 'warning' };
  return framework.reviseVerdict ? framework.reviseVerdict(error, failure, snapshot) : error;
}

import { conventionalSettings, paginationVariables, readTable, settingGroups } from '../../frameworks/pelican/description/index.ts';
import type { Diagnostic } from '../model.ts';
import { settingMeant } from '../names/missing-names.ts';
import { GETTEXT_FUNCTIONS, GETTEXT_SUPPLIER, isPluginName, needsIn } from '../names/needs.ts';
import { closest } from '../names/spelling.ts';
import { isSuppliedByUser, unseenPython } from '../../frameworks/pelican/project/suppliers.ts';
import { missingGettext } from '../../frameworks/pelican/rules/missing-gettext.ts';
import type { Snapshot } from '../snapshot.ts';
import { isSettingName, namesIn } from '../templates/syntax.ts';
import { isHabitual } from '../templates/word-uses.ts';
import { raised, renderError } from './descriptions.ts';
import type { Failure } from './failure.ts';

/** Of the verdicts with the same `fault`, only the first is reported. */
export type Verdict = Pick<Diagnostic, 'code' | 'severity' | 'message'> & { readonly fault?: string };

const COMPILE_ERRORS = ['TemplateSyntaxError', 'TemplateAssertionError'];

function isPelicanSetting(name: string): boolean {
  return Object.values(settingGroups).some((group) => group !== conventionalSettings && readTable(group).has(name));
}

/** Whether a rule reports the failure already, or the user's Python supplies what was missing. */
function isAccountedFor({ error, document }: Failure, snapshot: Snapshot): boolean {
  const { project } = snapshot;
  if (COMPILE_ERRORS.includes(error.className) || document.tree.errors.length > 0)
    return project.isTemplate(document.path);
  const [, kind, callable] = /^No (filter|test) named '(.*)'/.exec(error.message) ?? [];
  const [, variable] = /^'(\w+)' is undefined/.exec(error.message) ?? [];
  if (callable && isSuppliedByUser(project, kind === 'test' ? 'tests' : 'filters', callable)) return true;
  if (variable && isSuppliedByUser(project, 'globals', variable)) return true;
  // A site can paginate any list, so for a lone theme the warning about these variables is enough.
  const isList = !snapshot.pageKindsOf(document.path).some((page) => page === 'article' || page === 'page');
  if (project.kind === 'theme' && isList && readTable(paginationVariables).has(variable)) return true;
  const name = callable ?? variable ?? /has no attribute '(\w+)'/.exec(error.message)?.[1];
  if (needsIn(snapshot, document).some((need) => need.name === name && need.isExcused)) return true;
  return (
    GETTEXT_FUNCTIONS.includes(name ?? '') &&
    (project.kind === 'theme' || unseenPython(project, 'globals') !== undefined)
  );
}

/** The variable or header field that was missing, unless it is Pelican's own or a slip for one of those. */
function foreignName({ error }: Failure, snapshot: Snapshot): string | undefined {
  const { vocabulary, members } = snapshot;
  const [, variable] = /^'(\w+)' is undefined/.exec(error.message) ?? [];
  const [, owner, field] = /^'[\w.]*(Article|Page) object' has no attribute '(\w+)'/.exec(error.message) ?? [];
  const known = field
    ? [...members.all({ kind: 'object', name: owner }).keys()]
    : [...vocabulary.onAnyPage.keys(), ...[...vocabulary.settings.keys()].filter(isPelicanSetting)];
  const name = variable ?? field;
  if (name === undefined || known.includes(name)) return undefined;
  const isSlip = isSettingName(name)
    ? settingMeant(name, vocabulary.settings)
    : closest(name, known) && !isHabitual(snapshot, 'Attribute', name);
  return isSlip ? undefined : name;
}

/** A setting that the failure comes from, and that the sample site has in another shape than the theme's or not at all. */
function unsampledSetting({ reads, nodes }: Failure, { project }: Snapshot): string | undefined {
  const loops = nodes.filter((node) => node.type === 'For');
  const sources = loops.flatMap(({ target, iterable }) =>
    namesIn(target).some(({ name }) => reads.includes(name)) ? namesIn(iterable) : [],
  );
  return [...reads, ...sources.map(({ name }) => name)].find(
    (name) => isSettingName(name) && !isPelicanSetting(name) && project.config.settings.get(name)?.sample === undefined,
  );
}

function noteOn(need: string, message: string): Verdict {
  return { code: 'site-requirement', severity: 'info', message, fault: need };
}

/** A note in place of an error, where a real site or code that we cannot see may have what was missing. */
function excuse(failure: Failure, snapshot: Snapshot, summary: string): Verdict | undefined {
  const { project } = snapshot;
  const name = foreignName(failure, snapshot);
  if (project.kind !== 'theme') {
    const python = unseenPython(project, 'globals');
    return name && python ? noteOn(name, `Unless ${python} supplies '${name}', this fails: ${summary}`) : undefined;
  }
  const isSlip =
    failure.error.className === 'UndefinedError' &&
    !name &&
    /is undefined|(Article|Page) object/.test(failure.error.message);
  const [, variable = ''] = /^'(\w+)' is undefined/.exec(failure.error.message) ?? [];
  const isUnset = isSettingName(variable) && (name !== undefined || isPelicanSetting(variable));
  const setting = isUnset ? variable : isSlip ? undefined : unsampledSetting(failure, snapshot);
  if (setting)
    return noteOn(
      setting,
      `A site must set ${setting} as this theme expects. Give it a sample in preen.json; without one: ${summary}`,
    );
  const isSupplied = name && (isPluginName('variables', name) || failure.error.message.includes('has no attribute'));
  return name && isSupplied
    ? noteOn(name, `A site must supply '${name}' for this theme; on the sample site: ${summary}`)
    : undefined;
}

function isRaise({ nodes, error }: Failure): boolean {
  const raises = nodes.some((node) =>
    node.type === 'ExtensionTag'
      ? node.name === 'raise'
      : node.type === 'Call' && node.callee.type === 'Name' && node.callee.name === 'raise',
  );
  return raises && error.className === 'TemplateRuntimeError';
}

/** What to say about a failure on a page; nothing where it is said elsewhere or is no fault. */
export function judge(failure: Failure, page: string, snapshot: Snapshot): Verdict | undefined {
  if (isAccountedFor(failure, snapshot)) return undefined;
  const { className, message } = failure.error;
  const summary = `${className}: ${message.replace(/\.$/, '')} (rendering ${page}).`;
  const [, variable = ''] = /^'(\w+)' is undefined/.exec(message) ?? [];
  if (isRaise(failure)) return { code: raised.code, severity: raised.severity, message: summary };
  // Every use of one undefined name in a file is one fault.
  const fault = variable || /^No (filter|test) named/.test(message) ? `${message} ${failure.document.path}` : undefined;
  const error = { code: renderError.code, severity: renderError.severity, message: summary, fault };
  if (GETTEXT_FUNCTIONS.includes(variable))
    return { ...error, code: missingGettext.code, message: `${summary} It needs ${GETTEXT_SUPPLIER}.` };
  return excuse(failure, snapshot, summary) ?? error;
}

import { settingMeant } from '../../../analysis/names/missing-names.ts';
import { mayBeSupplied } from '../../../analysis/names/needs.ts';
import { closest } from '../../../analysis/names/spelling.ts';
import type { Failure } from '../../../analysis/rendering/failure.ts';
import type { Verdict } from '../../../analysis/rendering/verdict.ts';
import { requirementNote, unlessSupplied } from '../../../analysis/rendering/verdict.ts';
import type { Snapshot } from '../../../analysis/snapshot.ts';
import { isSettingName, namesIn } from '../../../analysis/templates/syntax.ts';
import { isHabitual } from '../../../analysis/templates/word-uses.ts';
import { GETTEXT_FUNCTIONS, objectType, readTable } from '../../../types/index.ts';
import { paginationVariables } from '../description/pages.ts';
import { conventionalSettings, settingGroups } from '../description/settings.ts';
import { GETTEXT_SUPPLIER, pluginWith } from '../project/suppliers.ts';
import { isContentType } from '../project/vocabulary.ts';
import { missingGettext } from './missing-gettext.ts';
import { siteOf } from './site-of.ts';

function isPelicanSetting(name: string): boolean {
  return Object.values(settingGroups).some((group) => group !== conventionalSettings && readTable(group).has(name));
}

function missingVariable({ error: { missing } }: Failure): string | undefined {
  return missing?.kind === 'variable' ? missing.name : undefined;
}

/** The header field that an article or page lacked. */
function missingField({ error: { missing } }: Failure): string | undefined {
  return missing?.kind === 'attribute' && isContentType(objectType(missing.owner ?? '')) ? missing.name : undefined;
}

function pelicansNames(failure: Failure, { vocabulary, members }: Snapshot): string[] {
  if (missingField(failure)) return [...members.all(objectType(failure.error.missing?.owner ?? '')).keys()];
  return [...vocabulary.onAnyPage.keys(), ...[...vocabulary.settings.keys()].filter(isPelicanSetting)];
}

/** The variable or header field that was missing, unless it is Pelican's own or a slip for one of those. */
function foreignName(failure: Failure, snapshot: Snapshot): string | undefined {
  const name = missingVariable(failure) ?? missingField(failure);
  if (name === undefined) return undefined;
  const known = pelicansNames(failure, snapshot);
  if (known.includes(name)) return undefined;
  if (isSettingName(name)) return settingMeant(name, snapshot.vocabulary.settings) ? undefined : name;
  return closest(name, known) && !isHabitual(snapshot, 'Attribute', name) ? undefined : name;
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

/** The setting that a real site would have to set for the theme to get past this failure. */
function settingNeeded(failure: Failure, snapshot: Snapshot, foreign: string | undefined): string | undefined {
  const variable = missingVariable(failure);
  if (variable && isSettingName(variable) && (foreign !== undefined || isPelicanSetting(variable))) return variable;
  const isSlip = (variable ?? missingField(failure)) !== undefined && foreign === undefined;
  return isSlip ? undefined : unsampledSetting(failure, snapshot);
}

/** A site can paginate any list, so for a lone theme the warning about these variables is enough. */
function needsPagination(failure: Failure, snapshot: Snapshot): boolean {
  const isList = !snapshot.pageKindsOf(failure.document.path).some((kind) => kind === 'article' || kind === 'page');
  return isList && readTable(paginationVariables).has(missingVariable(failure) ?? '');
}

/** What fails on the sample site is the theme's fault only if no real site could mend it. */
function reviseForLoneTheme(error: Verdict, failure: Failure, snapshot: Snapshot): Verdict | undefined {
  if (needsPagination(failure, snapshot)) return undefined;
  const name = foreignName(failure, snapshot);
  const setting = settingNeeded(failure, snapshot, name);
  if (setting) {
    const advice = `A site must set ${setting} as this theme expects. Give it a sample in preen.json`;
    return requirementNote(setting, `${advice}; without one: ${error.message}`);
  }
  if (!name || !(pluginWith('variables', name) || missingField(failure))) return error;
  return requirementNote(name, `A site must supply '${name}' for this theme; on the sample site: ${error.message}`);
}

export function reviseVerdict(error: Verdict, failure: Failure, snapshot: Snapshot): Verdict | undefined {
  const { isLoneTheme, suppliers } = siteOf(snapshot);
  if (GETTEXT_FUNCTIONS.includes(missingVariable(failure) ?? '')) {
    if (mayBeSupplied(snapshot.project, 'global')) return undefined;
    return { ...error, code: missingGettext.code, message: `${error.message} It needs ${GETTEXT_SUPPLIER}.` };
  }
  if (isLoneTheme) return reviseForLoneTheme(error, failure, snapshot);
  const [name, unseen] = [foreignName(failure, snapshot), suppliers.unseenCode('global')];
  return name && unseen ? unlessSupplied(unseen, name, error) : error;
}

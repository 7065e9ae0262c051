import { remember } from '../../core/maps.ts';
import type { Name } from '../../jinja/index.ts';
import type { KnownVariables } from '../../project/index.ts';
import { GETTEXT_FUNCTIONS } from '../../types/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { RuleContext } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { isSettingName, namesIn } from '../templates/syntax.ts';
import { closest } from './spelling.ts';

/** Whether no page, template or setting ever defines this use of a name, and nothing is known to supply it. */
export function isNeverDefined(node: Name, { facts, project }: RuleContext): boolean {
  const { name } = node;
  const uses = [facts.reached, facts.supposed].flatMap(({ names }) => names.get(node) ?? []);
  if (uses.length === 0 || uses.some(({ variable }) => variable)) return false;
  // The rule `import-without-context` reports these, at the import.
  if (uses.some(({ withheldBy }) => withheldBy) && isSettingName(name)) return false;
  return (
    !GETTEXT_FUNCTIONS.includes(name) &&
    !project.model.suppliers.supplierOf?.('global', name) &&
    !project.isSuppliedByUser('global', name)
  );
}

/** Themes name their own settings after the framework's: AUTHORS beside AUTHOR, FEED_ALL_JSON beside FEED_ALL_ATOM. */
function isVariantOf(name: string, known: string): boolean {
  const [words, knownWords] = [name.split('_'), known.split('_')];
  if (words.join('') === knownWords.join('')) return false;
  if (words.length !== knownWords.length) return true;
  return words.some((word, index) => {
    const other = knownWords[index];
    const isPlural =
      word === `${other}S` || other === `${word}S` || word.replace(/\d+$/, '') === other.replace(/\d+$/, '');
    return (
      word !== other && (isPlural || Math.min(word.length, other.length) < 4 || closest(word, [other]) === undefined)
    );
  });
}

const settingSlips = new WeakMap<KnownVariables, Map<string, string | undefined>>();

export function settingMeant(name: string, settings: KnownVariables): string | undefined {
  const slips = remember(settingSlips, settings, () => new Map<string, string | undefined>());
  return remember(slips, name, () => {
    const meant = closest(name, settings.keys());
    return meant && !isVariantOf(name, meant) ? meant : undefined;
  });
}

const MOST_CANDIDATES = 100;
const boundNames = new WeakMap<TemplateDocument, string[]>();

/** The names that a template's own tags bind. */
function namesBoundIn(document: TemplateDocument): string[] {
  const binders = [
    ...nodesOf(document, 'For'),
    ...nodesOf(document, 'Assign'),
    ...nodesOf(document, 'AssignBlock'),
    ...nodesOf(document, 'With').flatMap(({ assignments }) => assignments),
  ];
  const identifiers = [
    ...nodesOf(document, 'Macro').flatMap((macro) => [macro, ...macro.parameters].map(({ name }) => name)),
    ...nodesOf(document, 'Import').map(({ alias }) => alias),
    ...nodesOf(document, 'FromImport').flatMap(({ names }) => names.map(({ name, alias }) => alias ?? name)),
  ];
  const names = [
    ...binders.flatMap(({ target }) => namesIn(target)).map(({ name }) => name),
    ...identifiers.map(({ text }) => text),
  ];
  return [...new Set(names)].slice(0, MOST_CANDIDATES);
}

/** The variable in scope that a name is probably a slip for. */
export function variableMeant(node: Name, { snapshot, document }: RuleContext): string | undefined {
  const { name } = node;
  const { globals, settings, onAnyPage } = snapshot.vocabulary;
  if (isSettingName(name)) return settingMeant(name, settings);
  const local = remember(boundNames, document, () => namesBoundIn(document));
  const pageVariables = snapshot.vocabulary.isOpen ? snapshot.entryPointFor(document.path).variables : onAnyPage;
  const sameButForCase = settings.has(name.toUpperCase()) ? name.toUpperCase() : undefined;
  return closest(name, new Set([...local, ...pageVariables.keys(), ...globals.keys()])) ?? sameButForCase;
}

import type { Span } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { type CompileError, knownExtensions } from '../../jinja/index.ts';
import { foreignPluginVariables, optionsOf, pluginDescriptions } from '../../frameworks/pelican/description/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { Snapshot } from '../snapshot.ts';
import { nodesOf } from '../templates/documents.ts';
import { isHabitual } from '../templates/word-uses.ts';
import { closest } from './spelling.ts';
import { isSuppliedByUser, unseenPython } from '../../frameworks/pelican/project/suppliers.ts';

/** One use of something that neither Jinja, Pelican nor the project supplies. */
export interface Need {
  readonly kind: 'filter' | 'test' | 'tag' | 'gettext' | 'plugin';
  readonly name: string;
  readonly span: Span;
  /** What would supply it, in words; the uses that share one are one need. */
  readonly supplier?: string;
  /** The known name that it is probably a slip for. */
  readonly meant?: string;
  /** Whether Jinja refuses the whole file without it. */
  readonly stopsCompiling: boolean;
  /** Whether a site or program that we cannot see may supply it. */
  readonly isExcused: boolean;
}

export const GETTEXT_FUNCTIONS = ['_', 'gettext', 'ngettext', 'pgettext', 'npgettext'];
export const GETTEXT_SUPPLIER = 'jinja2.ext.i18n in JINJA_ENVIRONMENT, with translations from the i18n_subsites plugin';

const compileErrors = new WeakMap<TemplateDocument, CompileError[]>();

export function compileErrorsOf({ project }: Snapshot, document: TemplateDocument): CompileError[] {
  return remember(compileErrors, document, () => project.environment.compileErrors(document.tree));
}

function supplierOfTag(name: string): string | undefined {
  if (name === 'trans') return GETTEXT_SUPPLIER;
  const plugin = pluginDescriptions.find(({ tags }) => Object.hasOwn(tags ?? {}, name));
  if (plugin) return `the ${plugin.names[0]} plugin`;
  const extension = knownExtensions.find(({ tags }) => tags?.some((tag) => tag.name === name));
  return extension && `the Jinja extension ${extension.names[0]}`;
}

/** `pluralize` is unknown only because `trans` is, which has its own report. */
function isMiddleOfUnknown(name: string, text: string): boolean {
  return knownExtensions.some(({ tags }) =>
    tags?.some(({ middle, end }) => end && middle?.includes(name) && text.includes(end)),
  );
}

function tagNeeds({ project }: Snapshot, { tree, text }: TemplateDocument): Need[] {
  const known = [...project.environment.tags.values()].flatMap(({ name, middle = [], end = name }) => [
    name,
    end,
    ...middle,
  ]);
  return tree.errors.flatMap((span): Need[] => {
    const name = text.slice(span.start, span.end);
    if (span.kind !== 'unknown-tag' || isSuppliedByUser(project, 'tags', name)) return [];
    if (isMiddleOfUnknown(name, text)) return [];
    const supplier = supplierOfTag(name);
    const meant = supplier ? undefined : /^els?e?if$/.test(name) ? 'elif' : closest(name, known);
    // Sites rarely define tags, so a lone theme is excused only for those that a known extension has.
    const isExcused = project.kind === 'theme' ? supplier !== undefined : !meant && !!unseenPython(project, 'tags');
    return [{ kind: 'tag', name, span, supplier, meant, stopsCompiling: true, isExcused }];
  });
}

function filterAndTestNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  const { project } = snapshot;
  return compileErrorsOf(snapshot, document).flatMap((error): Need[] => {
    const { name, deferred } = error;
    const kind = error.kind === 'unknown-test' ? 'test' : 'filter';
    if (error.kind === 'assertion' || !name || isSuppliedByUser(project, `${kind}s`, name)) return [];
    const meant = closest(name, [...project.environment[`${kind}s`].keys(), ...project.config[`${kind}s`].keys()]);
    // `rtrim` is more likely someone's own filter than a slip for `trim`.
    const isSlip =
      meant !== undefined &&
      meant !== name.slice(1) &&
      !isHabitual(snapshot, kind === 'test' ? 'Test' : 'Filter', name);
    const isExcused = !isSlip && (project.kind === 'theme' || !!unseenPython(project, `${kind}s`));
    return [{ kind, name, span: error, meant, stopsCompiling: !deferred, isExcused }];
  });
}

/** The plugin whose table of that kind has the name. */
function pluginWith(table: 'article' | 'page' | 'variables', name: string): string | undefined {
  const plugin = pluginDescriptions.find((candidate) => Object.hasOwn(candidate[table] ?? {}, name))?.names[0];
  return plugin ?? (table === 'variables' ? foreignPluginVariables.get(name) : undefined);
}

export function isPluginName(table: 'article' | 'variables', name: string): boolean {
  return pluginWith(table, name) !== undefined;
}

function variableNeeds({ project, inference, isPlain }: Snapshot, document: TemplateDocument): Need[] {
  return (isPlain ? [] : nodesOf(document, 'Name')).flatMap((node): Need[] => {
    const { name } = node;
    const plugin = pluginWith('variables', name);
    if (!plugin && !GETTEXT_FUNCTIONS.includes(name)) return [];
    const facts = inference.factsFor(document.path);
    const isUsed = plugin ? facts.about(node).relied.has(node) : facts.about(node).unguarded.has(node);
    if (!isUsed || facts.variableOf(node) || isSuppliedByUser(project, 'globals', name)) return [];
    const isExcused = project.kind === 'theme' || !!unseenPython(project, 'globals');
    const supplier = plugin ? `the ${plugin} plugin` : GETTEXT_SUPPLIER;
    if (project.setup?.missingPlugins.some((enabled) => enabled.endsWith(plugin ?? 'i18n_subsites'))) return [];
    return [{ kind: plugin ? 'plugin' : 'gettext', name, span: node, supplier, stopsCompiling: false, isExcused }];
  });
}

function attributeNeeds({ project, inference, members }: Snapshot, document: TemplateDocument): Need[] {
  const uses = nodesOf(document, 'Attribute').filter(({ name }) => isPluginName('article', name.text));
  if (uses.length === 0) return [];
  const facts = inference.factsFor(document.path);
  // A test for one of a plugin's attributes stands for all of them.
  const tested = new Set(
    uses.filter((node) => !facts.about(node).unguarded.has(node)).map(({ name }) => pluginWith('article', name.text)),
  );
  return uses.flatMap((node): Need[] => {
    const plugin = pluginWith('article', node.name.text);
    if (tested.has(plugin)) return [];
    const owners = optionsOf(facts.typeOf(node.object)).filter(
      (type) => type.kind === 'object' && ['Article', 'Page'].includes(type.name),
    );
    const isMissing = owners.length > 0 && owners.every((owner) => !members.find(owner, node.name.text));
    if (!isMissing || !facts.about(node).relied.has(node)) return [];
    const isExcused = project.kind === 'theme' || !!unseenPython(project, 'globals');
    return [
      {
        kind: 'plugin',
        name: node.name.text,
        span: node.name,
        supplier: `the ${plugin} plugin`,
        stopsCompiling: false,
        isExcused,
      },
    ];
  });
}

function newCache(): Map<TemplateDocument, Need[]> {
  return new Map();
}

export function needsIn(snapshot: Snapshot, document: TemplateDocument): Need[] {
  return remember(snapshot.once(newCache), document, () =>
    [tagNeeds, filterAndTestNeeds, variableNeeds, attributeNeeds]
      .flatMap((find) => find(snapshot, document))
      .sort((left, right) => left.span.start - right.span.start),
  );
}

/** The same for all uses that one remedy would serve. */
export function keyOf({ supplier, kind, name }: Need): string {
  return supplier ?? `${kind} ${name}`;
}

/** The first of each need among these uses. */
export function firstOfEach(needs: readonly Need[]): Need[] {
  const first = new Map<string, Need>();
  for (const need of needs) remember(first, keyOf(need), () => need);
  return [...first.values()];
}

import { remember } from '../../core/maps.ts';
import type { Block, Body, Expression, FromImport, Import, Include, Macro } from '../../jinja/index.ts';
import type { Type } from '../../types/index.ts';
import { STR, UNKNOWN } from '../../types/index.ts';
import type { TemplateDocument } from '../model.ts';
import { nodesOf } from '../templates/documents.ts';
import { alternativesOf } from '../templates/loads.ts';
import { stringOf } from '../templates/syntax.ts';
import { bindIdentifier, nested } from './bindings.ts';
import { evaluate } from './expressions.ts';
import {
  type BlockSite,
  captureScope,
  type Frame,
  type Inheritance,
  isReached,
  lessSure,
  observationsOf,
} from './frame.ts';
import { Scope } from './scope.ts';
import { followBody } from './statements.ts';

/** Macros and includes can multiply each other's work, so past this many steps each is followed at most once. */
const MOST_STEPS = 15_000;
const DEEPEST = 24;

const SUPER: Type = { kind: 'function', name: 'super', signature: '', returns: STR };

/** Follows a template, macro or block, unless that is already under way. */
export function once(subject: TemplateDocument | Macro | Block, { run }: Frame, follow: () => void): void {
  if (run.active.has(subject) || run.active.size > DEEPEST) return;
  if (run.steps > MOST_STEPS && run.facts.followed.has('tree' in subject ? subject.tree.body : subject.body)) return;
  run.active.add(subject);
  follow();
  run.active.delete(subject);
}

function selfType(blocks: Inheritance['blocks']): Type {
  const fields = [...blocks.keys()].map((name): [string, Type] => [
    name,
    { kind: 'method', name, signature: '', returns: STR },
  ]);
  return { kind: 'object', name: 'Template', fields: new Map(fields) };
}

/** Follows a template and then each parent, which all share the frame's scope. */
export function followTemplate(first: TemplateDocument, outer: Frame): void {
  const context = outer.scope;
  once(first, outer, () => {
    const inheritance: Inheritance = { context, blocks: new Map() };
    const frame = { ...outer, document: first, inheritance, overridden: undefined };
    const chain = new Set([first]);
    for (const document of chain) {
      const blocks = nodesOf(document, 'Block');
      outer.run.facts.loadedPaths.add(document.path);
      for (const block of blocks) {
        remember(inheritance.blocks, block.name.text, (): BlockSite[] => []).push({ block, document });
      }
      const help = 'Renders a block of this template once more, as in `self.title()`.';
      if (blocks.length > 0 || !context.find('self'))
        context.bind({ name: 'self', type: selfType(inheritance.blocks), origin: 'global', help });
      const parent = followTopLevel(document.tree.body, { ...frame, document });
      if (parent) chain.add(parent);
    }
    for (const site of [...inheritance.blocks.values()].flat()) {
      if (!outer.run.facts.followed.has(site.block.body)) followBlock([site], { ...frame, reach: 'never' });
    }
  });
}

function followTopLevel(body: Body, frame: Frame): TemplateDocument | undefined {
  const parentOf = ({ extension }: Inheritance): TemplateDocument | undefined => extension?.parent;
  frame.inheritance.extension = undefined;
  captureScope(frame.document.tree, frame);
  followBody(body, frame);
  return parentOf(frame.inheritance);
}

/** Follows the first of a block's definitions, with the others behind `super()`. */
export function followBlock(
  [site, ...overridden]: readonly BlockSite[],
  outer: Frame,
  scope = outer.inheritance.context,
): void {
  outer.run.unrepeatableEffects++;
  if (!site) return;
  once(site.block, outer, () => {
    const frame = nested({ ...outer, document: site.document, overridden }, scope);
    frame.scope.bind({
      name: 'super',
      type: SUPER,
      origin: 'global',
      help: "Renders the parent's version of this block.",
    });
    followBody(site.block.body, frame);
  });
}

/** The templates that a tag loads, and those that a computed name only may stand for. */
export function loadedBy(
  template: Expression,
  frame: Frame,
): { certain: TemplateDocument[]; possible: TemplateDocument[] } {
  const { graph } = frame.run;
  evaluate(template, frame);
  if (frame.reach === 'always' && template.type === 'Literal') frame.run.facts.certainLoads.add(template);
  const loaded = { certain: [] as TemplateDocument[], possible: [] as TemplateDocument[] };
  for (const node of alternativesOf(template)) {
    const type = observationsOf(frame).types.get(node);
    const name = stringOf(node) ?? (type?.kind === 'str' ? type.value : undefined);
    const document = name === undefined ? undefined : graph.named(name);
    if (document) loaded.certain.push(document);
    else if (name === undefined) loaded.possible.push(...graph.matching(node));
  }
  return loaded;
}

/** Follows a loaded template in a scope of its own, and returns that. */
function followLoaded(document: TemplateDocument, tag: Include | Import | FromImport, frame: Frame): Scope {
  const withheldBy = tag.withContext ? frame.withheldBy : tag;
  const scope = new Scope(tag.withContext ? frame.scope : new Scope(undefined, frame.run.vocabulary.globals));
  followTemplate(document, { ...frame, scope, withheldBy });
  return scope;
}

export function followInclude(tag: Include, frame: Frame): void {
  const { certain, possible } = loadedBy(tag.template, frame);
  const reach = certain.length + possible.length > 1 ? lessSure(frame.reach, 'sometimes') : frame.reach;
  for (const document of certain) followLoaded(document, tag, { ...frame, reach });
  for (const document of possible) {
    if (!frame.run.facts.followed.has(document.tree.body)) followLoaded(document, tag, { ...frame, reach: 'never' });
  }
}

export function followImport(tag: Import | FromImport, frame: Frame): void {
  const [document] = loadedBy(tag.template, frame).certain;
  const isFixed = !tag.withContext && tag.template.type === 'Literal' && isReached(frame);
  const follow = (imported: TemplateDocument): Scope => followLoaded(imported, tag, frame);
  const exports =
    document && (isFixed ? remember(frame.run.facts.importedScopes, tag, () => follow(document)) : follow(document));
  if (tag.type === 'FromImport') {
    for (const { name, alias } of tag.names) {
      const exported = exports?.own().get(name.text);
      bindIdentifier(alias ?? name, exported?.type ?? UNKNOWN, 'import', frame, exported?.help);
    }
    return;
  }
  const type: Type = document ? { kind: 'module', path: document.path } : UNKNOWN;
  if (exports) frame.run.modules.set(type, exports);
  bindIdentifier(tag.alias, type, 'import', frame);
}

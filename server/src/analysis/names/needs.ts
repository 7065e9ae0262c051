import type { Span } from '../../core/lines.ts';
import { remember } from '../../core/maps.ts';
import { type CompileError, knownExtensions } from '../../jinja/index.ts';
import type { Project, SuppliedKind } from '../../project/index.ts';
import type { TemplateDocument } from '../model.ts';
import type { Snapshot } from '../snapshot.ts';
import { isHabitual } from '../templates/word-uses.ts';
import { closest } from './spelling.ts';

/** One use of something that neither Jinja, the framework nor the project supplies. */
export interface Need {
  readonly kind: SuppliedKind;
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

const compileErrors = new WeakMap<TemplateDocument, CompileError[]>();

export function compileErrorsOf({ project }: Snapshot, document: TemplateDocument): CompileError[] {
  return remember(compileErrors, document, () => project.environment.compileErrors(document.tree));
}

/** Whether a project or program that Preen cannot see could supply such a name. */
export function mayBeSupplied({ model: { suppliers } }: Project, kind: SuppliedKind): boolean {
  return suppliers.consumer !== undefined || suppliers.unseenCode(kind) !== undefined;
}

function supplierOfTag({ model }: Project, name: string): string | undefined {
  const supplier = model.suppliers.supplierOf?.('tag', name);
  if (supplier) return supplier;
  const extension = knownExtensions.find(({ tags }) => tags?.some((tag) => tag.name === name));
  return extension && `the Jinja extension ${extension.names[0]}`;
}

/** `pluralize` is unknown only because `trans` is, which has its own report. */
function isMiddleOfUnknown(name: string, text: string): boolean {
  return knownExtensions.some(({ tags }) =>
    tags?.some(({ middle, end }) => end && middle?.includes(name) && text.includes(end)),
  );
}

function tagMeant(name: string, known: readonly string[]): string | undefined {
  return /^els?e?if$/.test(name) ? 'elif' : closest(name, known);
}

function tagNeeds({ project }: Snapshot, { tree, text }: TemplateDocument): Need[] {
  const known = [...project.environment.tags.values()].flatMap(({ name, middle = [], end = name }) => [
    name,
    end,
    ...middle,
  ]);
  const { consumer } = project.model.suppliers;
  return tree.errors.flatMap((span): Need[] => {
    const name = text.slice(span.start, span.end);
    if (span.kind !== 'unknown-tag' || project.isSuppliedByUser('tag', name)) return [];
    if (isMiddleOfUnknown(name, text)) return [];
    const supplier = supplierOfTag(project, name);
    const meant = supplier ? undefined : tagMeant(name, known);
    // Few projects define tags, so templates made for others are excused only for those that a known extension has.
    const isExcused = consumer ? supplier !== undefined : !meant && mayBeSupplied(project, 'tag');
    return [{ kind: 'tag', name, span, supplier, meant, stopsCompiling: true, isExcused }];
  });
}

function filterAndTestNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  const { project } = snapshot;
  return compileErrorsOf(snapshot, document).flatMap((error): Need[] => {
    const { name, deferred } = error;
    const kind = error.kind === 'unknown-test' ? 'test' : 'filter';
    if (error.kind === 'assertion' || !name || project.isSuppliedByUser(kind, name)) return [];
    const meant = closest(name, [...project.environment[`${kind}s`].keys(), ...project.config[`${kind}s`].keys()]);
    // `rtrim` is more likely someone's own filter than a slip for `trim`.
    const isSlip =
      meant !== undefined &&
      meant !== name.slice(1) &&
      !isHabitual(snapshot, kind === 'test' ? 'Test' : 'Filter', name);
    const isExcused = !isSlip && mayBeSupplied(project, kind);
    return [{ kind, name, span: error, meant, stopsCompiling: !deferred, isExcused }];
  });
}

function newCache(): Map<TemplateDocument, Need[]> {
  return new Map();
}

export function needsIn(snapshot: Snapshot, document: TemplateDocument): Need[] {
  return remember(snapshot.once(newCache), document, () =>
    [tagNeeds, filterAndTestNeeds, snapshot.project.framework.needsIn]
      .flatMap((find) => find?.(snapshot, document) ?? [])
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

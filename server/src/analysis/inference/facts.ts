import { remember } from '../../core/maps.ts';
import type { AnyNode, Body, Expression, Name, Statement, Text } from '../../jinja/index.ts';
import type { Place, Variable } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { UNKNOWN, union } from '../../types/index.ts';
import type { CapturedScope } from './captured-scopes.ts';
import type { Frame } from './frame.ts';
import { MergedDefinitions } from './merged-definitions.ts';
import type { Visit } from './repetition.ts';
import type { Scope } from './scope.ts';
import type { Watch } from './watch.ts';

/** What happened to one name in a template, over all the times that it was reached. */
class NameUse {
  variable?: Variable;
  /** The definition lists of the variables that it stood for. */
  readonly definitions = new Set<readonly Place[]>();
  readonly foundOn = new Set<string>();
  readonly missingOn = new Set<string>();
  /** Where it is missing, and nothing but settings decides whether it is reached. */
  readonly surelyMissingOn = new Set<string>();
  /** The imports that withheld the page's variables from it. */
  withheldBy?: Set<AnyNode>;
  /** An assignment in an earlier loop that it does not see. */
  lostAssignment?: Place;
}

/** What following the templates has shown. */
export class Observations {
  readonly types = new Map<Expression, Type>();
  readonly names = new Map<Name, NameUse>();
  /** Names and attributes whose value was used without a test of whether it is there. */
  readonly unguarded = new Set<Expression>();
  /** Those of them that are not behind a setting that is off. */
  readonly relied = new Set<Expression>();

  addType(node: Expression, type: Type): void {
    const known = this.types.get(node);
    if (known !== type) this.types.set(node, known ? union([known, type]) : type);
  }

  useOf(node: Name): NameUse {
    return remember(this.names, node, () => new NameUse());
  }
}

export class Facts {
  /** From code that some page runs. */
  readonly reached = new Observations();
  /** From code that no known page runs, followed all the same. It counts only where `reached` has nothing. */
  readonly supposed = new Observations();
  readonly followed = new Set<Body>();
  /** Text that is not behind a setting that is off. */
  readonly usualTexts = new Set<Text>();
  /** The template names in tags that run on every build. */
  readonly certainLoads = new Set<Expression>();
  readonly loadedPaths = new Set<string>();
  readonly visits = new Map<Statement, Visit[]>();
  /** The variables of templates imported without context, which are the same on every page. */
  readonly importedScopes = new Map<Statement, Scope>();
  /** Each macro, with the frame that defined it. */
  readonly closures = new Map<Type, Frame>();
  readonly capturedScopes: CapturedScope[] = [];
  private readonly definitions = new MergedDefinitions();

  constructor(readonly watch?: Watch) {}

  about(node: Expression): Observations {
    return this.reached.types.has(node) ? this.reached : this.supposed;
  }

  typeOf(node: Expression): Type {
    return this.about(node).types.get(node) ?? UNKNOWN;
  }

  variableOf(node: Name): Variable | undefined {
    const uses = [this.reached, this.supposed].flatMap(({ names }) => names.get(node) ?? []);
    const use = uses.find(({ variable }) => variable);
    if (!use?.variable) return undefined;
    const lists = uses.flatMap(({ definitions }) => [...definitions]);
    const onlyOn = uses[0].missingOn.size > 0 && use.foundOn.size > 0 ? [...use.foundOn] : undefined;
    return {
      ...use.variable,
      type: use === uses[0] ? this.typeOf(node) : use.variable.type,
      definitions: this.definitions.merge(lists),
      onlyOn,
      isAlsoSupplied: lists.some((list) => list.length === 0),
    };
  }
}

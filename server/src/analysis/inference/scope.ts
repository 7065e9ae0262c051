import type { KnownVariables, Place, Variable } from '../../project/index.ts';
import type { Type } from '../../types/index.ts';
import { UNDEFINED, union } from '../../types/index.ts';

type Binding = Omit<Variable, 'definitions'>;
type Change = readonly [name: string, before: Variable | undefined];

const NO_VARIABLES: KnownVariables = new Map();

/** The variables of one template, block, loop or macro, while it is followed from top to bottom. */
export class Scope {
  /** Grows with every change to this scope. */
  writes = 0;
  private readonly variables = new Map<string, Variable>();
  /** Every binding of a name shares one list, so that they count as one variable. */
  private definitions?: Map<string, Place[]>;
  /** Assignments inside a finished loop, which Jinja has forgotten by now. */
  private lost?: Map<string, Place>;
  private changes?: Change[];

  constructor(
    private readonly parent?: Scope,
    private readonly given?: KnownVariables,
  ) {}

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.given?.get(name) ?? this.parent?.find(name);
  }

  /** A scope whose assignments leave this one as it is, but still count as the same variables. */
  continued(): Scope {
    const scope = new Scope(this);
    scope.definitions = this.definitions;
    return scope;
  }

  own(): KnownVariables {
    return this.variables;
  }

  /** All that is visible now, innermost first. What was given is shared, not copied: there are hundreds of settings. */
  layers(found: KnownVariables[] = []): KnownVariables[] {
    if (this.variables.size > 0) found.push(new Map(this.variables));
    if (this.given) found.push(this.given);
    return this.parent?.layers(found) ?? found;
  }

  bind(binding: Binding, place?: Place): Variable {
    this.definitions ??= new Map();
    const definitions = this.definitions.get(binding.name) ?? [];
    this.definitions.set(binding.name, definitions);
    if (place) definitions.push(place);
    this.lost?.delete(binding.name);
    const { name, type, origin, help } = binding;
    return this.store({ name, type, origin, help, definitions });
  }

  /** Notes that `name` was assigned at `place` in a loop that has now ended. */
  markLost(name: string, place: Place): void {
    this.writes++;
    this.lost ??= new Map();
    this.lost.set(name, place);
  }

  lostHere(): Iterable<[string, Place]> {
    return this.lost ?? [];
  }

  lostAssignment(name: string): Place | undefined {
    return this.lost?.get(name) ?? (this.variables.has(name) ? undefined : this.parent?.lostAssignment(name));
  }

  /** Follows branches of which exactly one runs; afterwards a variable has any type that one of them left it with. */
  oneOf(branches: readonly (() => void)[]): void {
    const outcomes = branches.map((branch) => this.attempt(branch));
    if (outcomes.every(({ size }) => size === 0)) return;
    const assigned = new Map<string, Variable[]>();
    for (const [name, variable] of outcomes.flatMap((outcome) => [...outcome])) {
      if (!assigned.get(name)?.push(variable)) assigned.set(name, [variable]);
    }
    for (const [name, variables] of assigned) {
      const types: Type[] = variables.map(({ type }) => type);
      const before = variables.length < branches.length ? this.find(name) : undefined;
      if (variables.length < branches.length) types.push(before?.type ?? UNDEFINED);
      this.store({ ...variables[0], type: union(types) });
    }
  }

  /** Runs `branch`, takes back what it assigned, and returns that. */
  attempt(branch: () => void): KnownVariables {
    const outer = this.changes;
    const changes: Change[] = [];
    this.changes = changes;
    branch();
    this.changes = outer;
    if (changes.length === 0) return NO_VARIABLES;
    const outcome = new Map(changes.map(([name]) => [name, this.variables.get(name) as Variable]));
    for (const [name, before] of changes.reverse()) {
      if (before) this.variables.set(name, before);
      else this.variables.delete(name);
    }
    return outcome;
  }

  private store(variable: Variable): Variable {
    this.writes++;
    this.changes?.push([variable.name, this.variables.get(variable.name)]);
    this.variables.set(variable.name, variable);
    return variable;
  }
}

import { touch } from './budget.ts';
import { Signature } from './functions.ts';
import { type Keywords, PyObject, type Value } from './value.ts';

type Body<Self> = (self: Self, ...args: Value[]) => Value;

/** Keyed by declaration: `split(sep=None) -> list[str]` is a method and `year -> int` an attribute. */
export type MemberDefinitions<Self> = Record<string, readonly [help: string, body: Body<Self>]>;

export interface MemberHelp {
  /** Absent for a plain attribute. */
  readonly signature?: string;
  readonly returns: string;
  readonly help: string;
}

interface Member<Self> extends MemberHelp {
  readonly name: string;
  readonly owner: string;
  readonly body: Body<Self>;
  parameters?: Signature;
}

/** Types the body of a method that is declared with `*args, **kwargs`. */
export function variadic<Self>(body: (self: Self, args: Value[], keywords: Keywords) => Value): Body<Self> {
  return body as unknown as Body<Self>;
}

/** A method that changes its object and returns None. */
export function changing<Self>(change: (self: Self, ...args: Value[]) => unknown): Body<Self> {
  return (self, ...args) => {
    change(self, ...args);
    return null;
  };
}

class BoundMethod<Self> extends PyObject {
  readonly typeName = 'builtin_function_or_method';

  constructor(
    private readonly self: Self,
    private readonly member: Member<Self>,
  ) {
    super();
  }

  override call(args: readonly Value[], keywords?: Keywords): Value {
    const { member } = this;
    member.parameters ??= new Signature(member.name, member.signature ?? '');
    if (typeof this.self === 'string') touch(this.self.length);
    return member.body(this.self, ...(member.parameters.bind(args, keywords) as Value[]));
  }

  override equals(other: Value): boolean {
    return other instanceof BoundMethod && other.member === this.member && other.self === this.self;
  }

  override repr(): string {
    return `<built-in method ${this.member.name} of ${this.member.owner} object>`;
  }
}

/** A table seen without the type of its objects. */
export interface Members {
  readonly members: ReadonlyMap<string, MemberHelp>;
  get(self: never, name: string): Value | undefined;
}

/** The attributes and methods of one type: what runs and what completion shows come from the same rows. */
export class MemberTable<Self> {
  private parsed?: Map<string, Member<Self>>;

  constructor(
    private readonly owner: string,
    private readonly definitions: () => MemberDefinitions<Self>,
  ) {}

  get members(): ReadonlyMap<string, Member<Self>> {
    this.parsed ??= new Map(
      Object.entries(this.definitions()).map(([declaration, [help, body]]) => {
        const [, name, signature, returns] = /^(\w+)(?:\((.*)\))? -> (.+)$/.exec(declaration) ?? [];
        return [name, { name, owner: this.owner, signature, returns, help, body }];
      }),
    );
    return this.parsed;
  }

  get(self: Self, name: string): Value | undefined {
    const member = this.members.get(name);
    if (!member) return undefined;
    return member.signature === undefined ? member.body(self) : new BoundMethod(self, member);
  }
}

/** An object whose attributes are the rows of a table. */
export abstract class TabledObject extends PyObject {
  protected abstract get table(): Members;

  override getAttribute(name: string): Value | undefined {
    return this.table.get(this as never, name);
  }

  override attributeNames(): string[] {
    return [...this.table.members.keys()];
  }
}

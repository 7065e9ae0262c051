export type SuppliedKind = 'filter' | 'test' | 'global' | 'tag';

/** Who could supply a name that a template needs and Preen does not have. All answers are words for a message. */
export interface Suppliers {
  /** Set where the templates are made for projects that Preen cannot see: "A site that uses this theme". */
  readonly consumer?: string;
  /** Code that the project runs and Preen does not, where that could supply such a name: "the plugin x". */
  unseenCode(kind: SuppliedKind): string | undefined;
  /** What is known to supply this very name, and is not switched on. */
  supplierOf?(kind: SuppliedKind, name: string): string | undefined;
  /** The setting in which a user registers such a name. */
  settingFor?(kind: SuppliedKind): string | undefined;
  /** Whether the user has registered it there, although Preen may not be able to run it. */
  isRegistered?(kind: SuppliedKind, name: string): boolean;
}
